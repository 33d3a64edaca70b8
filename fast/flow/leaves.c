#include "fast/flow/leaves.h"

#include "spec/numbers/int128.h"

int32_t leaves_peel(const graph *g, leaf_state *vertex, int64_t *flow, int32_t *order) {
  int32_t count = 0;
  for (int32_t v = 0; v < g->n; v++) {
    order[count] = v;
    count += vertex[v].degree == 1;
  }
  int32_t peeled = 0;
  bool overflow = false;
  for (int32_t next = 0; next < count; next++) {
    int32_t v = order[next];
    if (vertex[v].degree == 0) {
      continue;
    }
    int32_t e = vertex[v].edges;
    int32_t u = g->tail[e] ^ g->head[e] ^ v;
    overflow |= __builtin_add_overflow(vertex[u].need, vertex[v].need, &vertex[u].need);
    vertex[v].degree = 0;
    vertex[u].edges ^= e;
    order[peeled++] = v;
    order[count] = u;
    count += --vertex[u].degree == 1;
  }
  for (int32_t i = 0; flow != NULL && !overflow && i < peeled; i++) {
    int32_t e = vertex[order[i]].edges;
    int128 amount = flow[e] + (int128)vertex[order[i]].need * (order[i] == g->head[e] ? 1 : -1);
    overflow = amount > MASS_LIMIT || amount < -MASS_LIMIT;
    flow[e] = (int64_t)amount;
  }
  return overflow ? -1 : peeled;
}
