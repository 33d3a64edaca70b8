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
  ref_copy(p.excess, p.demand, p.s.net.n);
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

int32_t ref_lp_backward_edge(lp p) {
  /*@ loop invariant range: 0 <= e <= p.s.net.m;
      loop assigns e;
      loop variant p.s.net.m - e; */
  for (int32_t e = 0; e < p.s.net.m; e++) {
    if (p.directed && p.flow[e] < 0) {
      return e;
    }
  }
  return NO_EDGE;
}

/* What the pivots minimise. */
typedef struct objective {
  const int64_t *weight;
  bool first_phase;
} objective;

/*@ predicate Prices(lp p, objective goal) = \valid_read(goal.weight + (0 .. p.s.net.m - 1)); */

/* The cost of a unit of flow along an edge, from its tail or else from its head. */
/*@ requires edge: Prices(p, goal) && 0 <= e < p.s.net.m;
    terminates \true;
    assigns \nothing; */
static int64_t price(lp p, objective goal, int32_t e, bool forward) {
  if (goal.first_phase && goal.weight[e] != LENGTH_INFINITE) {
    return forward ? 0 : 1;
  }
  return forward || !p.directed ? goal.weight[e] : LENGTH_INFINITE;
}

/* The potential of the hung basis. After the first phase an arc that points backward is empty,
 * and is turned round. False if the potential is too large. */
/*@ requires arrays: Program(p) && Labelled(p.s) && Prices(p, goal);
    terminates \true;
    assigns p.direction[0 .. p.s.net.m - 1], p.cycle[0 .. p.s.net.m - 1],
            p.potential[0 .. p.s.net.n - 1]; */
static bool basic_potential(lp p, objective goal) {
  int64_t *rise = p.cycle;
  /*@ loop invariant range: 0 <= e <= p.s.net.m;
      loop assigns e, p.direction[0 .. p.s.net.m - 1], p.cycle[0 .. p.s.net.m - 1];
      loop variant p.s.net.m - e; */
  for (int32_t e = 0; e < p.s.net.m; e++) {
    if (p.directed && !goal.first_phase && p.direction[e] < 0) {
      p.direction[e] = 1;
    }
    rise[e] = price(p, goal, e, p.direction[e] > 0);
  }
  return ref_forest_potential(p.s, p.direction, rise, p.potential);
}

/* An arc of the first edge along which the potential rises by more than the price. */
/*@ requires arrays: Program(p) && Prices(p, goal);
    terminates \true;
    assigns \nothing;
    ensures arc: NO_EDGE <= \result < 2 * p.s.net.m; */
static int32_t entering_arc(lp p, objective goal) {
  network net = p.s.net;
  /*@ loop invariant range: 0 <= e <= net.m;
      loop assigns e;
      loop variant net.m - e; */
  for (int32_t e = 0; e < net.m; e++) {
    int64_t rise = summand(p.potential[arc_target(net, e)]) - summand(p.potential[net.origin[e]]);
    if (rise > price(p, goal, e, true) || -rise > price(p, goal, e, false)) {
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
/*@ requires arrays: Program(p) && Labelled(p.s) && Prices(p, goal);
    terminates \true;
    assigns STATE_OF(p); */
static bool pivot(lp p, objective goal) {
  int32_t arc = entering_arc(p, goal);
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
    objective goal = {.weight = weight, .first_phase = ref_lp_backward_edge(p) != NO_EDGE};
    if (!basic_potential(p, goal) || context_should_stop(run) || !pivot(p, goal)) {
      return;
    }
  }
}

/*@ requires arrays: Program(p) && \valid_read(weight + (0 .. p.s.net.m - 1)) && \valid(run);
    assigns STATE_OF(p), run->stopping; */
static void optimise(lp p, const int64_t *weight, context *run) {
  basic_flow(p);
  ref_glpk_improve_basis(p.s, p.directed, weight, p.demand, p.direction, run);
  pivot_to_optimum(p, weight, run);
}

/* No arc enters a component, and one that has demand left at its root is a cut. If the first phase
 * ends with a backward edge, the potential rises along no arc, and only backward flow climbs it.
 * So the vertices as high as that edge's tail are a cut too. */
bool ref_lp_find_cut(lp p, const int64_t *zeros, uint8_t *cut, context *run) {
  ref_forest_of_shortest_paths(p.s, zeros, p.direction);
  optimise(p, zeros, run);
  basic_flow(p);
  int32_t e = ref_lp_backward_edge(p);
  int64_t level = e == NO_EDGE ? INT64_MAX : p.potential[p.s.net.origin[e]];
  bool found = false;
  /*@ loop invariant range: 0 <= v <= p.s.net.n;
      loop assigns v, found, cut[0 .. p.s.net.n - 1]; */
  for (int32_t v = 0; v < p.s.net.n; v++) {
    int64_t left = p.excess[p.s.queue.distance[v]];
    cut[v] = left > 0 || (left == 0 && p.potential[v] >= level);
    found = found || cut[v];
  }
  return found;
}

bool ref_lp_solve(const graph *g, lp p, context *run) {
  optimise(p, g->high, run);
  /*@ assert same_size: g->m == p.s.net.m; */
  ref_repair_potential(p.s, g, p.potential, p.excess);
  /*@ assert still_same_size: g->m == p.s.net.m; */
  total cost = ref_flow_cost(g, p.flow);
  flow_claim no_gap = {cost, cost, {0, 1}};
  verdict outcome = kernel_check_flow(g, p.demand, p.flow, p.potential, no_gap, p.balance);
  return outcome.reason == KERNEL_ACCEPTED;
}
