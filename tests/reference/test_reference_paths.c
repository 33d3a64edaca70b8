/* The reference's Dijkstra against Floyd-Warshall, and its potentials. */
#include "oracle/kernel/potential.h"
#include "reference/base/workspace.h"
#include "reference/core/labels.h"
#include "spec/numbers/random.h"
#include "tests/support/reference_cases.h"

static answer *paths_from(const graph *g, const int32_t *sources, int32_t count) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = g->low == g->high ? 0 : 1;
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_sssp(&reference_engine, g, sources, count, &options, &result, &error), &error);
  return result;
}

static void check_nearest_source(const graph *g) {
  const int32_t sources[] = {0, g->n / 2};
  int64_t *d = all_distances(g, NULL);
  answer *result = paths_from(g, sources, 2);
  for (int32_t v = 0; v < g->n; v++) {
    int64_t nearest = clamp(d[v], 0, d[sources[1] * g->n + v]);
    assert_int_equal(result->tree.distance[v], nearest);
    assert_int_equal(result->tree.potential[v], nearest);
  }
  psssp_answer_free(result);
  test_free(d);
}

static void distances_match_floyd_warshall(void **state) {
  (void)state;
  for_each_family(40, check_nearest_source);
}

static void check_start_labels(const graph *g) {
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  assert_false(scratch.failed);
  ref_load_lengths(s, g->high);
  for (int32_t v = 0; v < g->n; v++) {
    s.start[v] = (int64_t)random_below(1, 0, (uint64_t)v, 2000);
  }
  ref_dijkstra(s);
  int64_t *d = all_distances(g, NULL);
  for (int32_t v = 0; v < g->n; v++) {
    uint64_t least = UINT64_MAX;
    for (int32_t u = 0; u < g->n; u++) {
      uint64_t through = (uint64_t)s.start[u] + (uint64_t)d[u * g->n + v];
      least = through < least ? through : least;
    }
    assert_int_equal(s.queue.distance[v], least);
  }
  test_free(d);
  pool_release(&scratch);
}

static void start_labels_give_the_lower_envelope(void **state) {
  (void)state;
  for_each_family(30, check_start_labels);
}

static void intervals_split_distance_from_potential(void **state) {
  (void)state;
  const listed_edge edges[] = {{0, 1, 4, 6}, {0, 2, 10, 0}, {1, 2, 5, 0}};
  graph *g = graph_as_listed(3, edges, 3);
  answer *result = paths_from(g, (int32_t[]){0}, 1);
  assert_memory_equal(result->tree.distance, ((int64_t[]){0, 6, 10}), 3 * sizeof(int64_t));
  assert_memory_equal(result->tree.potential, ((int64_t[]){0, 4, 9}), 3 * sizeof(int64_t));
  assert_int_equal(result->tree.parent[2], 0);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

static void an_infinite_bridge_is_out_of_range(void **state) {
  (void)state;
  const listed_edge edges[] = {{0, 1, 1, 0}, {1, 2, LENGTH_LIMIT, LENGTH_INFINITE}};
  graph *g = graph_as_listed(3, edges, 2);
  answer *result = NULL;
  assert_int_equal(solve_sssp(&reference_engine, g, (int32_t[]){0}, 1, NULL, &result, NULL),
                   PSSSP_OUT_OF_RANGE);
  psssp_graph_free(g);
}

/* The paper's example: each value is within 10% of the distance, yet they are no potential. */
static void approximate_distances_need_repair(void **state) {
  (void)state;
  const listed_edge edges[] = {{0, 1, 100, 0}, {0, 2, 100, 0}, {1, 2, 1, 0}};
  graph *g = graph_as_listed(3, edges, 3);
  int64_t potential[] = {0, 90, 100};
  assert_int_equal(kernel_check_feasible(g, potential).reason, KERNEL_INFEASIBLE);
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  assert_false(scratch.failed);
  ref_repair_potential(s, g, potential, (int64_t[3]){0});
  assert_memory_equal(potential, ((int64_t[]){0, 90, 91}), sizeof potential);
  pool_release(&scratch);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(distances_match_floyd_warshall),
      cmocka_unit_test(start_labels_give_the_lower_envelope),
      cmocka_unit_test(intervals_split_distance_from_potential),
      cmocka_unit_test(an_infinite_bridge_is_out_of_range),
      cmocka_unit_test(approximate_distances_need_repair),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
