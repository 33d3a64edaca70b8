/* The booster's control: recovery, stops, warm starts and repeatability. Each answer here comes
 * through solve_flow, so the kernel has accepted it. */
#include "api/solve.h"
#include "fast/flow/booster/boosted.h"
#include "fast/flow/booster/booster.h"
#include "fast/flow/booster/core.h"
#include "fast/flow/factor/factor.h"
#include "fast/flow/factor/grounded.h"
#include "fast/flow/repairs/repairs.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <math.h>

/* The method that the engine below runs, and how it mistreats the preconditioner. */
static flow_method method;
static double assumed_eigenvalue;
static bool poisoned;

static psssp_status flow_by_method(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(method, g, b, result, run);
}

static const engine test_engine = {.name = "test", .flow = flow_by_method};

static void apply_poison(void *state, double *vector, context *run) {
  (void)state;
  (void)run;
  vector[0] = NAN;
}

static psssp_status boost_mistreated(const flow_instance *instance, double eps, flow_pair *pair,
                                     context *run) {
  partition split;
  preconditioner inverse;
  assert_true(partition_build(instance->g, 300, &split));
  assert_int_equal(factor_start(instance->g, &split, &inverse, run), PSSSP_OK);
  inverse.eigenvalue = assumed_eigenvalue;
  inverse.apply = poisoned ? apply_poison : inverse.apply;
  booster_settings settings = {
      .eps = eps, .repairs = quick_repairs, .epoch = 12, .max_iterations = 2000, .split = &split};
  psssp_status status = booster_solve(instance, &inverse, &settings, pair, run);
  factor_free(&inverse);
  partition_free(&split);
  return status;
}

static psssp_status boost_on_forest(const flow_instance *instance, double eps, flow_pair *pair,
                                    context *run) {
  preconditioner inverse;
  assert_int_equal(grounded_start(instance->g, &inverse, run), PSSSP_OK);
  booster_settings settings = {
      .eps = eps, .repairs = quick_repairs, .epoch = 12, .max_iterations = 100000, .patience = 20};
  psssp_status status = booster_solve(instance, &inverse, &settings, pair, run);
  grounded_free(&inverse);
  return status;
}

static psssp_options options_with(double eps, int32_t threads) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = eps;
  options.threads = threads;
  return options;
}

