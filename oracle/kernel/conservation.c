/* A column is spread over a dense array of what each row is owed. Every share that a row passes
 * on then pays off part of a successor's debt, and in the end no debt may remain. So the array
 * is all 0 again for the next column. */
#include "oracle/kernel/conservation.h"

static bool column_in_range(const routing_answer *routing, const columns *matrix, int32_t n,
                            int32_t v) {
  int64_t begin = matrix->offset[v];
  int64_t end = matrix->offset[v + 1];
  if (begin < 0 || end < begin || end > matrix->offset[n]) {
    return false;
  }
  int32_t previous = -1;
  for (int64_t k = begin; k < end; k++) {
    if (matrix->row[k] <= previous || matrix->row[k] >= routing->rows || matrix->quanta[k] < 0 ||
        matrix->quanta[k] > MASS_LIMIT) {
      return false;
    }
    previous = matrix->row[k];
  }
  return true;
}

static bool pass_on(const routing_answer *routing, int32_t x, int64_t quanta, uint64_t *owed) {
  int64_t begin = routing->successor_offset[x];
  int64_t end = routing->successor_offset[x + 1];
  if (begin == end) {
    return true;
  }
  if (quanta % (end - begin) != 0) {
    return false;
  }
  uint64_t share = (uint64_t)(quanta / (end - begin));
  for (int64_t j = begin; j < end; j++) {
    int32_t y = routing->successor[j];
    if (owed[y] < share) {
      return false;
    }
    owed[y] -= share;
  }
  return true;
}

static bool column_is_conserved(const routing_answer *routing, const columns *matrix, int32_t v,
                                int64_t unit, uint64_t *owed) {
  int64_t begin = matrix->offset[v];
  int64_t end = matrix->offset[v + 1];
  for (int64_t k = begin; k < end; k++) {
    owed[matrix->row[k]] = (uint64_t)matrix->quanta[k];
  }
  if (owed[v] < (uint64_t)unit) {
    return false;
  }
  owed[v] -= (uint64_t)unit;
  for (int64_t k = begin; k < end; k++) {
    if (!pass_on(routing, matrix->row[k], matrix->quanta[k], owed)) {
      return false;
    }
  }
  for (int64_t k = begin; k < end; k++) {
    if (owed[matrix->row[k]] != 0) {
      return false;
    }
  }
  return true;
}

verdict kernel_check_columns(const routing_answer *routing, const columns *matrix, int32_t n,
                             int64_t unit, uint64_t *scratch) {
  for (int32_t x = 0; x < routing->rows; x++) {
    scratch[x] = 0;
  }
  for (int32_t v = 0; v < n; v++) {
    if (!column_in_range(routing, matrix, n, v)) {
      return verdict_reject(KERNEL_BAD_COLUMN, v);
    }
    if (!column_is_conserved(routing, matrix, v, unit, scratch)) {
      return verdict_reject(KERNEL_NOT_CONSERVED, v);
    }
  }
  return verdict_accept();
}
