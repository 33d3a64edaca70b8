/* One rank's share of an instance, and of its answer.
 *
 * Each edge is on one rank. The local graph has the rank's own vertices, and then copies of the
 * others that its edges reach. So the code for one machine runs on it as on any graph. */
#ifndef PSSSP_MPI_SHARE_SHARE_H
#define PSSSP_MPI_SHARE_SHARE_H

#include "mpi/share/directory.h"
#include "spec/graph/graph.h"
#include "spec/graph/origin.h"

typedef struct share {
  graph *g;
  int32_t owned;
  int32_t whole_n;
  int64_t whole_m;
  PetscLayout layout; /* the directory's */
  PetscSF copies;     /* from the copies to the vertices that they stand for */
  PetscSF entries;    /* from the directory's entries to their vertices */
  int64_t zero_scale; /* as in a flow_instance */

  /* By local vertex. */
  PetscInt *number;
  int64_t *id;
  int64_t *demand; /* 0 at a copy */
  int64_t *potential;

  int64_t *flow;
  int32_t mass_exponent;
} share;

/* Merges the edges, which it uses up, completes the directory, and divides the graph. The unit is
 * fine enough for the booster. `counts` receives what was merged or rounded. The directory must
 * span the ids, and has all of its range if `declared`. False if there are more than `limit`. */
bool share_build(share *s, directory *d, bool declared, int64_t limit, records *edges,
                 graph_origin *counts);
void share_free(share *s);

/* For arrays by local vertex: gives each copy the owner's value, or joins the copies' into it. */
void share_spread(const share *s, MPI_Datatype type, void *values);
void share_collect(const share *s, MPI_Datatype type, void *values, MPI_Op op);

/* Lowers each label to the least label[u] + d(u, v) in the whole graph, by g->low or g->high. */
void share_lower_labels(const share *s, const int64_t *weight, int64_t *label);

#endif
