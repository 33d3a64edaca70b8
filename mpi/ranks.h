/* What the ranks do together. Every rank must make the same calls here, in the same order.
 *
 * Bad input is a status, on which they agree. A rank that runs out of memory cannot keep in step
 * with the others, so it ends them all. */
#ifndef PSSSP_MPI_RANKS_H
#define PSSSP_MPI_RANKS_H

#include "spec/base/error.h"
#include "spec/numbers/int128.h"

#include <petscsf.h>
#include <stdbool.h>

int rank_number(void);
int rank_count(void);

/* These are not collective. They end every rank with exit code 5 rather than fail. */
_Noreturn void ranks_give_up(const char *cause);

static inline void require_memory(bool enough) {
  if (!enough) {
    ranks_give_up("out of memory; use more ranks, on more machines");
  }
}

void require_petsc(PetscErrorCode code);
void *zeroed_array(int64_t count, size_t size);
#define ZEROED(type, count) ((type *)zeroed_array(count, sizeof(type)))

/* Gives every rank the value of the first that has one. False if none has. */
bool ranks_take_first(bool has, void *value, size_t size);

/* The status and the message of the first rank that failed. */
psssp_status ranks_agree(psssp_status status, psssp_error *error);

/* op is MPI_SUM, MPI_MIN or MPI_MAX. The second replaces each of the values. */
int64_t ranks_join(int64_t value, MPI_Op op);
void ranks_join_each(int64_t *values, int64_t count, MPI_Op op);
int128 ranks_wide_sum(int128 value);
int128 ranks_wide_greatest(int128 value);

/* The sum over the ranks before this one. */
int128 ranks_sum_before(int128 value);

/* Leaf i of the star forest is the entry number[i] of an array that the layout divides. */
PetscSF ranks_point_at(PetscLayout layout, const PetscInt *number, int32_t count);
void leaves_from_roots(PetscSF forest, MPI_Datatype type, const void *roots, void *leaves);
void roots_from_leaves(PetscSF forest, MPI_Datatype type, const void *leaves, void *roots,
                       MPI_Op op);

#endif
