/* Bourgain's embedding against all the distances. */
#include "tests/support/reference_cases.h"

#include <math.h>
#include <stdlib.h>

/* With one trial, the random sets alone would leave many leaves of a star together. */
static void check_pairs(const graph *g) {
  context run = context_start(NULL, NULL);
  run.paper.embed_trials = 1;
  answer *result = answer_new(PSSSP_KIND_EMBEDDING, g);
  assert_int_equal(reference_engine.embed(g, result, &run), PSSSP_OK);
  int64_t dimensions = result->embedding.dimensions;
  assert_int_equal(dimensions, 2 * (int64_t)fmax(ceil(log2(g->n)), 1));
  const int64_t *x = result->embedding.coordinate;
  int64_t *d = all_distances(g, NULL);
  for (int32_t pair = 0; pair < g->n * g->n; pair++) {
    bool apart = false;
    for (int64_t i = 0; i < dimensions; i++) {
      int64_t gap = llabs(x[pair / g->n * dimensions + i] - x[pair % g->n * dimensions + i]);
      assert_true(gap <= d[pair]);
      apart = apart || gap > 0;
    }
    assert_true(d[pair] == LENGTH_INFINITE || apart == (d[pair] > 0));
  }
  test_free(d);
  psssp_answer_free(result);
}

static void coordinates_are_lipschitz_and_separate(void **state) {
  (void)state;
  for_each_family(40, check_pairs);
}

static void check_distortion(const graph *g) {
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_embed(&reference_engine, g, NULL, &result, &error), &error);
  assert_true(psssp_answer_figure(result, PSSSP_DISTORTION) <= 4 * log2(g->n + 1));
  psssp_answer_free(result);
}

static void distortion_is_logarithmic(void **state) {
  (void)state;
  for_each_family(64, check_distortion);
}

static void a_stopped_run_has_no_answer(void **state) {
  (void)state;
  graph *g = graph_of_family("grid", NULL, 9, 1);
  psssp_options options = stopping_options();
  answer *result = NULL;
  assert_int_equal(solve_embed(&reference_engine, g, &options, &result, NULL), PSSSP_STOPPED);
  assert_null(result);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(coordinates_are_lipschitz_and_separate),
      cmocka_unit_test(distortion_is_logarithmic),
      cmocka_unit_test(a_stopped_run_has_no_answer),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
