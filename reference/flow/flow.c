/* Transshipment by the exact LP, or by multiplicative weights on request.
 *
 * Where weights are intervals there are two LPs: the potential is optimal for the low weights and
 * the flow for the high ones. Neither uses an edge of infinite weight. On a directed graph
 * one more comes first, in which every arc is free, to see whether any flow meets the demands. */
#include "reference/base/failure.h"
#include "reference/base/solvers.h"
#include "reference/base/workspace.h"
#include "reference/flow/boost.h"
#include "reference/lp/bounds.h"
#include "reference/lp/lp.h"

/* The first vertex with a demand whose component of the finite edges does not balance. */
/*@ requires search: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    requires demands: \valid_read(amount + (0 .. s.net.n - 1));
    assigns ALL_OF(s);
    ensures vertex: NO_VERTEX <= \result < s.net.n; */
static int32_t first_unmet(search s, const int64_t *weight, const int64_t *amount) {
  ref_label_components(s, weight, LENGTH_LIMIT);
  const uint64_t *root = s.queue.distance;
  int64_t *sum = s.start;
  ref_fill(sum, s.net.n, 0);
  /*@ loop invariant range: v >= 0;
      loop assigns v, s.start[0 .. s.net.n - 1]; */
  for (int32_t v = 0; v < s.net.n; v++) {
    sum[root[v]] = summand(sum[root[v]]) + summand(amount[v]);
  }
  /*@ loop invariant range: v >= 0;
      loop assigns v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    if (amount[v] != 0 && sum[root[v]] != 0) {
      return v;
    }
  }
  return NO_VERTEX;
}

/*@ requires instance: Instance(g, scratch) && \valid_read(amount + (0 .. g->n - 1)) && \valid(run);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures status: \result == PSSSP_OK || \result == PSSSP_OUT_OF_RANGE || scratch->failed; */
static psssp_status check_balance(const graph *g, const int64_t *amount, pool *scratch,
                                  context *run) {
  search s = ref_search_new(scratch, g);
  if (scratch->failed) {
    return ref_out_of_memory(run);
  }
  int32_t unmet = first_unmet(s, g->high, amount);
  return unmet == NO_VERTEX ? PSSSP_OK
                            : ref_too_heavy(g, "the demand of vertex", unmet, "can be met", run);
}

/*@ requires instance: Instance(g, scratch) && \valid_read(demand + (0 .. g->n - 1));
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures program: !scratch->failed ==> !\old(scratch->failed) && Program(\result) &&
      SearchOn(\result.s, g) && SearchIn(\result.s, \old(ref_newest), ref_newest);
    ensures ages: !scratch->failed ==> \old(ref_newest) < SERIAL(\result.flow) <
      SERIAL(\result.potential) < SERIAL(\result.cycle) < SERIAL(\result.excess) <= ref_newest; */
static lp lp_new(const graph *g, const int64_t *demand, pool *scratch) {
  lp p = {.s = ref_search_new(scratch, g), .directed = g->directed, .demand = demand};
  p.direction = ref_int8s(scratch, p.s.net.m);
  p.flow = ref_int64s(scratch, p.s.net.m);
  p.potential = ref_int64s(scratch, p.s.net.n);
  p.cycle = ref_int64s(scratch, p.s.net.m);
  p.excess = ref_int64s(scratch, p.s.net.n);
  p.balance = ref_uint64s(scratch, p.s.net.n);
  return p;
}

/* With PSSSP_INFEASIBLE, the answer has the cut. */
/*@ requires instance: Instance(g, scratch) && \valid_read(amount + (0 .. g->n - 1)) &&
                       Running(scratch, run) && Answer(result);
    ensures kept: \result == PSSSP_OK ==> Kept{Pre, Post}(\old(ref_newest)); */
static psssp_status check_arcs(const graph *g, const int64_t *amount, answer *result, pool *scratch,
                               context *run) {
  lp p = lp_new(g, amount, scratch);
  int64_t *zeros = ref_int64s(scratch, p.s.net.m);
  uint8_t *cut = ref_uint8s(scratch, p.s.net.n);
  if (scratch->failed) {
    return ref_out_of_memory(run);
  }
  bool found = ref_lp_find_cut(p, zeros, cut, run);
  if (run->stopping) {
    return ref_fail(run, PSSSP_STOPPED, "stopped before a flow was found");
  }
  if (!found) {
    return PSSSP_OK;
  }
  result->cut = ref_keep_uint8s(scratch, cut, p.s.net.n);
  return scratch->failed
             ? ref_out_of_memory(run)
             : ref_fail(run, PSSSP_INFEASIBLE, "no flow along the arcs meets the demands");
}

/*@ predicate Narrowed(graph *exact, lp p) =
      ReadableGraph(exact) && exact->n == p.s.net.n && exact->m == p.s.net.m &&
      \valid(exact->low + (0 .. p.s.net.m - 1)) && \valid(exact->high + (0 .. p.s.net.m - 1)) &&
      SERIAL(exact) != SERIAL(exact->low) && SERIAL(exact) != SERIAL(exact->high) &&
      Beside(p, &exact->m); */

/* Narrows each interval to the end given, in `exact`, and solves that. Infinite edges stay so. */
/*@ requires program: Program(p) && Narrowed(exact, p) && \valid(run);
    requires ends: \valid_read(high + (0 .. p.s.net.m - 1)) &&
                   \valid_read(end + (0 .. p.s.net.m - 1));
    assigns exact->low[0 .. p.s.net.m - 1], exact->high[0 .. p.s.net.m - 1], STATE_OF(p),
            p.balance[0 .. p.s.net.n - 1], run->stopping;
    ensures size: exact->m == p.s.net.m;
    ensures optimal: \result ==>
      OptimalFlow(exact, Vector(p.flow, exact->m), Vector(p.demand, exact->n));
    check ensures stated: \forall integer e; 0 <= e < exact->m && high[e] != LENGTH_INFINITE ==>
      exact->low[e] == exact->high[e] == end[e]; */
static bool solve_at_end(lp p, const int64_t *high, const int64_t *end, graph *exact,
                         context *run) {
  /*@ loop invariant range: e >= 0 && exact->m == p.s.net.m;
      loop assigns e, exact->low[0 .. p.s.net.m - 1], exact->high[0 .. p.s.net.m - 1]; */
  for (int32_t e = 0; e < p.s.net.m; e++) {
    bool infinite = high[e] == LENGTH_INFINITE;
    exact->low[e] = infinite ? LENGTH_LIMIT : end[e];
    exact->high[e] = infinite ? LENGTH_INFINITE : end[e];
  }
  return ref_lp_solve(exact, p, run);
}

/* spare is scratch, by vertex. */
/*@ requires program: Program(p) && Narrowed(exact, p) && Weights(g, p.s.net.m) && \valid(run);
    requires vertices: g->n == p.s.net.n;
    requires spare: \valid(spare + (0 .. p.s.net.n - 1)) && SERIAL(spare) != SERIAL(exact);
    ensures alive: NoneFreed{Pre, Post};
    ensures status: \result == PSSSP_OK || \result == PSSSP_STOPPED ||
                    \result == PSSSP_OUT_OF_RANGE; */
static psssp_status solve_both_ends(const graph *g, lp p, graph *exact, int64_t *spare,
                                    context *run) {
  int64_t *potential = p.potential;
  ref_forest_of_shortest_paths(p.s, g->high, p.direction);
  bool optimal = solve_at_end(p, g->high, g->low, exact, run);
  if (g->low != g->high) {
    ref_repair_potential(p.s, g, potential, p.excess);
    p.potential = spare;
    optimal = solve_at_end(p, g->high, g->high, exact, run) && optimal;
  }
  if (ref_potential_worth(p.s.net.n, p.demand, potential).high < 0) {
    ref_fill(potential, p.s.net.n, 0);
  }
  if (optimal) {
    return PSSSP_OK;
  }
  if (run->stopping) {
    return ref_fail(run, PSSSP_STOPPED, "stopped before the simplex reached the optimum");
  }
  int32_t e = ref_lp_backward_edge(p);
  return e == NO_EDGE
             ? ref_fail(run, PSSSP_OUT_OF_RANGE, "the simplex met a potential past 62 bits")
             : ref_too_heavy(g, "the demands around vertex", p.s.net.origin[e], "can be met", run);
}

pair ref_exact_pair(const graph *g, const int64_t *demand, int32_t mass_exponent, pool *scratch,
                    context *run) {
  pair found = {.length_exponent = g->exponent, .mass_exponent = mass_exponent};
  graph *exact = ref_graph_copy(scratch, g);
  lp p = lp_new(g, demand, scratch);
  int64_t *spare = ref_int64s(scratch, p.s.net.n);
  if (scratch->failed) {
    return (pair){.status = ref_out_of_memory(run)};
  }
  found.status = solve_both_ends(g, p, exact, spare, run);
  found.usable = found.status == PSSSP_OK || ref_lp_backward_edge(p) == NO_EDGE;
  found.flow = p.flow;
  found.potential = p.potential;
  return found;
}

psssp_status ref_flow(const graph *g, const demands *b, answer *result, pool *scratch,
                      context *run) {
  int32_t n = g->n;
  int64_t m = g->m;
  bool by_mwu = run->options.booster == PSSSP_BOOSTER_MWU && run->options.eps > 0 && !g->directed;
  psssp_status status = g->directed ? check_arcs(g, b->amount, result, scratch, run) : PSSSP_OK;
  if (status == PSSSP_OK) {
    status = check_balance(g, b->amount, scratch, run);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  pair found = by_mwu ? ref_boost(g, b, scratch, run)
                      : ref_exact_pair(g, b->amount, b->exponent, scratch, run);
  if (found.usable) {
    result->iterations = found.iterations;
    result->length_exponent = found.length_exponent;
    result->flow.mass_exponent = found.mass_exponent;
    result->flow.flow = ref_keep_int64s(scratch, found.flow, m);
    result->flow.potential = ref_keep_int64s(scratch, found.potential, n);
  }
  return ref_unless_failed(scratch, run, found.status);
}
