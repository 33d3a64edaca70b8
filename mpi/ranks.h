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

/* The status and the message of the first rank that failed. */
psssp_status ranks_agree(psssp_status status, psssp_error *error);

/* op is MPI_SUM, MPI_MIN or MPI_MAX. The second replaces each of the values. */
int64_t ranks_join(int64_t value, MPI_Op op);
void ranks_join_each(int64_t *values, int64_t count, MPI_Op op);
int128 ranks_wide_sum(int128 value);

/* The sum over the ranks before this one. */
int64_t ranks_before(int64_t value);
void ranks_before_each(int64_t *values, int64_t count);

/* A growing array. Start from RECORDS(type). */
typedef struct records {
  void *item;
  int64_t count;
  int64_t capacity;
  size_t size;
} records;
#define RECORDS(type) ((records){.size = sizeof(type)})

/* Not collective. The first returns the place of the new record. */
void *records_add(records *list);
void records_sort(records *list, int (*order)(const void *, const void *));
void records_free(records *list);

/* Sends each record to the rank that `owner` names. They arrive in the order of their senders. */
typedef int record_owner(const void *record, const void *rule);
void ranks_deal(records *list, record_owner *owner, const void *rule);

/* Gives every rank the records of all. */
void ranks_pool(records *list);

/* Leaf i of the star forest is the entry number[i] of an array that the layout divides. */
PetscSF ranks_point_at(PetscLayout layout, const PetscInt *number, int32_t count);
void leaves_from_roots(PetscSF forest, MPI_Datatype type, const void *roots, void *leaves);
void roots_from_leaves(PetscSF forest, MPI_Datatype type, const void *leaves, void *roots,
                       MPI_Op op);

#endif
