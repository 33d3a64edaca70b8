#include "mpi/ranks.h"

#include "spec/base/memory.h"

#include <stdlib.h>

enum { EXIT_NO_MEMORY = 5 };

int rank_number(void) {
  int number = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &number);
  return number;
}

int rank_count(void) {
  int count = 0;
  MPI_Comm_size(MPI_COMM_WORLD, &count);
  return count;
}

void ranks_give_up(const char *cause) {
  (void)fprintf(stderr, "psssp-mpi: rank %d: %s\n", rank_number(), cause);
  MPI_Abort(MPI_COMM_WORLD, EXIT_NO_MEMORY);
  abort();
}

void require_petsc(PetscErrorCode code) {
  require_memory(code != PETSC_ERR_MEM);
  if (code != 0) {
    ranks_give_up("PETSc failed");
  }
}

void *zeroed_array(int64_t count, size_t size) {
  void *array = memory_zeroed(count, size);
  require_memory(array != NULL);
  return array;
}

bool ranks_take_first(bool has, void *value, size_t size) {
  int first = (int)ranks_join(has ? rank_number() : rank_count(), MPI_MIN);
  if (first < rank_count()) {
    MPI_Bcast(value, (int)size, MPI_BYTE, first, MPI_COMM_WORLD);
  }
  return first < rank_count();
}

psssp_status ranks_agree(psssp_status status, psssp_error *error) {
  error->status = status == PSSSP_OK ? error->status : status;
  return ranks_take_first(status != PSSSP_OK, error, sizeof *error) ? error->status : PSSSP_OK;
}

void ranks_join_each(int64_t *values, int64_t count, MPI_Op op) {
  MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_INT64_T, op, MPI_COMM_WORLD);
}

int64_t ranks_join(int64_t value, MPI_Op op) {
  ranks_join_each(&value, 1, op);
  return value;
}

/* MPI has no operation on 128 bits, so each rank gets all the values. The caller frees them. */
static int128 *gathered(int128 value) {
  int128 *all = ZEROED(int128, rank_count());
  MPI_Allgather(&value, sizeof value, MPI_BYTE, all, sizeof value, MPI_BYTE, MPI_COMM_WORLD);
  return all;
}

static int128 sum_of_first(int count, int128 value) {
  int128 *all = gathered(value);
  uint128 sum = 0;
  for (int r = 0; r < count; r++) {
    sum += (uint128)all[r];
  }
  memory_free(all);
  return (int128)sum;
}

int128 ranks_wide_sum(int128 value) { return sum_of_first(rank_count(), value); }

int128 ranks_sum_before(int128 value) { return sum_of_first(rank_number(), value); }

int128 ranks_wide_greatest(int128 value) {
  int128 *all = gathered(value);
  for (int r = 0; r < rank_count(); r++) {
    value = all[r] > value ? all[r] : value;
  }
  memory_free(all);
  return value;
}

PetscSF ranks_point_at(PetscLayout layout, const PetscInt *number, int32_t count) {
  PetscSF forest = NULL;
  require_petsc(PetscSFCreate(PETSC_COMM_WORLD, &forest));
  require_petsc(PetscSFSetGraphLayout(forest, layout, count, NULL, PETSC_COPY_VALUES, number));
  return forest;
}

void leaves_from_roots(PetscSF forest, MPI_Datatype type, const void *roots, void *leaves) {
  require_petsc(PetscSFBcastBegin(forest, type, roots, leaves, MPI_REPLACE));
  require_petsc(PetscSFBcastEnd(forest, type, roots, leaves, MPI_REPLACE));
}

void roots_from_leaves(PetscSF forest, MPI_Datatype type, const void *leaves, void *roots,
                       MPI_Op op) {
  require_petsc(PetscSFReduceBegin(forest, type, leaves, roots, op));
  require_petsc(PetscSFReduceEnd(forest, type, leaves, roots, op));
}
