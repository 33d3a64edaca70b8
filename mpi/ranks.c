#include "mpi/ranks.h"

#include "spec/base/memory.h"

#include <stdlib.h>
#include <string.h>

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

psssp_status ranks_agree(psssp_status status, psssp_error *error) {
  int64_t first = ranks_join(status == PSSSP_OK ? rank_count() : rank_number(), MPI_MIN);
  if (first == rank_count()) {
    return PSSSP_OK;
  }
  error->status = status;
  MPI_Bcast(error, sizeof *error, MPI_BYTE, (int)first, MPI_COMM_WORLD);
  return error->status;
}

void ranks_join_each(int64_t *values, int64_t count, MPI_Op op) {
  MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_INT64_T, op, MPI_COMM_WORLD);
}

int64_t ranks_join(int64_t value, MPI_Op op) {
  ranks_join_each(&value, 1, op);
  return value;
}

int128 ranks_wide_sum(int128 value) {
  int64_t limb[] = {(uint32_t)value, (uint32_t)(value >> 32), (uint32_t)(value >> 64),
                    (int32_t)(value >> 96)};
  ranks_join_each(limb, 4, MPI_SUM);
  uint128 sum = 0;
  for (int i = 3; i >= 0; i--) {
    sum = (uint128)((int128)(sum << 32) + limb[i]);
  }
  return (int128)sum;
}

void ranks_before_each(int64_t *values, int64_t count) {
  MPI_Exscan(MPI_IN_PLACE, values, (int)count, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
  if (rank_number() == 0) {
    memset(values, 0, (size_t)count * sizeof *values);
  }
}

int64_t ranks_before(int64_t value) {
  ranks_before_each(&value, 1);
  return value;
}

static char *record_at(const records *list, int64_t i) {
  return (char *)list->item + (size_t)i * list->size;
}

void *records_add(records *list) {
  if (list->count == list->capacity) {
    list->capacity += list->capacity / 2 + 16;
    list->item = memory_resize(list->item, list->capacity, list->size);
    require_memory(list->item != NULL && list->count < INT32_MAX);
  }
  return record_at(list, list->count++);
}

void records_sort(records *list, int (*order)(const void *, const void *)) {
  for (int64_t i = 1; i < list->count; i++) {
    if (order(record_at(list, i - 1), record_at(list, i)) > 0) {
      qsort(list->item, (size_t)list->count, list->size, order);
      return;
    }
  }
}

void records_free(records *list) {
  memory_free(list->item);
  *list = (records){.size = list->size};
}

/* A list with room for count[r] records of each rank r, which begin at start[r]. */
static records laid_out(size_t size, const int *count, int *start) {
  int64_t sum = 0;
  for (int r = 0; r < rank_count(); r++) {
    start[r] = (int)sum;
    sum += count[r];
  }
  require_memory(sum <= INT32_MAX);
  return (records){zeroed_array(sum, size), sum, sum, size};
}

static MPI_Datatype type_of(const records *list) {
  MPI_Datatype type = MPI_DATATYPE_NULL;
  MPI_Type_contiguous((int)list->size, MPI_BYTE, &type);
  MPI_Type_commit(&type);
  return type;
}

void ranks_deal(records *list, record_owner *owner, const void *rule) {
  size_t ranks = (size_t)rank_count();
  int *sent = ZEROED(int, 4 * (int64_t)ranks);
  int *sent_start = sent + ranks;
  int *got = sent + 2 * ranks;
  int *got_start = sent + 3 * ranks;
  for (int64_t i = 0; i < list->count; i++) {
    sent[owner(record_at(list, i), rule)]++;
  }
  if (ranks_join(list->count - sent[rank_number()], MPI_SUM) > 0) {
    records outgoing = laid_out(list->size, sent, sent_start);
    for (int64_t i = 0; i < list->count; i++) {
      int r = owner(record_at(list, i), rule);
      memcpy(record_at(&outgoing, sent_start[r] + got[r]++), record_at(list, i), list->size);
    }
    records_free(list);
    MPI_Alltoall(sent, 1, MPI_INT, got, 1, MPI_INT, MPI_COMM_WORLD);
    *list = laid_out(list->size, got, got_start);
    MPI_Datatype type = type_of(list);
    MPI_Alltoallv(outgoing.item, sent, sent_start, type, list->item, got, got_start, type,
                  MPI_COMM_WORLD);
    MPI_Type_free(&type);
    records_free(&outgoing);
  }
  memory_free(sent);
}

void ranks_pool(records *list) {
  int *count = ZEROED(int, 2 * (int64_t)rank_count());
  int *start = count + rank_count();
  int own = (int)list->count;
  MPI_Allgather(&own, 1, MPI_INT, count, 1, MPI_INT, MPI_COMM_WORLD);
  records all = laid_out(list->size, count, start);
  MPI_Datatype type = type_of(list);
  MPI_Allgatherv(list->item, own, type, all.item, count, start, type, MPI_COMM_WORLD);
  MPI_Type_free(&type);
  memory_free(count);
  records_free(list);
  *list = all;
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
