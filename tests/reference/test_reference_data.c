/* The reference on Rome's road network. */
#include "tests/support/reference_cases.h"

static graph *read_rome(void) {
  char path[4096];
  graph *g = NULL;
  psssp_error error;
  assert_ok(psssp_graph_read(data_path("graphs/rome99.gr", path, sizeof path), NULL, &g, &error),
            &error);
  return g;
}

static void the_optimum_is_exact(void **state) {
  (void)state;
  graph *g = read_rome();
  char path[4096];
  demands *b = NULL;
  psssp_error error;
  data_path("demands/rome.txt.gz", path, sizeof path);
  assert_ok(psssp_demands_read(g, path, NULL, &b, &error), &error);
  assert_int_equal(g->exponent + b->exponent, 0);
  assert_true(lp_optimum(g, b->amount) == 822979565);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void the_distances_are_exact(void **state) {
  (void)state;
  graph *g = read_rome();
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_sssp(&reference_engine, g, (int32_t[]){0}, 1, NULL, &result, &error), &error);
  int64_t sum = 0;
  for (int32_t v = 0; v < g->n; v++) {
    sum += result->tree.distance[v];
  }
  assert_int_equal(sum, 115493888);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

static void the_routing_is_tight(void **state) {
  (void)state;
  graph *g = read_rome();
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_routing(&reference_engine, g, NULL, &result, &error), &error);
  assert_true(psssp_answer_figure(result, PSSSP_KAPPA) <= 500);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_optimum_is_exact),
      cmocka_unit_test(the_distances_are_exact),
      cmocka_unit_test(the_routing_is_tight),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
