#include "reference/core/lp.h"

#include "oracle/kernel/flow.h"
#include "reference/bounds.h"
#include "reference/glpk_basis.h"

/* The flow of the basis, whose directions then follow it. */
static void basic_flow(lp p) {
  ref_forest_hang(p.s, p.direction);
  for (int32_t v = 0; v < p.s.net.n; v++) {
    p.excess[v] = p.demand[v];
  }
  ref_fill(p.flow, p.s.net.m, 0);
  ref_forest_route(p.s, p.excess, p.flow);
  for (int32_t e = 0; e < p.s.net.m; e++) {
    if (p.flow[e] != 0) {
      p.direction[e] = p.flow[e] > 0 ? 1 : -1;
    }
  }
}

/* An arc of the first edge along which the potential rises by more than the weight. */
static int32_t entering_arc(network net, const int64_t *weight, const int64_t *potential) {
  for (int32_t e = 0; e < net.m; e++) {
    int64_t rise = summand(potential[net.origin[net.m + e]]) - summand(potential[net.origin[e]]);
    if (rise > weight[e] || -rise > weight[e]) {
      return rise > 0 ? e : net.m + e;
    }
  }
  return NO_EDGE;
}

/* The first of the edges that flow around the cycle empties soonest. */
static int32_t leaving_edge(lp p) {
  int32_t leaving = NO_EDGE;
  int64_t least = INT64_MAX;
  for (int32_t e = 0; e < p.s.net.m; e++) {
    int64_t amount = p.direction[e] > 0 ? summand(p.flow[e]) : -summand(p.flow[e]);
    if (p.cycle[e] != 0 && (p.cycle[e] > 0) != (p.direction[e] > 0) && amount < least) {
      leaving = e;
      least = amount;
    }
  }
  return leaving;
}

/* One pivot by Bland's rule, which cannot cycle. False if there is none to make. */
static bool pivot(lp p, const int64_t *weight) {
  int32_t arc = entering_arc(p.s.net, weight, p.potential);
  if (arc == NO_EDGE) {
    return false;
  }
  ref_fill(p.excess, p.s.net.n, 0);
  ref_fill(p.cycle, p.s.net.m, 0);
  p.excess[p.s.net.origin[arc]] = 1;
  p.excess[arc_target(p.s.net, arc)] = -1;
  ref_forest_route(p.s, p.excess, p.cycle);
  int32_t leaving = leaving_edge(p);
  if (leaving == NO_EDGE) {
    return false;
  }
  p.direction[leaving] = 0;
  p.direction[arc_edge(p.s.net, arc)] = arc < p.s.net.m ? 1 : -1;
  return true;
}

static void pivot_to_optimum(lp p, const int64_t *weight, context *run) {
  for (int32_t pivots = 0; pivots < INT32_MAX; pivots++) {
    basic_flow(p);
    if (!ref_forest_potential(p.s, p.direction, weight, p.potential) || context_should_stop(run) ||
        !pivot(p, weight)) {
      return;
    }
  }
}

bool ref_lp_solve(const graph *g, lp p, context *run) {
  basic_flow(p);
  ref_glpk_improve_basis(g, p.demand, p.direction, run);
  pivot_to_optimum(p, g->high, run);
  ref_repair_potential(p.s, g, p.potential, p.excess);
  total cost = ref_flow_cost(g, p.flow);
  flow_claim no_gap = {cost, cost, {0, 1}};
  verdict outcome = kernel_check_flow(g, p.demand, p.flow, p.potential, no_gap, p.balance);
  return outcome.reason == KERNEL_ACCEPTED;
}
