/* The multiplicative-weights loop: the lemma about one call, and the exact pair at the end. */
#include "reference/base/workspace.h"
#include "reference/core/forest.h"
#include "reference/flow/explicit_routing.h"
#include "tests/support/reference_cases.h"

#include <math.h>

static answer *boosted(const graph *g, const demands *b, double eps) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.booster = PSSSP_BOOSTER_MWU;
  options.eps = eps;
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_flow(&reference_engine, g, b, &options, &result, &error), &error);
  return result;
}

static void check_brackets_optimum(const graph *g, double eps) {
  demands *b = generated_demands(g, "dense", 1);
  answer *result = boosted(g, b, eps);
  double optimum = lp_optimum(g, b->amount) * pow(10, g->exponent);
  double lower = psssp_answer_figure(result, PSSSP_LOWER);
  double upper = psssp_answer_figure(result, PSSSP_UPPER);
  assert_true(lower <= optimum * (1 + 1e-12) && optimum <= upper * (1 + 1e-12));
  assert_true(upper <= (1 + eps) * lower);
  assert_true((result->iterations > 0) == (optimum > 0 && eps > 0));
  psssp_answer_free(result);
  psssp_demands_free(b);
}

static void check_within_a_tenth(const graph *g) { check_brackets_optimum(g, 0.1); }

static void every_family_reaches_eps(void **state) {
  (void)state;
  for_each_family(8, check_within_a_tenth);
}

static void small_eps_is_reached_and_zero_goes_to_the_lp(void **state) {
  (void)state;
  graph *g = graph_of_family("cycle", NULL, 4, 1);
  check_brackets_optimum(g, 0.01);
  check_brackets_optimum(g, 0);
  psssp_graph_free(g);
}

static double routing_norm(matrix r, const double *b) {
  double *image = test_calloc((size_t)r.rows, sizeof *image);
  for (int64_t i = 0; i < r.count; i++) {
    image[r.row[i]] += r.entry[i] * b[r.column[i]];
  }
  double norm = 0;
  for (int32_t x = 0; x < r.rows; x++) {
    norm += fabs(image[x]);
  }
  test_free(image);
  return norm;
}

/* The flow climbs the potential on every edge, so it has no cycle. */
static void check_flow_case(const graph *g, mwu p, double t, double eps) {
  double cost = 0;
  for (int32_t v = 0; v < g->n; v++) {
    p.excess[v] = p.demand[v];
  }
  for (int64_t e = 0; e < g->m; e++) {
    double rise = p.potential[g->head[e]] - p.potential[g->tail[e]];
    assert_true(p.flow[e] == 0 || p.flow[e] * rise > 0);
    cost += fabs(p.flow[e]) * (double)g->high[e];
    p.excess[g->tail[e]] += p.flow[e];
    p.excess[g->head[e]] -= p.flow[e];
  }
  assert_true(cost <= t * (1 + 1e-12));
  assert_true(routing_norm(p.routing, p.excess) < eps * t);
}

static void check_potential_case(const graph *g, mwu p, double t) {
  for (int64_t e = 0; e < g->m; e++) {
    double rise = p.potential[g->head[e]] - p.potential[g->tail[e]];
    assert_true(fabs(rise) <= (double)g->low[e] * (1 + 1e-12));
  }
  double worth = 0;
  for (int32_t v = 0; v < g->n; v++) {
    worth += p.demand[v] * p.potential[v];
  }
  assert_true(worth >= t * (1 - 1e-12));
}

static void one_call_gives_a_flow_or_a_potential(void **state) {
  (void)state;
  const double eps = 0.1;
  graph *g = graph_of_family("weighted-grid", NULL, 9, 2);
  demands *b = generated_demands(g, "dense", 2);
  double optimum = lp_optimum(g, b->amount);
  pool scratch = {0};
  context run = context_start(NULL, NULL);
  prepared ready = ref_mwu_prepare(g, ref_search_new(&scratch, g).net, &scratch, &run);
  assert_int_equal(ready.status, PSSSP_OK);
  mwu p = ready.p;
  for (int32_t v = 0; v < g->n; v++) {
    p.demand[v] = (double)b->amount[v];
  }
  double norm = routing_norm(p.routing, p.demand);
  assert_true(optimum <= norm && norm <= p.kappa * optimum);

  int64_t iterations = 0;
  double step = eps / (2 * p.kappa * p.kappa);
  assert_int_equal(ref_mwu_decide(p, 1.05 * optimum, eps, step, &run, &iterations), MWU_FLOW);
  check_flow_case(g, p, 1.05 * optimum, eps);
  assert_int_equal(ref_mwu_decide(p, 0.9 * optimum, eps, step, &run, &iterations), MWU_POTENTIAL);
  check_potential_case(g, p, 0.9 * optimum);
  assert_int_equal(ref_mwu_decide(p, 1.05 * optimum, eps, 10, &run, &iterations), MWU_UNDECIDED);
  pool_release(&scratch);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

/* No edge outside the forest is lighter than one on the forest's path between its ends. */
static void check_lightest_forest(const graph *g) {
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  int8_t *forest = pool_array(&scratch, g->m, sizeof *forest);
  int32_t *component = pool_array(&scratch, g->n, sizeof *component);
  assert_false(scratch.failed);
  ref_forest_of_lightest_edges(s, g->high, forest);
  int64_t size = 0;
  for (int64_t e = 0; e < g->m; e++) {
    size += forest[e];
    for (int64_t other = 0; other < g->m; other++) {
      s.length[other] = forest[other] != 0 ? g->high[other] : LENGTH_INFINITE;
    }
    ref_label_components(s, s.length, g->high[e]);
    assert_int_equal(s.queue.distance[g->tail[e]], s.queue.distance[g->head[e]]);
  }
  assert_int_equal(size, g->n - graph_components(g, true, component));
  pool_release(&scratch);
}

static void the_residual_forest_is_minimum(void **state) {
  (void)state;
  for_each_family(20, check_lightest_forest);
}

static void a_stopped_run_has_the_forest_flow(void **state) {
  (void)state;
  graph *g = graph_of_family("weighted-grid", NULL, 9, 1);
  demands *b = generated_demands(g, "dense", 1);
  psssp_options options = stopping_options();
  options.booster = PSSSP_BOOSTER_MWU;
  answer *result = NULL;
  assert_int_equal(solve_flow(&reference_engine, g, b, &options, &result, NULL), PSSSP_STOPPED);
  assert_true(psssp_answer_figure(result, PSSSP_UPPER) >= lp_optimum(g, b->amount));
  psssp_answer_free(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_family_reaches_eps),
      cmocka_unit_test(small_eps_is_reached_and_zero_goes_to_the_lp),
      cmocka_unit_test(one_call_gives_a_flow_or_a_potential),
      cmocka_unit_test(the_residual_forest_is_minimum),
      cmocka_unit_test(a_stopped_run_has_the_forest_flow),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
