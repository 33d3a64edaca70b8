/* A pair proves itself optimal: the flow meets the demands, the potential is feasible, and the
 * cost equals the value. Each method is driven to that, from good starts and from bad ones. */
#include "tests/support/test.h"

#include "cli/generate/generate.h"
#include "fast/flow/exact/exact.h"
#include "fast/flow/exact/guess.h"
#include "fast/flow/exact/phases.h"
#include "fast/flow/exact/simplex.h"
#include "spec/base/memory.h"
#include "spec/numbers/int128.h"
#include "spec/numbers/random.h"

#include <stdlib.h>
#include <string.h>

typedef struct problem {
  graph *g;
  flow_instance instance;
  flow_pair pair;
  context run;
  pool arrays;
} problem;

static problem problem_on(graph *g, const int64_t *demand) {
  problem made = {.g = g, .run = context_start(NULL, NULL)};
  int64_t *copy = pool_array(&made.arrays, g->n, sizeof *copy);
  made.instance = (flow_instance){
      .g = g, .demand = memcpy(copy, demand, (size_t)g->n * sizeof *copy), .cost_unit = 1};
  made.pair.flow = pool_zeroed(&made.arrays, g->m, sizeof(int64_t));
  made.pair.potential = pool_zeroed(&made.arrays, g->n, sizeof(int64_t));
  return made;
}

static problem generated(const char *family, int32_t n, const char *kind, uint64_t seed) {
  graph *g = NULL;
  demands *b = NULL;
  assert_int_equal(generate_graph(&(graph_request){family, NULL, n, seed}, &g, NULL, NULL), 0);
  assert_int_equal(generate_demands(g, kind, seed, &b, NULL), 0);
  for (int64_t e = 0; e < g->m; e++) {
    g->low[e] += g->low[e] == 0;
  }
  problem made = problem_on(g, b->amount);
  psssp_demands_free(b);
  return made;
}

static void problem_free(problem *p) {
  pool_release(&p->arrays);
  psssp_graph_free(p->g);
}

/* Cost less value, once both halves are found valid. */
static int128 gap_of(const problem *p) {
  const graph *g = p->g;
  int64_t *unmet = memory_copy(p->instance.demand, g->n, sizeof *unmet);
  int128 gap = 0;
  int64_t faults = 0;
  for (int64_t e = 0; e < g->m; e++) {
    faults += llabs(p->pair.potential[g->head[e]] - p->pair.potential[g->tail[e]]) > g->low[e];
    gap += (int128)llabs(p->pair.flow[e]) * g->low[e];
    unmet[g->head[e]] -= p->pair.flow[e];
    unmet[g->tail[e]] += p->pair.flow[e];
  }
  for (int32_t v = 0; v < g->n; v++) {
    faults += unmet[v] != 0 || llabs(p->pair.potential[v]) > LENGTH_LIMIT;
    gap -= (int128)p->pair.potential[v] * p->instance.demand[v];
  }
  memory_free(unmet);
  assert_int_equal(faults, 0);
  return gap;
}

static void assert_optimal(psssp_status status, const problem *p) {
  assert_int_equal(status, PSSSP_OK);
  assert_true(gap_of(p) == 0);
}

static psssp_status simplex_from_any_forest(problem *p) {
  uint16_t *rank = pool_array(&p->arrays, p->g->m, sizeof *rank);
  for (int64_t e = 0; e < p->g->m; e++) {
    rank[e] = (uint16_t)random_below(3, 0, (uint64_t)e, 100);
  }
  return simplex_solve(&p->instance, &(simplex_start){.rank = rank}, p->pair.flow,
                       p->pair.potential, &p->run);
}

static void each_method_solves_every_family(void **state) {
  (void)state;
  for (int f = 0; generate_family(f) != NULL; f++) {
    const char *family = generate_family(f)->name;
    for (int d = 0; generate_demand_kind(d) != NULL && strcmp(family, "no-edges") != 0; d++) {
      int32_t n = strcmp(family, "complete") == 0 ? 30 : 150 + 10 * d;
      problem p = generated(family, n, generate_demand_kind(d)->name, (uint64_t)d);
      phase_plan plan = {INT64_MAX, d % 2 == 0, f % 2 == 0};
      assert_optimal(phases_solve(&p.instance, plan, p.pair.flow, p.pair.potential, &p.run), &p);
      assert_optimal(simplex_from_any_forest(&p), &p);
      assert_optimal(exact_solve(&p.instance, &p.pair, &p.run), &p);
      assert_optimal(exact_finish(&p.instance, &p.pair, &p.run), &p);
      problem_free(&p);
    }
  }
}

static void a_close_sketch_is_snapped_and_finished(void **state) {
  (void)state;
  problem p = generated("weighted-grid", 900, "smooth", 3);
  for (int64_t e = 0; e < p.g->m; e++) {
    p.g->low[e] = p.g->low[e] % 2 == 0 ? 1000000 : 1414214;
  }
  assert_optimal(exact_solve(&p.instance, &p.pair, &p.run), &p);
  for (int32_t v = 0; v < p.g->n; v++) {
    p.pair.potential[v] = p.pair.potential[v] * 999 / 1000;
  }
  for (int64_t e = 0; e < p.g->m; e++) {
    p.pair.flow[e] += p.pair.flow[e] / 50;
  }
  assert_int_equal(guess_snap(&p.instance, &p.pair, &p.run), PSSSP_OK);
  int128 snapped = potential_value(&p.instance, p.pair.potential);
  assert_optimal(exact_from_close_sketch(&p.instance, &p.pair, &p.run), &p);
  assert_true(potential_value(&p.instance, p.pair.potential) - snapped < snapped / 10000);
  problem_free(&p);
}

