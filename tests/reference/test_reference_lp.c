/* The exact LP: its optimum, numbers that doubles cannot hold, and GLPK's ways of failing. */
#include "reference/base/workspace.h"
#include "reference/lp/bounds.h"
#include "reference/lp/glpk_guard.h"
#include "reference/lp/lp.h"
#include "spec/numbers/int128.h"
#include "spec/numbers/random.h"
#include "tests/support/reference_cases.h"

#include <glpk.h>
#include <pthread.h>
#include <string.h>

static void count_line(void *count, const char *line) {
  (void)line;
  ++*(int *)count;
}

/* The certified optimum. GLPK must have given up exactly `failures` times. */
static int128 exact_cost(const graph *g, const demands *b, int failures) {
  int warnings = 0;
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = 0;
  options.warn = count_line;
  options.user = &warnings;
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_flow(&reference_engine, g, b, &options, &result, &error), &error);
  int128 cost = total_value(result->flow.upper);
  assert_true(cost == total_value(result->flow.lower));
  assert_int_equal(warnings, failures);
  psssp_answer_free(result);
  return cost;
}

static void check_every_demand_kind(const graph *g) {
  for (int kind = 0; generate_demand_kind(kind) != NULL; kind++) {
    demands *b = generated_demands(g, generate_demand_kind(kind)->name, 3);
    exact_cost(g, b, 0);
    psssp_demands_free(b);
  }
}

static void every_family_closes_the_gap(void **state) {
  (void)state;
  for_each_family(40, check_every_demand_kind);
}

static void two_units_take_the_better_matching(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < 10; seed++) {
    graph *g = graph_of_family("expander", "wide", 12, seed);
    int64_t *d = all_distances(g, NULL);
    int64_t straight = d[2] + d[12 + 3];
    int64_t crossed = d[3] + d[12 + 2];
    assert_true(lp_optimum(g, (int64_t[12]){-1, -1, 1, 1}) == (double)clamp(straight, 0, crossed));
    test_free(d);
    psssp_graph_free(g);
  }
}

/* The paper's figure, in 32nds: each step splits a point's mass between its two neighbours
 * on a lattice twice as coarse, and the last step brings it all to 0. */
static void the_line_of_the_figure_keeps_its_optimum(void **state) {
  (void)state;
  graph *line = graph_of_family("path", "unit", 17, 0);
  for (int32_t e = 0; e < 16; e++) {
    line->tail[e] = e;
    line->head[e] = e + 1;
  }
  const double step_cost[] = {1, 3, 5, 3, 9};
  int64_t b[17] = {[5] = 32, [14] = -32};
  for (int32_t t = 0, gap = 1; t < 5; t++, gap *= 2) {
    assert_true(lp_optimum(line, b) == 9 * 32);
    int64_t move[17] = {0};
    for (int32_t x = gap; x <= 16; x += 2 * gap) {
      move[x] -= b[x];
      move[x - gap] += b[x] / 2;
      move[x == 16 ? 0 : x + gap] += b[x] / 2;
    }
    assert_true(lp_optimum(line, move) == step_cost[t] * 32);
    for (int32_t x = 0; x <= 16; x++) {
      b[x] += move[x];
    }
  }
  psssp_graph_free(line);
}

/* As doubles the weights are all equal, and so are the sizes of the demands. */
static void numbers_past_53_bits_come_out_exact(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < 10; seed++) {
    graph *g = graph_of_family("expander", "unit", 16, seed);
    for (int64_t e = 0; e < g->m; e++) {
      g->low[e] = (INT64_C(1) << 57) + (int64_t)random_below(seed, 0, (uint64_t)e, 8);
    }
    int64_t amount[16];
    for (int32_t v = 0; v < 8; v++) {
      amount[v] = (INT64_C(1) << 56) + (int64_t)random_below(seed, 1, (uint64_t)v, 4);
      amount[15 - v] = -amount[v];
    }
    assert_true(exact_cost(g, &(demands){.n = 16, .amount = amount}, 0) >> 116 > 0);
    psssp_graph_free(g);
  }
}

