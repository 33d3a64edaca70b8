/* Transshipment by the exact LP, or by multiplicative weights on request.
 *
 * Where weights are intervals there are two LPs: the potential is optimal for the low weights and
 * the flow for the high ones. Neither uses an edge of infinite weight. */
#include "reference/boost.h"
#include "reference/bounds.h"
#include "reference/core/lp.h"
#include "reference/solvers.h"
#include "reference/workspace.h"
#include "spec/model/names.h"

/*@ requires instance: Instance(g, run) && DemandsOn(g, b) && \valid(scratch);
    ensures status: \result == PSSSP_OK || \result == PSSSP_OUT_OF_RANGE || scratch->failed; */
static psssp_status check_balance(const graph *g, const demands *b, pool *scratch, context *run) {
  int32_t *component = pool_array(scratch, g->n, sizeof *component);
  int64_t *sum = pool_zeroed(scratch, g->n, sizeof *sum);
  if (scratch->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  graph_components(g, true, component);
  for (int32_t v = 0; v < g->n; v++) {
    sum[component[v]] += b->amount[v];
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (b->amount[v] != 0 && sum[component[v]] != 0) {
      char id[VERTEX_ID_SIZE];
      return FAIL(run->error, PSSSP_OUT_OF_RANGE,
                  "the demand of vertex %s can be met only through an edge too heavy for the "
                  "unit of the other weights",
                  vertex_name(g, v, id).start);
    }
  }
  return PSSSP_OK;
}

/* Narrows each interval of g to the end given, in `exact`. Infinite edges stay so. */
/*@ requires graph: Graph(g) && (end == g->low || end == g->high);
    requires outputs: \valid(exact->low + (0 .. g->m - 1)) && \valid(exact->high + (0 .. g->m - 1));
    assigns exact->low[0 .. g->m - 1], exact->high[0 .. g->m - 1];
    ensures narrow: \forall integer e; 0 <= e < g->m && g->high[e] != LENGTH_INFINITE ==>
      exact->low[e] == exact->high[e] == end[e]; */
static void narrow(const graph *g, const int64_t *end, graph *exact) {
  for (int64_t e = 0; e < g->m; e++) {
    bool infinite = g->high[e] == LENGTH_INFINITE;
    exact->low[e] = infinite ? LENGTH_LIMIT : end[e];
    exact->high[e] = infinite ? LENGTH_INFINITE : end[e];
  }
}

/*@ requires instance: Instance(g, run) && DemandsOn(g, b) && PairOn(g, pair) && \valid(scratch);
    ensures feasible: \result == PSSSP_OK || \result == PSSSP_STOPPED ==>
      Delivers(g, pair->flow, b->amount) && FeasiblePotential(g, pair->potential);
    ensures exact: \result == PSSSP_OK && g->low == g->high ==>
      OptimalFlow(g, Vector(pair->flow, g->m), Vector(b->amount, g->n)); */
static psssp_status solve_lp(const graph *g, const demands *b, flow_answer *pair, pool *scratch,
                             context *run) {
  lp p = {.s = ref_search_new(scratch, g), .demand = b->amount};
  p.flow = pair->flow;
  p.potential = pair->potential;
  p.direction = pool_array(scratch, g->m, sizeof *p.direction);
  p.cycle = pool_array(scratch, g->m, sizeof *p.cycle);
  p.excess = pool_array(scratch, g->n, sizeof *p.excess);
  p.balance = pool_array(scratch, g->n, sizeof *p.balance);
  int64_t *unused_potential = pool_array(scratch, g->n, sizeof *unused_potential);
  graph exact = *g;
  exact.low = pool_array(scratch, g->m, sizeof *exact.low);
  exact.high = pool_array(scratch, g->m, sizeof *exact.high);
  if (scratch->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  ref_forest_of_shortest_paths(p.s, g->high, p.direction);
  narrow(g, g->low, &exact);
  bool optimal = ref_lp_solve(&exact, p, run);
  if (g->low != g->high) {
    ref_repair_potential(p.s, g, p.potential, p.excess);
    p.potential = unused_potential;
    narrow(g, g->high, &exact);
    optimal = ref_lp_solve(&exact, p, run) && optimal;
  }
  if (ref_potential_worth(g->n, b->amount, pair->potential).high < 0) {
    ref_fill(pair->potential, g->n, 0);
  }
  if (optimal) {
    return PSSSP_OK;
  }
  return run->stopping
             ? FAIL(run->error, PSSSP_STOPPED, "stopped before the simplex reached the optimum")
             : FAIL(run->error, PSSSP_OUT_OF_RANGE, "the simplex met a potential past 62 bits");
}

psssp_status reference_flow(const graph *g, const demands *b, answer *result, context *run) {
  flow_answer *pair = &result->flow;
  pair->mass_exponent = b->exponent;
  pair->flow = memory_zeroed(g->m, sizeof *pair->flow);
  pair->potential = memory_zeroed(g->n, sizeof *pair->potential);
  if (pair->flow == NULL || pair->potential == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  pool scratch = {0};
  psssp_status status = check_balance(g, b, &scratch, run);
  if (status == PSSSP_OK) {
    bool by_mwu = run->options.booster == PSSSP_BOOSTER_MWU && run->options.eps > 0;
    status = by_mwu ? ref_boost(g, b, result, &scratch, run) : solve_lp(g, b, pair, &scratch, run);
  }
  pool_release(&scratch);
  return status;
}
