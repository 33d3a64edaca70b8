#include "reference/bounds.h"

#include "spec/model/int128.h"

total ref_flow_cost(const graph *g, const int64_t *flow) {
  int128 cost = 0;
  for (int64_t e = 0; e < g->m && cost >> 126 == 0; e++) {
    int128 signed_cost = (int128)flow[e] * g->high[e];
    cost += signed_cost < 0 ? -signed_cost : signed_cost;
  }
  return total_of(cost);
}

total ref_potential_worth(int32_t n, const int64_t *demand, const int64_t *potential) {
  int128 worth = 0;
  for (int32_t v = 0; v < n; v++) {
    worth += (int128)demand[v] * potential[v];
  }
  return total_of(worth);
}
