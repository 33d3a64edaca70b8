/* What only a C caller can get wrong when certifying. tests/python tries other solvers' answers. */
#include "tests/support/test.h"

#include <math.h>

static const int32_t tail[] = {0, 1};
static const int32_t head[] = {1, 2};
static const double amount[] = {2, 2};
static psssp_error error;

typedef struct path {
  psssp_graph *g;
  psssp_demands *b;
} path;

static path path_of(int32_t directed, const double *demand) {
  path made;
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.directed = directed;
  assert_ok(psssp_graph_build(3, 2, tail, head, NULL, &options, &made.g, &error), &error);
  assert_ok(psssp_demands_from_array(made.g, demand, NULL, &made.b, &error), &error);
  return made;
}

static void path_free(path made) {
  psssp_demands_free(made.b);
  psssp_graph_free(made.g);
}

static psssp_status certify(path on, int64_t count, const int32_t *to, psssp_answer **found) {
  return psssp_certify_flow(on.g, on.b, count, tail, to, amount, NULL, NULL, found, &error);
}

static void bad_arguments_are_no_verdict(void **state) {
  (void)state;
  path p = path_of(0, (double[]){-2, 0, 2});
  psssp_answer *found = NULL;
  assert_int_equal(certify(p, -1, head, &found), PSSSP_BAD_INPUT);
  assert_int_equal(certify(p, 2, NULL, &found), PSSSP_BAD_INPUT);
  assert_int_equal(certify(p, 2, (int32_t[]){1, 3}, &found), PSSSP_BAD_INPUT);
  assert_int_equal(certify(p, 2, head, NULL), PSSSP_BAD_INPUT);
  assert_int_equal(certify((path){p.g, NULL}, 2, head, &found), PSSSP_BAD_INPUT);
  assert_int_equal(certify((path){NULL, p.b}, 2, head, &found), PSSSP_BAD_INPUT);
  assert_int_equal(psssp_certify_distances(p.g, tail, 1, NULL, NULL, &found, NULL),
                   PSSSP_BAD_INPUT);
  assert_int_equal(psssp_certify_distances(p.g, NULL, 0, (double[]){0, 1, 2}, NULL, &found, NULL),
                   PSSSP_BAD_INPUT);
  assert_null(found);
  path_free(p);
}

static void only_an_adopted_answer_has_a_rounding(void **state) {
  (void)state;
  path p = path_of(1, (double[]){-2, 0, 2});
  psssp_answer *theirs = NULL;
  psssp_answer *ours = NULL;
  assert_ok(certify(p, 2, head, &theirs), &error);
  assert_ok(psssp_flow(p.g, p.b, NULL, &ours, &error), &error);
  assert_true(psssp_answer_figure(theirs, PSSSP_UPPER) == 4);
  assert_true(psssp_answer_figure(theirs, PSSSP_ROUNDING) == 0);
  assert_true(isnan(psssp_answer_figure(ours, PSSSP_ROUNDING)));
  psssp_answer_free(theirs);
  psssp_answer_free(ours);
  path_free(p);
}

static void demands_out_of_balance_get_their_cut(void **state) {
  (void)state;
  path p = path_of(1, (double[]){-2, 0, 3});
  psssp_answer *found = NULL;
  assert_int_equal(certify(p, 2, head, &found), PSSSP_INFEASIBLE);
  assert_int_equal(psssp_answer_kind(found), PSSSP_KIND_CUT);
  psssp_answer_free(found);
  path_free(p);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(bad_arguments_are_no_verdict),
      cmocka_unit_test(only_an_adopted_answer_has_a_rounding),
      cmocka_unit_test(demands_out_of_balance_get_their_cut),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
