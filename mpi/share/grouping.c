#include "mpi/share/grouping.h"

#include "mpi/share/directory.h"
#include "spec/base/memory.h"

static bool is_own(PetscLayout layout, PetscInt number) {
  return number >= layout->rstart && number < layout->rend;
}

grouping grouping_find(PetscLayout layout, const PetscInt *number, int64_t items) {
  records others = RECORDS(int64_t);
  for (int64_t i = 0; i < items; i++) {
    if (!is_own(layout, number[i]) && (i == 0 || number[i] != number[i - 1])) {
      *(int64_t *)records_add(&others) = number[i];
    }
  }
  keys_sort(&others);
  int64_t places = layout->n + others.count;
  grouping found = {
      .layout = layout, .of = ZEROED(int32_t, items), .vertex = ZEROED(PetscInt, places)};
  int32_t *after = ZEROED(int32_t, places); /* by own vertex and then other: its group plus 1 */
  for (int64_t i = 0; i < items; i++) {
    int32_t place = is_own(layout, number[i])
                        ? number[i] - layout->rstart
                        : layout->n + keys_find(others.item, others.count, number[i]);
    if (after[place] == 0) {
      found.vertex[found.count] = number[i];
      after[place] = ++found.count;
    }
    found.of[i] = after[place] - 1;
  }
  memory_free(after);
  records_free(&others);
  found.forest = ranks_point_at(layout, found.vertex, found.count);
  return found;
}

void grouping_free(grouping *found) {
  memory_free(found->of);
  memory_free(found->vertex);
  require_petsc(PetscSFDestroy(&found->forest));
}

void grouping_join(const grouping *found, int64_t *value, MPI_Op op) {
  int64_t *joined = ZEROED(int64_t, found->layout->n);
  roots_from_leaves(found->forest, MPI_INT64_T, value, joined, op);
  leaves_from_roots(found->forest, MPI_INT64_T, joined, value);
  memory_free(joined);
}