static void two_hubs_take_few_searches(void **state) {
  (void)state;
  enum { LEAVES = 2000 };
  graph *g = graph_new(LEAVES + 2, 2 * (int64_t)LEAVES);
  int64_t demand[LEAVES + 2] = {0};
  for (int32_t e = 0; e < g->m; e++) {
    g->tail[e] = e / LEAVES;
    g->head[e] = 2 + e % LEAVES;
    g->low[e] = 1;
    demand[g->head[e]] = e % 2 == 0 ? 7 : -7;
  }
  problem p = problem_on(g, demand);
  phase_plan plan = {.searches = 20};
  assert_optimal(phases_solve(&p.instance, plan, p.pair.flow, p.pair.potential, &p.run), &p);
  problem_free(&p);
}

static int stop_at_zero(void *polls) { return --*(int *)polls < 0; }

static void a_stop_leaves_a_valid_pair_that_finishing_never_worsens(void **state) {
  (void)state;
  const char *families[] = {"grid", "weighted-grid", "components"};
  for (int f = 0; f < 3; f++) {
    for (int allowed = 0; allowed < 4; allowed++) {
      problem p = generated(families[f], 1600, "dense", 5);
      int polls = allowed;
      p.run.options.should_stop = stop_at_zero;
      p.run.options.user = &polls;
      assert_int_equal(exact_solve(&p.instance, &p.pair, &p.run), PSSSP_STOPPED);
      int128 gap = gap_of(&p);
      polls = 2;
      p.run.stopping = false;
      exact_finish(&p.instance, &p.pair, &p.run);
      assert_true(gap_of(&p) <= gap);
      p.run = context_start(NULL, NULL);
      assert_optimal(exact_finish(&p.instance, &p.pair, &p.run), &p);
      problem_free(&p);
    }
  }
}

static void the_simplex_takes_over_when_the_phases_run_out(void **state) {
  (void)state;
  problem p = generated("weighted-grid", 5184, "dense", 1);
  assert_optimal(exact_solve(&p.instance, &p.pair, &p.run), &p);
  problem_free(&p);
}

static void finishing_keeps_to_the_units_of_the_instance(void **state) {
  (void)state;
  problem coarse = generated("grid", 900, "dense", 2);
  for (int64_t e = 0; e < coarse.g->m; e++) {
    coarse.g->low[e] = 1000;
  }
  for (int32_t v = 0; v < coarse.g->n; v++) {
    ((int64_t *)coarse.instance.demand)[v] *= 100;
  }
  assert_optimal(exact_solve(&coarse.instance, &coarse.pair, &coarse.run), &coarse);
  for (int32_t v = 0; v < coarse.g->n; v++) {
    coarse.pair.potential[v] = coarse.pair.potential[v] / 100 * 93;
  }
  assert_optimal(exact_finish(&coarse.instance, &coarse.pair, &coarse.run), &coarse);
  for (int64_t e = 0; e < coarse.g->m; e++) {
    assert_int_equal(coarse.pair.flow[e] % 100, 0);
    assert_int_equal(coarse.pair.potential[coarse.g->head[e]] % 1000, 0);
  }
  problem_free(&coarse);
}

/* Every shortest path is one edge, but a path in a forest can be many times 2^64 long. */
static void forests_longer_than_64_bits_do_no_harm(void **state) {
  (void)state;
  problem p = generated("complete", 120, "dense", 4);
  for (int64_t e = 0; e < p.g->m; e++) {
    p.g->low[e] = LENGTH_LIMIT - p.g->low[e] % 2 * (LENGTH_LIMIT / 4);
  }
  uint16_t *rank = pool_array(&p.arrays, p.g->m, sizeof *rank);
  for (int64_t e = 0; e < p.g->m; e++) {
    rank[e] = p.g->head[e] != p.g->tail[e] + 1;
  }
  simplex_start path = {.rank = rank};
  assert_optimal(simplex_solve(&p.instance, &path, p.pair.flow, p.pair.potential, &p.run), &p);
  assert_optimal(exact_solve(&p.instance, &p.pair, &p.run), &p);
  problem_free(&p);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_method_solves_every_family),
      cmocka_unit_test(a_close_sketch_is_snapped_and_finished),
      cmocka_unit_test(two_hubs_take_few_searches),
      cmocka_unit_test(a_stop_leaves_a_valid_pair_that_finishing_never_worsens),
      cmocka_unit_test(the_simplex_takes_over_when_the_phases_run_out),
      cmocka_unit_test(finishing_keeps_to_the_units_of_the_instance),
      cmocka_unit_test(forests_longer_than_64_bits_do_no_harm),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
