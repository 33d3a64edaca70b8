/* The paper's method with every exact search, sequential forest and sequential peeling made to fail
 * the test. Only a search of a graph no larger than the base case gets through. */
#include "fast/paths/paths.h"
#include "tests/support/stage_fixture.h"

enum { BASE_CASE_EDGES = 8, VERTICES = 300 };

static int32_t base_cases;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names.
psssp_status __real_path_layout_build(const graph *g, const int64_t *weight, path_layout **layout,
                                      context *run);
psssp_status __wrap_path_layout_build(const graph *g, const int64_t *weight, path_layout **layout,
                                      context *run);

psssp_status __wrap_path_layout_build(const graph *g, const int64_t *weight, path_layout **layout,
                                      context *run) {
  base_cases++;
  return g->m <= BASE_CASE_EDGES ? __real_path_layout_build(g, weight, layout, run)
                                 : FAIL(run->error, PSSSP_BAD_INPUT, "an exact search ran");
}

#define FORBID(name)                                                                               \
  void __wrap_##name(void);                                                                        \
  void __wrap_##name(void) { fail_msg(#name " ran"); }

FORBID(paths_lower_once)
FORBID(paths_sssp)
FORBID(exact_solve)
FORBID(exact_finish)
FORBID(heaviest_forest)
FORBID(leaves_peel)
FORBID(partition_build)
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static void ignore_line(void *user, const char *line) {
  (void)user;
  (void)line;
}

/* Solves for distances and for a flow, with the trace on. Returns the first failure. */
static psssp_status solve_both(const char *family, int32_t vertices, psssp_method method,
                               psssp_booster booster) {
  fixture f = fixture_generated(family, vertices, 1);
  psssp_options *options = &f.run.options;
  options->eps = 0.2;
  options->method = method;
  options->booster = booster;
  options->trace = ignore_line;
  options->paper =
      &(psssp_paper_constants){sizeof(psssp_paper_constants), .base_case_edges = BASE_CASE_EDGES};
  demands *b = generated_demands(f.g, "sparse", 2);
  answer *results[2] = {0};
  psssp_status status = solve_flow(&fast_engine, f.g, b, options, &results[0], NULL);
  if (status == PSSSP_OK) {
    status = solve_sssp(&fast_engine, f.g, (const int32_t[]){0, 7}, 2, options, &results[1], NULL);
  }
  psssp_answer_free(results[0]);
  psssp_answer_free(results[1]);
  psssp_demands_free(b);
  fixture_free(&f);
  return status;
}

static void the_papers_method_searches_only_its_base_cases(void **state) {
  (void)state;
  const char *families[] = {"grid",         "geometric",  "zero-weights",
                            "wide-weights", "components", "star"};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    assert_int_equal(
        solve_both(families[i], VERTICES, PSSSP_METHOD_PAPER, PSSSP_BOOSTER_ACCELERATED), PSSSP_OK);
  }
  assert_int_equal(solve_both("weighted-grid", 25, PSSSP_METHOD_PAPER, PSSSP_BOOSTER_MWU),
                   PSSSP_OK);
  assert_true(base_cases > 0);
}

static void the_stand_in_does_stop_a_search_of_the_whole_graph(void **state) {
  (void)state;
  assert_int_equal(solve_both("grid", VERTICES, PSSSP_METHOD_AUTO, PSSSP_BOOSTER_MWU),
                   PSSSP_BAD_INPUT);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_papers_method_searches_only_its_base_cases),
      cmocka_unit_test(the_stand_in_does_stop_a_search_of_the_whole_graph),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
