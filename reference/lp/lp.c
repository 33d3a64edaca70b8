#include "reference/lp/lp.h"

#include "reference/lp/bounds.h"
#include "reference/lp/glpk_guard.h"

/* The flow of the basis, whose directions then follow it. */
/*@ requires arrays: Program(p);
    terminates \true;
    assigns STATE_OF(p);
    ensures hung: Labelled(p.s); */
static void basic_flow(lp p) {
  ref_forest_hang(p.s, p.direction);
  /*@ loop invariant range: 0 <= v <= p.s.net.n;
      loop assigns v, p.excess[0 .. p.s.net.n - 1];
      loop variant p.s.net.n - v; */
  for (int32_t v = 0; v < p.s.net.n; v++) {
    p.excess[v] = p.demand[v];
  }
  ref_fill(p.flow, p.s.net.m, 0);
  ref_forest_route(p.s, p.excess, p.flow);
  /*@ loop invariant range: 0 <= e <= p.s.net.m;
      loop assigns e, p.direction[0 .. p.s.net.m - 1];
      loop variant p.s.net.m - e; */
  for (int32_t e = 0; e < p.s.net.m; e++) {
    if (p.flow[e] != 0) {
      p.direction[e] = p.flow[e] > 0 ? 1 : -1;
    }
  }
}

/* An arc of the first edge along which the potential rises by more than the weight. */
/*@ requires arrays: Arcs(net) && \valid_read(weight + (0 .. net.m - 1)) &&
                     \valid_read(potential + (0 .. net.n - 1));
    terminates \true;
    assigns \nothing;
    ensures arc: NO_EDGE <= \result < 2 * net.m; */
static int32_t entering_arc(network net, const int64_t *weight, const int64_t *potential) {
  /*@ loop invariant range: 0 <= e <= net.m;
      loop assigns e;
      loop variant net.m - e; */
  for (int32_t e = 0; e < net.m; e++) {
    int64_t rise = summand(potential[net.origin[net.m + e]]) - summand(potential[net.origin[e]]);
    if (rise > weight[e] || -rise > weight[e]) {
      return rise > 0 ? e : net.m + e;
    }
  }
  return NO_EDGE;
}

/* The first of the edges that flow around the cycle empties soonest. */
/*@ requires arrays: Program(p);
    terminates \true;
    assigns \nothing;
    ensures edge: NO_EDGE <= \result < p.s.net.m; */
static int32_t leaving_edge(lp p) {
  int32_t leaving = NO_EDGE;
  int64_t least = INT64_MAX;
  /*@ loop invariant range: NO_EDGE <= leaving < e <= p.s.net.m;
      loop assigns e, leaving, least;
      loop variant p.s.net.m - e; */
  for (int32_t e = 0; e < p.s.net.m; e++) {
    bool forward = p.direction[e] > 0;
    int64_t flow = summand(p.flow[e]);
    int64_t amount = forward ? flow : -flow;
    if (p.cycle[e] == (forward ? -1 : 1) && amount < least) {
      leaving = e;
      least = amount;
    }
  }
  return leaving;
}

/* One pivot by Bland's rule, which cannot cycle. False if there is none to make. */
/*@ requires arrays: Program(p) && Labelled(p.s) && \valid_read(weight + (0 .. p.s.net.m - 1));
    terminates \true;
    assigns STATE_OF(p); */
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

/*@ requires arrays: Program(p) && \valid_read(weight + (0 .. p.s.net.m - 1)) && \valid(run);
    terminates \true;
    assigns STATE_OF(p), run->stopping; */
static void pivot_to_optimum(lp p, const int64_t *weight, context *run) {
  /*@ loop invariant range: 0 <= pivots <= INT32_MAX;
      loop assigns pivots, STATE_OF(p), run->stopping;
      loop variant INT32_MAX - pivots; */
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
  /*@ assert same_size: g->m == p.s.net.m; */
  ref_glpk_improve_basis(p.s, g->high, p.demand, p.direction, run);
  pivot_to_optimum(p, g->high, run);
  ref_repair_potential(p.s, g, p.potential, p.excess);
  /*@ assert still_same_size: g->m == p.s.net.m; */
  total cost = ref_flow_cost(g, p.flow);
  flow_claim no_gap = {cost, cost, {0, 1}};
  verdict outcome = kernel_check_flow(g, p.demand, p.flow, p.potential, no_gap, p.balance);
  return outcome.reason == KERNEL_ACCEPTED;
}
