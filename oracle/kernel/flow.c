#include "oracle/kernel/flow.h"

#include "oracle/kernel/potential.h"

/* What a vertex has received so far is stored above this level, as it may be negative. */
#define LEVEL UINT64_C(9223372036854775808) /* 2^63 */

static verdict check_cost(const graph *g, const int64_t *flow, total upper) {
  total cost = total_from(0);
  for (int64_t e = 0; e < g->m; e++) {
    if (flow[e] == 0) {
      continue;
    }
    if (g->high[e] == LENGTH_INFINITE) {
      return verdict_reject(KERNEL_INFINITE_EDGE, e);
    }
    cost = total_add(cost, total_product(magnitude(flow[e]), g->high[e]));
    if (!total_has_room(cost)) {
      return verdict_reject(KERNEL_EDGE_OVERFLOW, e);
    }
  }
  return total_at_most(cost, upper) ? verdict_accept() : verdict_reject(KERNEL_UPPER_CLAIM, -1);
}

static verdict check_worth(const graph *g, const int64_t *demand, const int64_t *potential,
                           total lower) {
  total worth = total_from(0);
  for (int32_t v = 0; v < g->n; v++) {
    if (potential[v] == LENGTH_INFINITE) {
      return verdict_reject(KERNEL_POTENTIAL_RANGE, v);
    }
    worth = total_add(worth, total_product(demand[v], potential[v]));
    if (!total_has_room(worth)) {
      return verdict_reject(KERNEL_WORTH_OVERFLOW, v);
    }
  }
  return total_at_most(lower, worth) ? verdict_accept() : verdict_reject(KERNEL_LOWER_CLAIM, -1);
}

static uint64_t shifted(uint64_t level, int64_t amount) {
  return amount < 0 ? level - (uint64_t)-amount : level + (uint64_t)amount;
}

static bool can_shift(uint64_t level) {
  return (uint64_t)MASS_LIMIT <= level && level <= UINT64_MAX - (uint64_t)MASS_LIMIT;
}

static verdict check_delivery(const graph *g, const int64_t *demand, const int64_t *flow,
                              uint64_t *level) {
  for (int32_t v = 0; v < g->n; v++) {
    level[v] = LEVEL;
  }
  for (int64_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    if (flow[e] < -MASS_LIMIT || flow[e] > MASS_LIMIT) {
      return verdict_reject(KERNEL_FLOW_RANGE, e);
    }
    if (!can_shift(level[u]) || !can_shift(level[v])) {
      return verdict_reject(KERNEL_EDGE_OVERFLOW, e);
    }
    level[u] = shifted(level[u], -flow[e]);
    level[v] = shifted(level[v], flow[e]);
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (demand[v] < -MASS_LIMIT || demand[v] > MASS_LIMIT) {
      return verdict_reject(KERNEL_DEMAND_RANGE, v);
    }
    if (level[v] != shifted(LEVEL, demand[v])) {
      return verdict_reject(KERNEL_DEMAND_UNMET, v);
    }
  }
  return verdict_accept();
}

verdict kernel_check_flow(const graph *g, const int64_t *demand, const int64_t *flow,
                          const int64_t *potential, flow_claim claim, uint64_t *scratch) {
  verdict found = kernel_check_feasible(g, potential);
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_delivery(g, demand, flow, scratch);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_cost(g, flow, claim.upper);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_worth(g, demand, potential, claim.lower);
  }
  if (found.reason == KERNEL_ACCEPTED && !total_within_gap(claim.upper, claim.gap, claim.lower)) {
    found = verdict_reject(KERNEL_FLOW_GAP, -1);
  }
  return found;
}
