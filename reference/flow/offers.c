#include "reference/flow/offers.h"

#include "reference/base/workspace.h"
#include "reference/core/forest.h"
#include "reference/lp/bounds.h"

#include <math.h>

keeper ref_keeper_new(const graph *g, pool *scratch) {
  keeper k = {.s = ref_search_new(scratch, g), .g = g};
  k.demand = ref_int64s(scratch, k.s.net.n);
  k.forest = ref_int8s(scratch, k.s.net.m);
  k.flow = ref_int64s(scratch, k.s.net.m);
  k.potential = ref_int64s(scratch, k.s.net.n);
  k.whole = ref_int64s(scratch, (int64_t)k.s.net.n + k.s.net.m);
  k.excess = ref_int64s(scratch, k.s.net.n);
  k.balance = ref_uint64s(scratch, k.s.net.n);
  return k;
}

total ref_offer_flow(keeper k, const double *rough, total upper) {
  ref_copy(k.excess, k.demand, k.s.net.n);
  ref_forest_hang(k.s, k.forest);
  ref_forest_complete(k.s, rough, k.excess, k.whole);
  /*@ assert same_size: k.g->m == k.s.net.m; */
  total cost = ref_flow_cost(k.g, k.whole);
  if (upper.high >= 0 && total_at_most(upper, cost)) {
    return upper;
  }
  flow_claim any_gap = {total_from(0), cost, {1, 0}};
  verdict outcome = kernel_check_flow(k.g, k.demand, k.whole, k.potential, any_gap, k.balance);
  if (outcome.reason != KERNEL_ACCEPTED) {
    return upper;
  }
  ref_copy(k.flow, k.whole, k.s.net.m);
  return cost;
}

total ref_offer_potential(keeper k, const double *rough, total lower) {
  ref_forest_hang(k.s, k.forest);
  /*@ loop invariant range: v >= 0;
      loop assigns v, k.whole[0 .. k.s.net.n - 1]; */
  for (int32_t v = 0; v < k.s.net.n; v++) {
    k.whole[v] = llrint(rough[v] - rough[k.s.queue.distance[v]]);
  }
  ref_repair_potential(k.s, k.g, k.whole, k.excess);
  total worth = ref_potential_worth(k.s.net.n, k.demand, k.whole);
  if (total_at_most(worth, lower)) {
    return lower;
  }
  ref_copy(k.potential, k.whole, k.s.net.n);
  return worth;
}
