/* Flows on directed graphs. Each answer comes through solve_flow, so the kernel has accepted it,
 * and an accepted cut or gap leaves nothing to compare with. */
#include "api/solve.h"
#include "fast/auto.h"
#include "fast/flow/booster/boosted.h"
#include "fast/flow/exact/exact.h"
#include "fast/flow/reroute.h"
#include "spec/numbers/random.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

static flow_method method; /* NULL: whatever `auto` picks */

static psssp_status by_method(const graph *g, const demands *b, answer *result, context *run) {
  return method == NULL ? flow_auto(g, b, result, run) : flow_solve_by(method, g, b, result, run);
}

static psssp_status from_nothing(const flow_instance *instance, double eps, flow_pair *pair,
                                 context *run) {
  (void)eps;
  return exact_solve(instance, pair, run);
}

static psssp_status from_a_sketch(const flow_instance *instance, double eps, flow_pair *pair,
                                  context *run) {
  psssp_status status = flow_sketched(instance, 0.1 + eps, pair, run);
  return status == PSSSP_OK ? exact_from_sketch(instance, pair, run) : status;
}

static psssp_status from_a_pair(const flow_instance *instance, double eps, flow_pair *pair,
                                context *run) {
  psssp_status status = flow_boosted_hastily(instance, 0.1 + eps, pair, run);
  return status == PSSSP_OK || status == PSSSP_STOPPED ? exact_finish(instance, pair, run) : status;
}

static const flow_method exact_methods[] = {from_nothing, from_a_sketch, from_a_pair};
enum { EXACT_METHODS = sizeof exact_methods / sizeof *exact_methods };

static psssp_options options_with(double eps) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = eps;
  options.threads = 1;
  return options;
}

static psssp_status solve_by(flow_method by, const graph *g, const demands *b,
                             psssp_options options, answer **result) {
  psssp_error error = {0};
  method = by;
  psssp_status status = solve_flow(&(engine){.flow = by_method}, g, b, &options, result, &error);
  if (status == PSSSP_REJECTED) {
    fail_msg("%s", error.message);
  }
  return status;
}

static psssp_status outcome(flow_method by, const graph *g, const demands *b,
                            psssp_options options) {
  answer *result = NULL;
  psssp_status status = solve_by(by, g, b, options, &result);
  assert_true(result == NULL ? status == PSSSP_OUT_OF_RANGE
                             : (status == PSSSP_INFEASIBLE) == (result->kind == PSSSP_KIND_CUT));
  psssp_answer_free(result);
  return status;
}

static graph *digraph(const char *family, int32_t n, uint64_t seed) {
  graph *g = NULL;
  assert_int_equal(generate_directed(&(graph_request){family, NULL, n, seed}, &g, NULL, NULL), 0);
  return g;
}

static void each_method_solves_every_family(void **state) {
  (void)state;
  for (int f = 0; generate_any_family(f) != NULL; f++) {
    const char *family = generate_any_family(f)->name;
    for (int d = 0; generate_demand_kind(d) != NULL; d++) {
      graph *g = digraph(family, strcmp(family, "complete") == 0 ? 20 : 120 + 10 * d, (uint64_t)d);
      demands *b = generated_demands(g, generate_demand_kind(d)->name, 1);
      for (int i = 0; i < EXACT_METHODS; i++) {
        assert_int_equal(outcome(exact_methods[i], g, b, options_with(0)), PSSSP_OK);
      }
      psssp_demands_free(b);
      psssp_graph_free(g);
    }
  }
}

/* Moves a few random amounts between vertices of one weak component, heedless of direction. */
static void disturb(const graph *g, demands *b, int64_t most, uint64_t seed) {
  for (uint64_t i = 0; i <= seed % 3; i++) {
    int64_t e = (int64_t)random_below(seed, 0, i, (uint64_t)g->m);
    int64_t amount = 1 + (int64_t)random_below(seed, 1, i, (uint64_t)most);
    b->amount[g->tail[e]] += amount;
    b->amount[g->head[e]] -= amount;
  }
}

/* Weights and demands are as large as they may be, so margins and circling flow would overflow. */
static void all_methods_agree_on_which_demands_can_be_met(void **state) {
  (void)state;
  int infeasible = 0;
  enum { CASES = 400 };
  for (uint64_t seed = 0; seed < CASES; seed++) {
    int32_t n = 4 + (int32_t)(seed % 97);
    graph *g = digraph(generate_directed_family((int)(seed % 5))->name, n, seed);
    demands *b = generated_demands(g, "dense", seed);
    disturb(g, b, 1000, seed);
    int64_t mass = 1;
    for (int32_t v = 0; v < n; v++) {
      mass += llabs(b->amount[v]);
    }
    for (int32_t v = 0; v < n; v++) {
      b->amount[v] *= MASS_LIMIT / mass;
    }
    for (int64_t e = 0; e < g->m; e++) {
      g->low[e] *= LENGTH_LIMIT / 1000 / n;
    }
    psssp_status first = outcome(from_nothing, g, b, options_with(0));
    assert_true(first == PSSSP_OK || first == PSSSP_INFEASIBLE);
    assert_int_equal(outcome(exact_methods[1 + seed % 2], g, b, options_with(0)), first);
    infeasible += first == PSSSP_INFEASIBLE;
    psssp_demands_free(b);
    psssp_graph_free(g);
  }
  assert_in_range(infeasible, CASES / 20, CASES / 2);
}

