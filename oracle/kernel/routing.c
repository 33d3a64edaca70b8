#include "oracle/kernel/routing.h"

#include "oracle/kernel/conservation.h"
#include "oracle/kernel/rows.h"

/* Merges the columns of the edge's two ends. */
static verdict check_edge(const graph *g, const routing_answer *routing, const columns *matrix,
                          ratio kappa, int64_t unit, int64_t e) {
  int64_t i = matrix->offset[g->tail[e]];
  int64_t i_end = matrix->offset[g->tail[e] + 1];
  int64_t j = matrix->offset[g->head[e]];
  int64_t j_end = matrix->offset[g->head[e] + 1];
  total sum = total_from(0);
  while (i < i_end || j < j_end) {
    int32_t tail_row = i < i_end ? matrix->row[i] : routing->rows;
    int32_t head_row = j < j_end ? matrix->row[j] : routing->rows;
    int32_t x = tail_row < head_row ? tail_row : head_row;
    int64_t at_tail = tail_row == x ? matrix->quanta[i++] : 0;
    int64_t at_head = head_row == x ? matrix->quanta[j++] : 0;
    if (at_tail == at_head) {
      continue;
    }
    if (routing->successor_offset[x] == routing->successor_offset[x + 1]) {
      return verdict_reject(KERNEL_SINKS_DIFFER, e);
    }
    sum = total_add(sum, total_product(magnitude(at_head - at_tail), routing->weight[x]));
    if (!total_has_room(sum)) {
      return verdict_reject(KERNEL_EDGE_OVERFLOW, e);
    }
  }
  return total_within(sum, kappa, total_product(unit, g->low[e])) ? verdict_accept()
                                                                  : verdict_reject(KERNEL_KAPPA, e);
}

verdict kernel_check_routing(const graph *g, const routing_answer *routing, const columns *matrix,
                             ratio kappa, uint64_t *scratch) {
  verdict found = kernel_check_rows(g, routing, scratch);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  int64_t unit = INT64_C(1) << routing->mass_bits;
  found = kernel_check_columns(routing, matrix, g->n, unit, scratch);
  for (int64_t e = 0; e < g->m && found.reason == KERNEL_ACCEPTED; e++) {
    found = check_edge(g, routing, matrix, kappa, unit, e);
  }
  return found;
}
