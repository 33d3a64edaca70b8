#include "oracle/kernel/flow.h"

#include "oracle/kernel/level.h"

/*@ requires graph: ReadableGraph(g) && WellFormed(g);
    requires flow: \valid_read(flow + (0 .. g->m - 1)) && AreMasses(flow, g->m);
    terminates \true;
    assigns \nothing;
    ensures finite: Accepted(\result) ==> AvoidsInfinite(g, flow, g->m);
    ensures cost: Accepted(\result) ==> 0 <= HighCost(g, flow, g->m) <= Value(upper); */
static verdict check_cost(const graph *g, const int64_t *flow, total upper) {
  total cost = total_from(0);
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant finite: AvoidsInfinite(g, flow, e);
      loop invariant room: 0 <= Value(cost) && HasRoom(Value(cost));
      loop invariant sum: Value(cost) == HighCost(g, flow, e);
      loop assigns e, cost;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    /*@ assert HighCost(g, flow, e + 1) == HighCost(g, flow, e) + \abs(flow[e]) * g->high[e]; */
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

/*@ requires graph: \valid_read(g) && FeasibleChecked(g, potential);
    requires demand: \valid_read(demand + (0 .. g->n - 1)) && AreMasses(demand, g->n);
    requires potential: \valid_read(potential + (0 .. g->n - 1));
    terminates \true;
    assigns \nothing;
    ensures worth: Accepted(\result) ==> Value(lower) <= Worth(demand, potential, g->n); */
static verdict check_worth(const graph *g, const int64_t *demand, const int64_t *potential,
                           total lower) {
  total worth = total_from(0);
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant room: HasRoom(Value(worth));
      loop invariant sum: Value(worth) == Worth(demand, potential, v);
      loop assigns v, worth;
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    /*@ assert IsVertex(g, v) && PotentialInRange(potential[v]); */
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

/*@ requires graph: ReadableGraph(g) && WellFormed(g);
    requires readable: \valid_read(demand + (0 .. g->n - 1)) && \valid_read(flow + (0 .. g->m - 1));
    requires scratch: \valid(level + (0 .. g->n - 1));
    terminates \true;
    assigns level[0 .. g->n - 1];
    ensures ranges: Accepted(\result) ==> AreMasses(flow, g->m) && AreMasses(demand, g->n);
    ensures delivers: Accepted(\result) ==> Delivers(g, flow, demand); */
static verdict check_delivery(const graph *g, const int64_t *demand, const int64_t *flow,
                              uint64_t *level) {
  levels_start(level, g->n);
  int64_t least = g->directed ? 0 : -MASS_LIMIT;
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant masses: AreMasses(flow, e);
      loop invariant forward: RunsForward(g, flow, e);
      loop invariant level:
        \forall integer x; IsVertex(g, x) ==> level[x] == LEVEL + Delivered(g, flow, x, e);
      loop assigns e, level[0 .. g->n - 1];
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    if (flow[e] < least || flow[e] > MASS_LIMIT) {
      return verdict_reject(g->directed && flow[e] < 0 ? KERNEL_AGAINST_ARC : KERNEL_FLOW_RANGE, e);
    }
    if (!can_shift(level[u]) || !can_shift(level[v])) {
      return verdict_reject(KERNEL_EDGE_OVERFLOW, e);
    }
    level[u] = shifted(level[u], -flow[e]);
    level[v] = shifted(level[v], flow[e]);
  }
  return levels_meet(level, demand, g->n);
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
  /*@ ghost if (found.reason == KERNEL_ACCEPTED) flow_theorem(g, demand, flow, potential, claim); */
  return found;
}
