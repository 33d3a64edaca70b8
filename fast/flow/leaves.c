#include "fast/flow/leaves.h"

int32_t leaves_peel(const graph *g, leaf_state *vertex, int64_t *flow, int32_t *order) {
  int32_t count = 0;
  bool overflow = false;
  for (int32_t start = 0; start < g->n; start++) {
    for (int32_t v = start; v <= start && vertex[v].degree == 1;) {
      int32_t e = vertex[v].edges;
      int32_t u = g->tail[e] ^ g->head[e] ^ v;
      int64_t need = vertex[v].need;
      overflow |= __builtin_add_overflow(vertex[u].need, need, &vertex[u].need);
      overflow |= v == g->head[e] ? __builtin_add_overflow(flow[e], need, &flow[e])
                                  : __builtin_sub_overflow(flow[e], need, &flow[e]);
      overflow |= flow[e] > MASS_LIMIT || flow[e] < -MASS_LIMIT;
      vertex[v].degree = 0;
      vertex[u].degree--;
      vertex[u].edges ^= e;
      if (order != NULL) {
        order[count] = v;
      }
      count++;
      v = u;
    }
  }
  return overflow ? -1 : count;
}