static answer *solved(flow_method by, const char *family, int32_t n, const char *kind,
                      psssp_options options, psssp_status expected) {
  graph *g = generated_graph(family, n, 1);
  demands *b = generated_demands(g, kind, 1);
  answer *result = NULL;
  psssp_error error = {0};
  method = by;
  psssp_status status = solve_flow(&test_engine, g, b, &options, &result, &error);
  if (status != expected || result == NULL) {
    fail_msg("%s with %s demands: %s: %s", family, kind, psssp_status_name(status), error.message);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
  return result;
}

static int64_t iterations_of(answer *result) {
  int64_t iterations = result->iterations;
  psssp_answer_free(result);
  return iterations;
}

static void a_hub_leaves_the_regions_whole(void **state) {
  (void)state;
  graph *grid = generated_graph("grid", 10000, 1);
  int64_t m = grid->m + grid->n;
  graph *list = graph_new(grid->n + 1, m);
  for (int64_t e = 0; e < m; e++) {
    list->tail[e] = e < grid->m ? grid->tail[e] : (int32_t)(e - grid->m);
    list->head[e] = e < grid->m ? grid->head[e] : grid->n;
    list->low[e] = e < grid->m ? 1 : 20;
  }
  graph *g = graph_from_list(list->n, m, list->tail, list->head, list->low, NULL);
  demands *b = generated_demands(g, "smooth", 1);
  flow_core core;
  context run = context_start(NULL, NULL);
  flow_instance instance = {.g = g, .demand = b->amount};
  assert_int_equal(core_build(&instance, &(flow_pair){0}, &core, &run), PSSSP_OK);
  partition split;
  assert_true(partition_build(core.inner.g, partition_part_size(g->n), &split));
  assert_int_equal(core.inner.vertex_origin[grid->n], grid->n);
  assert_in_range(split.length - split.n, split.count - 1, g->n / 20);
  partition_free(&split);
  core_free(&core);
  psssp_demands_free(b);
  psssp_graph_free(g);
  psssp_graph_free(list);
  psssp_graph_free(grid);
}

static void a_diverging_run_recovers(void **state) {
  (void)state;
  poisoned = false;
  assumed_eigenvalue = 2.5;
  psssp_options options = options_with(0.01, 1);
  int64_t steady =
      iterations_of(solved(boost_mistreated, "weighted-grid", 900, "dense", options, PSSSP_OK));
  assumed_eigenvalue = 0.2;
  int64_t rash =
      iterations_of(solved(boost_mistreated, "weighted-grid", 900, "dense", options, PSSSP_OK));
  assert_true(steady < rash);
}

static void an_unknown_eigenvalue_is_estimated(void **state) {
  (void)state;
  poisoned = false;
  assumed_eigenvalue = 0;
  answer *result =
      solved(boost_mistreated, "geometric", 900, "sparse", options_with(0.01, 1), PSSSP_OK);
  assert_in_range(iterations_of(result), 1, 400);
}

static void a_hopeless_run_ends_with_true_bounds(void **state) {
  (void)state;
  poisoned = true;
  assumed_eigenvalue = 2.5;
  answer *result =
      solved(boost_mistreated, "weighted-grid", 400, "dense", options_with(0.01, 1), PSSSP_STOPPED);
  assert_true(psssp_answer_figure(result, PSSSP_GAP) > 0.01);
  assert_in_range(iterations_of(result), 1, 100);
}

static void patience_ends_a_stall(void **state) {
  (void)state;
  answer *result =
      solved(boost_on_forest, "grid", 2500, "smooth", options_with(1e-9, 1), PSSSP_STOPPED);
  assert_in_range(iterations_of(result), 20, 5000);
}

static int stop_at_poll(void *user) { return --*(int *)user < 0; }

static void a_stop_at_any_moment_leaves_true_bounds(void **state) {
  (void)state;
  static const char *const families[] = {"zero-weights", "expander"};
  for (int i = 0; i < 2; i++) {
    for (int moment = 0; moment < 40; moment += 3) {
      int polls = moment;
      psssp_options options = options_with(1e-9, 1);
      options.should_stop = stop_at_poll;
      options.user = &polls;
      answer *result =
          solved(flow_boosted, families[i], i == 0 ? 400 : 4500, "dense", options, PSSSP_STOPPED);
      assert_in_range(iterations_of(result), 0, moment + 5);
    }
  }
}

static void small_gaps_are_reached(void **state) {
  (void)state;
  answer *result =
      solved(flow_boosted, "geometric", 1500, "dense", options_with(1e-5, 1), PSSSP_OK);
  assert_in_range(iterations_of(result), 1, 600);
}

static void a_warm_start_saves_iterations(void **state) {
  (void)state;
  psssp_options options = options_with(0.001, 1);
  answer *cold = solved(flow_boosted, "zero-weights", 2500, "smooth", options, PSSSP_OK);
  options.warm_start = cold;
  answer *warm = solved(flow_boosted, "zero-weights", 2500, "smooth", options, PSSSP_OK);
  assert_true(2 * iterations_of(warm) < cold->iterations);
  psssp_answer_free(cold);
}

static void a_forest_needs_no_iteration(void **state) {
  (void)state;
  answer *result = solved(flow_boosted, "tree", 500, "dense", options_with(0, 1), PSSSP_OK);
  assert_int_equal(iterations_of(result), 0);
}

static void threads_do_not_change_the_pair(void **state) {
  (void)state;
  static const char *const families[] = {"weighted-grid", "expander"};
  for (int i = 0; i < 2; i++) {
    answer *one =
        solved(flow_boosted, families[i], 17000, "dense", options_with(0.05, 1), PSSSP_OK);
    for (int32_t threads = 2; threads <= 5; threads += 3) {
      answer *many =
          solved(flow_boosted, families[i], 17000, "dense", options_with(0.05, threads), PSSSP_OK);
      assert_memory_equal(one->flow.flow, many->flow.flow, (size_t)one->m * sizeof(int64_t));
      assert_memory_equal(one->flow.potential, many->flow.potential,
                          (size_t)one->n * sizeof(int64_t));
      psssp_answer_free(many);
    }
    psssp_answer_free(one);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_hub_leaves_the_regions_whole),
      cmocka_unit_test(a_diverging_run_recovers),
      cmocka_unit_test(an_unknown_eigenvalue_is_estimated),
      cmocka_unit_test(a_hopeless_run_ends_with_true_bounds),
      cmocka_unit_test(patience_ends_a_stall),
      cmocka_unit_test(a_stop_at_any_moment_leaves_true_bounds),
      cmocka_unit_test(small_gaps_are_reached),
      cmocka_unit_test(a_warm_start_saves_iterations),
      cmocka_unit_test(a_forest_needs_no_iteration),
      cmocka_unit_test(threads_do_not_change_the_pair),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
