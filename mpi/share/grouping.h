/* Items on any ranks that name the same vertex form a group. A rank sends one value for each of its
 * groups, so even one of all items costs the vertex's owner little. */
#ifndef PSSSP_MPI_SHARE_GROUPING_H
#define PSSSP_MPI_SHARE_GROUPING_H

#include "mpi/ranks.h"

typedef struct grouping {
  PetscLayout layout; /* of the vertices */
  int32_t count;      /* on this rank, in the order of their first items */
  int32_t *of;        /* by item */
  PetscInt *vertex;   /* by group: its number */
  PetscSF forest;     /* from the groups to those vertices */
} grouping;

/* number is by item. */
grouping grouping_find(PetscLayout layout, const PetscInt *number, int64_t items);
void grouping_free(grouping *found);

/* Replaces the value of each group by its MPI_MAX or MPI_BOR over all ranks. None is negative. */
void grouping_join(const grouping *found, int64_t *value, MPI_Op op);

#endif
