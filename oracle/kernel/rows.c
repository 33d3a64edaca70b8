#include "oracle/kernel/rows.h"

#include "oracle/kernel/walks.h"
#include "oracle/kernel/wide.h"

static bool row_in_range(const graph *g, const routing_answer *routing, int32_t x) {
  const int64_t *offset = routing->successor_offset;
  int32_t vertex = routing->representative[x];
  return 0 <= vertex && vertex < g->n && (x >= g->n || vertex == x) && 0 <= routing->weight[x] &&
         routing->weight[x] <= LENGTH_LIMIT && 0 <= offset[x] && offset[x] <= offset[x + 1] &&
         offset[x + 1] <= offset[routing->rows];
}

static verdict check_row(const routing_answer *routing, const uint64_t *length, int32_t x) {
  int64_t begin = routing->successor_offset[x];
  int64_t end = routing->successor_offset[x + 1];
  total sum = total_from(0);
  for (int64_t j = begin; j < end; j++) {
    int32_t y = routing->successor[j];
    int32_t walk = routing->successor_walk[j];
    if (y <= x || y >= routing->rows) {
      return verdict_reject(KERNEL_BAD_SUCCESSOR, x);
    }
    int32_t u = routing->representative[x];
    int32_t v = routing->representative[y];
    if (walk == NO_WALK ? u != v : !walk_joins(&routing->paths, walk, u, v)) {
      return verdict_reject(KERNEL_SUCCESSOR_WALK, x);
    }
    sum = total_add(sum, total_from(walk == NO_WALK ? 0 : (int64_t)length[walk]));
  }
  return total_at_most(sum, total_product(routing->weight[x], end - begin))
             ? verdict_accept()
             : verdict_reject(KERNEL_ROW_WEIGHT, x);
}

verdict kernel_check_rows(const graph *g, const routing_answer *routing, uint64_t *scratch) {
  if (routing->rows < g->n || routing->mass_bits < 0 || routing->mass_bits > MASS_BITS_LIMIT) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_walks(g, NULL, &routing->paths, scratch);
  for (int32_t x = 0; x < routing->rows && found.reason == KERNEL_ACCEPTED; x++) {
    found = row_in_range(g, routing, x) ? check_row(routing, scratch, x)
                                        : verdict_reject(KERNEL_BAD_ROW, x);
  }
  return found;
}