/* The integer pivots must not be hiding a GLPK that does nothing. */
static void glpk_alone_reaches_the_optimal_basis(void **state) {
  (void)state;
  graph *g = graph_of_family("wide-weights", NULL, 100, 1);
  demands *b = generated_demands(g, "dense", 1);
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  int8_t *direction = pool_array(&scratch, g->m, sizeof *direction);
  int64_t *flow = pool_zeroed(&scratch, g->m, sizeof *flow);
  assert_false(scratch.failed);
  int128 optimum = exact_cost(g, b, 0);
  context run = context_start(NULL, NULL);
  ref_forest_of_shortest_paths(s, g->high, direction);
  ref_forest_hang(s, direction);
  ref_glpk_improve_basis(s, false, g->high, b->amount, direction, &run);
  ref_forest_hang(s, direction);
  ref_forest_route(s, b->amount, flow);
  assert_true(total_value(ref_flow_cost(g, flow)) == optimum);
  pool_release(&scratch);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void a_glpk_error_costs_only_time(void **state) {
  (void)state;
  graph *g = graph_of_family("complete", NULL, 90, 1);
  demands *b = generated_demands(g, "sparse", 1);
  int128 optimum = exact_cost(g, b, 0);
  glp_mem_limit(1);
  assert_true(exact_cost(g, b, 1) == optimum);
  assert_int_equal(glp_free_env(), 1); /* there was none left to free */
  psssp_demands_free(b);
  psssp_graph_free(g);
}

typedef struct errand {
  const graph *g;
  const demands *b;
  answer *result;
  int environment_freed;
} errand;

static void *run_errand(void *argument) {
  errand *task = argument;
  solve_flow(&reference_engine, task->g, task->b, NULL, &task->result, NULL);
  task->environment_freed = glp_free_env();
  return NULL;
}

static void threads_solve_side_by_side(void **state) {
  (void)state;
  graph *g = graph_of_family("weighted-grid", NULL, 200, 1);
  demands *b = generated_demands(g, "dense", 1);
  errand errands[] = {{g, b, NULL, 0}, {g, b, NULL, 0}};
  pthread_t other;
  assert_int_equal(pthread_create(&other, NULL, run_errand, &errands[0]), 0);
  run_errand(&errands[1]);
  assert_int_equal(pthread_join(other, NULL), 0);
  for (int i = 0; i < 2; i++) {
    assert_non_null(errands[i].result);
    assert_true(total_value(errands[i].result->flow.upper) == exact_cost(g, b, 0));
    assert_int_equal(errands[i].environment_freed, 1);
    psssp_answer_free(errands[i].result);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void a_stopped_run_has_certified_bounds(void **state) {
  (void)state;
  graph *g = graph_of_family("weighted-grid", NULL, 100, 1);
  demands *b = generated_demands(g, "dense", 1);
  psssp_options options = stopping_options();
  answer *result = NULL;
  assert_int_equal(solve_flow(&reference_engine, g, b, &options, &result, NULL), PSSSP_STOPPED);
  assert_in_range(exact_cost(g, b, 0), total_value(result->flow.lower),
                  total_value(result->flow.upper) - 1);
  psssp_answer_free(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void intervals_give_the_optimum_of_each_end(void **state) {
  (void)state;
  const listed_edge edges[] = {
      {0, 1, 400, 403}, {0, 2, 901, 0}, {1, 2, 500, 0}, {2, 3, LENGTH_LIMIT, LENGTH_INFINITE}};
  graph *g = graph_as_listed(4, edges, 4);
  demands b = {.n = 4, .amount = (int64_t[]){-1, 0, 1, 0}};
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_flow(&reference_engine, g, &b, NULL, &result, &error), &error);
  assert_int_equal(total_value(result->flow.lower), 900);
  assert_int_equal(total_value(result->flow.upper), 901);
  psssp_answer_free(result);

  b.amount = (int64_t[]){-1, 0, 0, 1};
  assert_int_equal(solve_flow(&reference_engine, g, &b, NULL, &result, &error), PSSSP_OUT_OF_RANGE);
  assert_non_null(strstr(error.message, "too heavy"));
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_family_closes_the_gap),
      cmocka_unit_test(two_units_take_the_better_matching),
      cmocka_unit_test(the_line_of_the_figure_keeps_its_optimum),
      cmocka_unit_test(numbers_past_53_bits_come_out_exact),
      cmocka_unit_test(glpk_alone_reaches_the_optimal_basis),
      cmocka_unit_test(a_glpk_error_costs_only_time),
      cmocka_unit_test(threads_solve_side_by_side),
      cmocka_unit_test(a_stopped_run_has_certified_bounds),
      cmocka_unit_test(intervals_give_the_optimum_of_each_end),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
