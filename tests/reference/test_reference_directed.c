/* One-way arcs: distances against Floyd-Warshall, and cuts against trying every set. */
#include "oracle/kernel/cut.h"
#include "reference/lp/bounds.h"
#include "reference/lp/lp.h"
#include "spec/numbers/random.h"
#include "tests/support/reference_cases.h"

#include <string.h>

enum { N = 7, CASES = 1500 };

/* Weights are `base` plus 0 to 3. */
static graph *random_digraph(uint64_t seed, int64_t base) {
  listed_edge arcs[N * N];
  int32_t m = 0;
  for (int32_t i = 0; i < N * N; i++) {
    if (i / N != i % N && random_below(seed, 0, (uint64_t)i, 8) <= seed % 5) {
      int64_t weight = base + (int64_t)random_below(seed, 1, (uint64_t)i, 4);
      arcs[m++] = (listed_edge){i / N, i % N, weight, 0};
    }
  }
  graph *g = graph_as_listed(N, arcs, m);
  g->directed = true;
  return g;
}

static void distances_follow_the_arcs(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < 100; seed++) {
    graph *g = random_digraph(seed, 0);
    int64_t *expected = all_distances(g, NULL);
    answer *result = NULL;
    psssp_error error;
    assert_ok(solve_sssp(&reference_engine, g, (int32_t[]){0}, 1, NULL, &result, &error), &error);
    assert_memory_equal(result->tree.distance, expected, N * sizeof *expected);
    psssp_answer_free(result);
    test_free(expected);
    psssp_graph_free(g);
  }
}

static bool has_cut(const graph *g, const int64_t *amount) {
  for (unsigned set = 1; set < 1U << N; set++) {
    int64_t demand = 0;
    for (int32_t v = 0; v < N; v++) {
      demand += set >> v & 1 ? amount[v] : 0;
    }
    bool entered = false;
    for (int64_t e = 0; e < g->m; e++) {
      entered = entered || (set >> g->head[e] & 1) > (set >> g->tail[e] & 1);
    }
    if (demand > 0 && !entered) {
      return true;
    }
  }
  return false;
}

/* The kernel must accept the cut, or else the pair with a gap of 0. */
static psssp_status solve_and_check(const graph *g, int64_t *amount, psssp_error *error) {
  answer *result = answer_new(PSSSP_KIND_FLOW, g);
  assert_non_null(result);
  context run = context_start(NULL, error);
  psssp_status status =
      reference_engine.flow(g, &(demands){.n = g->n, .amount = amount}, result, &run);
  if (status == PSSSP_INFEASIBLE) {
    assert_int_equal(kernel_check_cut(g, amount, result->cut).reason, KERNEL_ACCEPTED);
  } else if (status == PSSSP_OK) {
    const flow_answer *pair = &result->flow;
    total cost = ref_flow_cost(g, pair->flow);
    flow_claim no_gap = {cost, cost, {0, 1}};
    verdict outcome =
        kernel_check_flow(g, amount, pair->flow, pair->potential, no_gap, (uint64_t[N]){0});
    assert_int_equal(outcome.reason, KERNEL_ACCEPTED);
  }
  psssp_answer_free(result);
  return status;
}

/* With a large base, doubles cannot tell the weights apart, nor whether the demands can be met. */
static void check_random_demands(int64_t base) {
  int infeasible = 0;
  for (uint64_t seed = 0; seed < CASES; seed++) {
    graph *g = random_digraph(seed, base);
    int64_t amount[N] = {0};
    for (uint64_t i = 0; i < 4; i++) {
      int64_t mass = base + (int64_t)random_below(seed, 2, i, 3);
      amount[random_below(seed, 3, i, N)] += mass;
      amount[random_below(seed, 4, i, N)] -= mass;
    }
    bool cut = has_cut(g, amount);
    assert_int_equal(solve_and_check(g, amount, NULL), cut ? PSSSP_INFEASIBLE : PSSSP_OK);
    infeasible += cut;
    psssp_graph_free(g);
  }
  assert_in_range(infeasible, CASES / 10, CASES - CASES / 10);
}

static void each_instance_has_a_cut_or_an_optimum(void **state) {
  (void)state;
  check_random_demands(0);
}

static void so_has_one_with_numbers_past_53_bits(void **state) {
  (void)state;
  check_random_demands(INT64_C(1) << 56);
}

static void an_arc_that_is_too_heavy_is_no_cut(void **state) {
  (void)state;
  const listed_edge arcs[] = {{0, 1, LENGTH_LIMIT, LENGTH_INFINITE}, {1, 0, 1, 0}};
  graph *g = graph_as_listed(2, arcs, LENGTH_OF(arcs));
  g->directed = true;
  psssp_error error;
  assert_int_equal(solve_and_check(g, (int64_t[]){-1, 1}, &error), PSSSP_OUT_OF_RANGE);
  assert_non_null(strstr(error.message, "too heavy"));
  assert_int_equal(solve_and_check(g, (int64_t[]){1, -1}, &error), PSSSP_OK);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(distances_follow_the_arcs),
      cmocka_unit_test(each_instance_has_a_cut_or_an_optimum),
      cmocka_unit_test(so_has_one_with_numbers_past_53_bits),
      cmocka_unit_test(an_arc_that_is_too_heavy_is_no_cut),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
