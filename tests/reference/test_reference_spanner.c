/* ESTCluster's cut rate, and the ultra-spanner's stretch and size. */
#include "reference/base/workspace.h"
#include "reference/core/ultraspanner.h"
#include "tests/support/reference_cases.h"

#include <math.h>

static answer *spanner_of(const graph *g, int32_t k) {
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_spanner(&reference_engine, g, k, NULL, &result, &error), &error);
  return result;
}

static void check_stretch(const graph *g) {
  const int32_t choices[] = {1, 2, 3, 10, INT32_MAX};
  for (int32_t i = 0; i < LENGTH_OF(choices); i++) {
    double k = choices[i];
    answer *result = spanner_of(g, choices[i]);
    int64_t *d = all_distances(g, result->spanner.kept);
    for (int64_t e = 0; e < g->m; e++) {
      int64_t detour = d[g->tail[e] * g->n + g->head[e]];
      assert_true(detour != LENGTH_INFINITE && (double)detour <= k * k * (double)g->low[e]);
    }
    test_free(d);
    psssp_answer_free(result);
  }
}

static void stretch_is_at_most_k_squared(void **state) {
  (void)state;
  for_each_family(30, check_stretch);
}

static void extra_edges_fall_as_log_n_over_k(void **state) {
  (void)state;
  graph *g = graph_of_family("geometric", NULL, 1000, 1);
  for (int32_t k = 16; k <= 1024; k *= 4) {
    answer *result = spanner_of(g, k);
    assert_true((double)result->spanner.size <= g->n - 1 + (double)g->m * log(g->n) / k);
    psssp_answer_free(result);
  }
  psssp_graph_free(g);
}

/* On a long cycle the rate is close to its bound. Each cluster is a tree about its centre. */
static void clusters_cut_about_beta_of_the_edges(void **state) {
  (void)state;
  graph *g = graph_of_family("cycle", "unit", 10000, 1);
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  assert_false(scratch.failed);
  ref_fill(s.length, s.net.m, g->n);
  const double rates[] = {0.05, 0.2, 0.5};
  for (int32_t i = 0; i < LENGTH_OF(rates); i++) {
    ref_est_cluster(s, rates[i], 1, 0);
    int64_t cut = 0;
    for (int64_t e = 0; e < g->m; e++) {
      cut += cluster_centre(s, g->tail[e]) != cluster_centre(s, g->head[e]);
    }
    assert_in_range(cut, rates[i] / 3 * (double)g->m, rates[i] * (double)g->m);
    for (int32_t v = 0; v < g->n; v++) {
      assert_int_equal(cluster_centre(s, v),
                       s.via[v] == NO_ARC ? v : cluster_centre(s, s.net.origin[s.via[v]]));
    }
  }
  pool_release(&scratch);
  psssp_graph_free(g);
}

static void the_stretch_check_is_exact(void **state) {
  (void)state;
  graph *g = graph_as_listed(2, (listed_edge[]){{0, 1, 7, 0}}, 1);
  assert_true(ref_spanner_is_short(g, (int64_t[]){63}, 3));
  assert_false(ref_spanner_is_short(g, (int64_t[]){64}, 3));
  psssp_graph_free(g);
}

static void a_stopped_run_keeps_every_edge(void **state) {
  (void)state;
  graph *g = graph_of_family("complete", NULL, 10, 1);
  psssp_options options = stopping_options();
  answer *result = NULL;
  assert_int_equal(solve_spanner(&reference_engine, g, 8, &options, &result, NULL), PSSSP_STOPPED);
  assert_int_equal(result->spanner.size, g->m);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(stretch_is_at_most_k_squared),
      cmocka_unit_test(extra_edges_fall_as_log_n_over_k),
      cmocka_unit_test(clusters_cut_about_beta_of_the_edges),
      cmocka_unit_test(the_stretch_check_is_exact),
      cmocka_unit_test(a_stopped_run_keeps_every_edge),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