static void auto_boosts_large_graphs_at_any_threads(void **state) {
  (void)state;
  for (int f = 0; generate_directed_family(f) != NULL; f++) {
    graph *g = digraph(generate_directed_family(f)->name, 5000, 1);
    demands *b = generated_demands(g, "dense", 1);
    answer *results[2] = {NULL, NULL};
    for (int i = 0; i < 2; i++) {
      psssp_options options = options_with(0.01);
      options.threads = 1 + i;
      assert_int_equal(solve_by(NULL, g, b, options, &results[i]), PSSSP_OK);
    }
    assert_in_range(results[0]->iterations, 1, 250);
    assert_memory_equal(results[0]->flow.flow, results[1]->flow.flow, (size_t)g->m * 8);
    psssp_options warm = options_with(0);
    warm.warm_start = results[0];
    assert_int_equal(outcome(NULL, g, b, warm), PSSSP_OK);
    psssp_answer_free(results[0]);
    psssp_answer_free(results[1]);
    psssp_demands_free(b);
    psssp_graph_free(g);
  }
}

static int stop_at_zero(void *polls) { return --*(int *)polls < 0; }

static void a_stop_leaves_a_pair_that_keeps_to_the_arcs(void **state) {
  (void)state;
  for (int f = 0; generate_directed_family(f) != NULL; f++) {
    graph *g = digraph(generate_directed_family(f)->name, 600, 2);
    demands *b = generated_demands(g, "dense", 2);
    for (int i = 0; i < 3 * EXACT_METHODS; i++) {
      int polls = i / EXACT_METHODS * 2;
      psssp_options options = options_with(0);
      options.should_stop = stop_at_zero;
      options.user = &polls;
      assert_int_equal(outcome(exact_methods[i % EXACT_METHODS], g, b, options), PSSSP_STOPPED);
    }
    psssp_demands_free(b);
    psssp_graph_free(g);
  }
}

/* The arcs are 0 -> 1, 0 -> 2 and 1 -> 2. */
static psssp_status on_triangle(const int64_t low[3], const int64_t high[3], int64_t from_0_to_1) {
  graph g = {.n = 3,
             .m = 3,
             .tail = (int32_t[]){0, 0, 1},
             .head = (int32_t[]){1, 2, 2},
             .low = (int64_t[]){low[0], low[1], low[2]},
             .high = (int64_t[]){high[0], high[1], high[2]},
             .directed = true};
  demands b = {.n = 3, .amount = (int64_t[]){-5 - from_0_to_1, from_0_to_1, 5}};
  return outcome(NULL, &g, &b, options_with(0.01));
}

static void an_infinite_arc_carries_nothing_but_proves_no_cut(void **state) {
  (void)state;
  const int64_t low[] = {LENGTH_LIMIT, 1000, 0};
  const int64_t high[] = {LENGTH_INFINITE, 1001, 0};
  assert_int_equal(on_triangle(low, high, 0), PSSSP_OK);
  assert_int_equal(on_triangle(low, high, -5), PSSSP_OK);
  assert_int_equal(on_triangle(low, high, 1), PSSSP_OUT_OF_RANGE);
  assert_int_equal(on_triangle(low, high, -6), PSSSP_INFEASIBLE);
}

/* Round a ring of one-way edges the flow is already as much as it may be, but for one unit. */
static void rerouting_keeps_a_circling_flow_in_range(void **state) {
  (void)state;
  graph g = {.n = 3,
             .m = 3,
             .tail = (int32_t[]){0, 0, 1},
             .head = (int32_t[]){1, 2, 2},
             .low = (int64_t[]){0, BARRED, 0}};
  flow_instance ring = {
      .g = &g, .demand = (int64_t[]){-5, 5, 0}, .back = (int64_t[]){BARRED, 0, BARRED}};
  int64_t flow[] = {MASS_LIMIT - 1, 1 - MASS_LIMIT, MASS_LIMIT - 1};
  context run = context_start(NULL, NULL);
  assert_int_equal(reroute(&ring, flow, NULL, &run), PSSSP_OK);
  assert_memory_equal(flow, ((int64_t[]){MASS_LIMIT, 5 - MASS_LIMIT, MASS_LIMIT - 5}), sizeof flow);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_method_solves_every_family),
      cmocka_unit_test(all_methods_agree_on_which_demands_can_be_met),
      cmocka_unit_test(auto_boosts_large_graphs_at_any_threads),
      cmocka_unit_test(a_stop_leaves_a_pair_that_keeps_to_the_arcs),
      cmocka_unit_test(an_infinite_arc_carries_nothing_but_proves_no_cut),
      cmocka_unit_test(rerouting_keeps_a_circling_flow_in_range),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
