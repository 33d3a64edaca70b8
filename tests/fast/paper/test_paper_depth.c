/* The stages that replace sequential ones: each is right, and takes few rounds on long paths and
 * round large hubs. */
#include "fast/graph/boruvka.h"
#include "fast/graph/passes.h"
#include "fast/paper/boost/repairs.h"
#include "fast/parallel/sums.h"
#include "spec/numbers/random.h"
#include "tests/support/stage_fixture.h"

enum { LOG_N = 14, N = 1 << LOG_N };

static void a_long_sum_takes_a_round_for_each_layer_of_its_tree(void **state) {
  (void)state;
  fixture f = fixture_generated("no-edges", 1, 1);
  f.run.threads = 3;
  int32_t *key = fixture_array(&f, N, sizeof *key);
  double *value = fixture_array(&f, N, sizeof *value);
  double expected[LOG_N + 2] = {0};
  for (int32_t i = 0; i < N; i++) {
    key[i] = i == 0 ? 0 : 1 + bit_length((uint64_t)i); /* which leaves group 1 empty */
    value[i] = i % 7;
    expected[key[i]] += 2 * value[i];
  }
  sum_tree tree =
      sum_tree_of(group_by_key(key, N, LOG_N + 2, &f.arrays, &f.run), LOG_N + 2, &f.arrays, &f.run);
  trace counts = {0};
  f.run.trace = &counts;
  double sum[LOG_N + 2];
  sum_groups(&tree, value, 2, NULL, sum, &f.run);
  assert_memory_equal(sum, expected, sizeof sum);
  assert_int_equal(counts.rounds.total, 3);
  sum_into_first(value, N / 2, 2, &f.run);
  assert_true((int32_t)(value[0] + value[1]) == N / 7 * 21 + 6 && counts.rounds.total == 6);
  fixture_free(&f);
}

static void components_take_logarithmically_many_rounds(void **state) {
  (void)state;
  const char *families[] = {"path", "star", "expander", "components"};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i], N, 2);
    f.run.threads = 3;
    trace counts = {0};
    f.run.trace = &counts;
    const int32_t *least = components_of(f.g, NULL, &f.arrays, &f.run);
    assert_in_range(counts.rounds.total, 4, 3 * LOG_N);
    int32_t *component = fixture_array(&f, f.g->n, sizeof *component);
    int32_t count = graph_components(f.g, true, component);
    for (int32_t v = 0; v < f.g->n; v++) {
      assert_true(least[v] <= v && component[least[v]] == component[v]);
      count -= least[v] == v;
    }
    assert_int_equal(count, 0);
    fixture_free(&f);
  }
}

/* Bellman-Ford would take a round for each vertex. */
static void a_gain_crosses_a_path_in_one_pass(void **state) {
  (void)state;
  fixture f = fixture_generated("path", N, 3);
  const int64_t *distance = distances_from(&f, f.g, 0);
  int64_t *label = fixture_array(&f, N, sizeof *label);
  for (int32_t v = 0; v < N; v++) {
    label[v] = 3 * distance[v];
  }
  trace counts = {0};
  f.run.trace = &counts;
  lower_in_passes(f.g, 0, label, &f.arrays, &f.run);
  assert_memory_equal(label, distance, N * sizeof *label);
  assert_in_range(counts.rounds.total, LOG_N, 2 * LOG_N);
  fixture_free(&f);
}

/* Level labels give the doubling nothing to follow, so the passes run out. */
static void any_labels_become_feasible_in_bounded_rounds(void **state) {
  (void)state;
  const char *families[] = {"path", "wide-weights", "expander"};
  for (int32_t i = 0; i < 2 * COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i / 2], N / 4, 4);
    int64_t *label = fixture_array(&f, f.g->n, sizeof *label);
    for (int32_t v = 1; v < f.g->n; v++) {
      uint64_t drop = i % 2 == 0 ? 0 : random_below(5, 0, (uint64_t)v, 2 * LENGTH_LIMIT);
      label[v] = LENGTH_LIMIT - (int64_t)drop;
    }
    trace counts = {0};
    f.run.trace = &counts;
    make_feasible(f.g, 0.01, label, &f.arrays, &f.run);
    assert_true(is_feasible_potential(f.g, label));
    assert_in_range(counts.rounds.total, 1, INT64_C(8) * LOG_N * LOG_N);
    fixture_free(&f);
  }
}

/* Eight flows of 2^61 leave vertex 0, and must all come back over one edge. */
static void a_residual_that_wraps_round_is_refused(void **state) {
  (void)state;
  enum { LEAVES = 9 };
  int64_t edges[2 * LEAVES - 1][3];
  int64_t flow[2 * LEAVES - 1] = {0};
  for (int32_t i = 0; i < LEAVES; i++) {
    edges[i][0] = 0;
    edges[i][1] = i + 1;
    edges[i][2] = i == 0 ? 1 : 2;
    flow[i] = i == 0 ? 0 : MASS_LIMIT;
  }
  for (int32_t i = 1; i < LEAVES; i++) {
    edges[LEAVES + i - 1][0] = 1;
    edges[LEAVES + i - 1][1] = i + 1;
    edges[LEAVES + i - 1][2] = 1;
  }
  fixture f = fixture_listed(LEAVES + 1, (const int64_t(*)[3])edges, COUNT_OF(edges));
  forest trees = forest_build(f.g, boruvka(f.g, f.g->high, NULL, 0, &f.arrays, &f.run), NULL, 0,
                              &f.arrays, &f.run);
  const int64_t demand[LEAVES + 1] = {0};
  assert_false(forest_route_residual(&trees, f.g, demand, flow, &f.arrays, &f.run));
  assert_int_equal(flow[0], 0);
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_long_sum_takes_a_round_for_each_layer_of_its_tree),
      cmocka_unit_test(components_take_logarithmically_many_rounds),
      cmocka_unit_test(a_gain_crosses_a_path_in_one_pass),
      cmocka_unit_test(any_labels_become_feasible_in_bounded_rounds),
      cmocka_unit_test(a_residual_that_wraps_round_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
