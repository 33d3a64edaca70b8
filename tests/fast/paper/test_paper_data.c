/* The paper's method on road networks. */
#include "tests/support/stage_fixture.h"

static graph *read_graph(const char *name) {
  char path[4096];
  graph *g = NULL;
  psssp_error error;
  assert_ok(psssp_graph_read(data_path(name, path, sizeof path), NULL, &g, &error), &error);
  return g;
}

static psssp_options by_paper(double eps) {
  return (psssp_options){
      .size = sizeof(psssp_options), .eps = eps, .seed = 1, .method = PSSSP_METHOD_PAPER};
}

static void assert_flow_brackets(const char *graph_name, const char *demands_name, double eps,
                                 double optimum) {
  graph *g = read_graph(graph_name);
  char path[4096];
  demands *b = NULL;
  answer *result = NULL;
  psssp_error error;
  psssp_options options = by_paper(eps);
  assert_ok(psssp_demands_read(g, data_path(demands_name, path, sizeof path), NULL, &b, &error),
            &error);
  assert_ok(psssp_flow(g, b, &options, &result, &error), &error);
  assert_true(psssp_answer_figure(result, PSSSP_LOWER) <= optimum &&
              optimum <= psssp_answer_figure(result, PSSSP_UPPER));
  psssp_answer_free(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void flows_in_rome_and_california(void **state) {
  (void)state;
  assert_flow_brackets("graphs/rome99.gr", "demands/rome.txt.gz", 0.01, 822979565);
  assert_flow_brackets("graphs/cal.cedge", "demands/cal.txt.gz", 0.1, 609922.985475);
}

static void distances_and_routings_in_rome(void **state) {
  (void)state;
  graph *g = read_graph("graphs/rome99.gr");
  psssp_options options = by_paper(0.1);
  answer *results[3] = {0};
  psssp_error error;
  assert_ok(psssp_sssp(g, &(int32_t){0}, 1, &options, &results[0], &error), &error);
  assert_ok(psssp_routing(g, &options, &results[1], &error), &error);
  assert_ok(psssp_routing(g, NULL, &results[2], &error), &error);
  assert_true(psssp_answer_figure(results[0], PSSSP_GAP) <= 0.1);
  for (int32_t i = 0; i < 3; i++) {
    assert_true(i == 0 || psssp_answer_figure(results[i], PSSSP_KAPPA) <= 500);
    psssp_answer_free(results[i]);
  }
  psssp_graph_free(g);
}

static void a_spanner_of_new_york_keeps_a_tenth_of_the_extra_edges(void **state) {
  (void)state;
  graph *g = read_graph("graphs/USA-road-d.NY.gr.gz");
  answer *result = NULL;
  psssp_error error;
  assert_ok(psssp_spanner(g, 1000, NULL, &result, &error), &error);
  assert_true(10 * (result->spanner.size - (g->n - 1)) <= g->m - (g->n - 1));
  psssp_answer_free(result);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(flows_in_rome_and_california),
      cmocka_unit_test(distances_and_routings_in_rome),
      cmocka_unit_test(a_spanner_of_new_york_keeps_a_tenth_of_the_extra_edges),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
