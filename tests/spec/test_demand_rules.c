/* The frozen rules for demands. Stored certificates rely on these very integers, so a change that
 * breaks a case here is wrong, however sensible it looks. */
#include "tests/support/test.h"

#include "spec/demands/drift.h"
#include "tests/support/reading.h"

#include <math.h>

static const char PATH[] = "0 1\n1 2\n";
static const char PAIRS[] = "0 1\n2 3\n";

/* With from NULL, `to` holds signed demands. */
static void assert_demands(const char *edges, const char *from, const char *to, bool normalize,
                           const char *expected) {
  transcript t;
  transcript_start(&t);
  t.options.normalize = normalize;
  graph *g = graph_of_text(edges);
  demands *b = NULL;
  input_source source = text_source("b", to);
  psssp_status status =
      from == NULL ? demands_read(g, source, &t.options, &b, &t.error)
                   : masses_read(g, text_source("a", from), source, &t.options, &b, &t.error);
  assert_true((b != NULL) == (status == PSSSP_OK));
  transcribe_failure(&t, status);
  if (b != NULL) {
    transcribe_demands(&t, b);
    assert_int_equal(b->drift != NULL && b->drift->announced,
                     strstr(t.warnings, "demands: ") != NULL);
  }
  assert_transcript(&t, to, expected);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void assert_signed(const char *edges, const char *text, const char *expected) {
  assert_demands(edges, NULL, text, false, expected);
}

static void exact_demands_stay_exact(void **state) {
  (void)state;
  assert_signed(PATH, "0 0.1\n1 0.2\n2 -0.3\n", "0.1 0.2 -0.3");
  assert_signed(PATH, "2 1e30\n0 -1e30\n",
                "-1000000000000000000000000000000 0 "
                "1000000000000000000000000000000");
  assert_signed(PATH, "0 0\n", "0 0 0");
  assert_signed(PATH, "", "0 0 0 | lists no vertex");
  assert_signed(PAIRS, "0 1\n1 -1\n2 2\n3 -2\n", "1 -1 2 -2");
  assert_signed(PATH, "0 1\n0 2\n1 -3\n", "3 -3 0 | b:2: vertex \"0\" is listed again");
  assert_demands(PATH, "0 3\n1 1\n", "1 2\n2 2\n", false, "-3 1 2");
}

static void small_imbalances_are_spread(void **state) {
  (void)state;
  assert_signed("0 1\n", "0 0.20000000298\n1 -0.2\n", "0.2 -0.2 | imbalance of 0.00000000298");
  assert_signed(PATH, "0 -1000002\n1 3000000\n2 -2000001\n", "-1000000 3000000 -2000000 | of 3");
  assert_signed(PATH, "0 1000000\n1 -999999\n", "999999 -999999 0 | of 1");
  assert_demands(PATH, "0 5000000\n", "0 5000001\n", false, "0 0 0 | of 1");
}

static void larger_ones_are_infeasible(void **state) {
  (void)state;
  assert_signed("0 1\n", "0 2\n1 -1\n", "infeasible: vertex 0 are out of balance by 1:");
  assert_signed(PATH, "0 999999\n1 -999998\n", "infeasible: by 1:");
  assert_signed(PAIRS, "0 1\n3 -1\n", "infeasible: component of vertex 0");
  assert_signed(PAIRS, "0 1e9\n1 -1e9\n3 -1\n", "infeasible: component of vertex 3");
}

static void long_numbers_are_rounded_toward_zero(void **state) {
  (void)state;
  assert_signed(PATH, "0 1.00000000000000000099\n1 -0.5\n2 -0.50000000000000000099\n",
                "1 -0.5 -0.5");
  assert_signed(PAIRS, "0 1e18\n1 -1e18\n2 2.5\n3 -2.5\n",
                "1000000000000000000 -1000000000000000000 2 -2");
  assert_signed(
      PAIRS, "0 1e19\n1 -1e19\n2 9\n",
      "10000000000000000000 -10000000000000000000 0 0 | rounded 1 amounts to multiples of 1e1");
  /* Rounding unbalances the second component by far more than a millionth. */
  assert_signed("0 1\n2 3\n3 4\n", "0 1e18\n1 -1e18\n2 1.5\n3 1.5\n4 -3\n",
                "1000000000000000000 -1000000000000000000 1 1 -2");
}

static void normalizing_gives_each_side_mass_one(void **state) {
  (void)state;
  assert_demands(PATH, NULL, "0 -7\n1 1\n2 3\n", true, "-1 0.25 0.75");
  assert_demands(PATH, "0 1\n1 1\n2 1\n", "0 1e-40\n", true,
                 "0.666666666666666667 -0.333333333333333333 -0.333333333333333334");
  assert_demands(PATH, NULL, "0 1\n", true, "error: no mass is sent");
  assert_demands(PAIRS, "0 1\n2 1\n", "1 1\n3 2\n", true, "infeasible: component of vertex 0");
}

static void files_are_read_as_tables(void **state) {
  (void)state;
  const char *names = "\"New York\",Reno\nReno,x\n";
  assert_signed(names,
                "Demand;Node\n2,5;New York\n\xe2\x88\x92"
                "2,5;Reno\n",
                "2.5 -2.5 0");
  assert_signed(names, "New York\t+1\nx\t-1\n", "1 0 -1");
  assert_signed(PATH, "0 2,5\n1 -2,5\n", "2.5 -2.5 0");
  assert_signed(PATH, "0.0,2\n1.0,-2\n", "2 -2 0");
  assert_signed(PATH, "0 1\n9 -1\n",
                "error: b:2: the graph has no vertex \"9\"; its ids lie from 0 to 2");
  assert_signed(names, "newyork 1\n", "error: it has \"New York\"");
  assert_signed(PATH, "0 nan\n1 1\n", "error: b:1: demand \"nan\"");
  assert_signed(PATH, "0,2,5\n1,-2,5\n", "error: a decimal comma needs quotes");
  assert_signed(PATH, "1\n-1\n0\n", "error: too few fields");
  assert_demands(PATH, "0 -1\n", "1 -1\n", false, "error: a:1: mass \"-1\" is negative");
}

static void arrays_and_min_files_follow_the_same_rules(void **state) {
  (void)state;
  graph *g = graph_of_text("p min 3 2\nn 1 -0.1\nn 2 -0.2\nn 3 0.3\na 1 2 0 1 1\na 2 3 0 1 1\n");
  demands *b[4] = {NULL};
  psssp_demands_of_graph(g, NULL, &b[0], NULL);
  psssp_demands_from_array(g, (double[]){0.1, 0.2, -0.3}, NULL, &b[1], NULL);
  psssp_demands_from_integers(g, (int64_t[]){10, 20, -30}, -2, NULL, &b[2], NULL);
  psssp_demands_from_masses(g, (double[]){0, 1, 0.3}, (double[]){0.1, 1.2, 0}, NULL, &b[3], NULL);
  for (int i = 0; i < 4; i++) {
    assert_memory_equal(b[i]->amount, ((int64_t[]){1, 2, -3}), 3 * sizeof(int64_t));
    assert_int_equal(b[i]->exponent, -1);
    psssp_demands_free(b[i]);
  }
  const double bad[] = {0, NAN, 0, -1, 0};
  assert_int_equal(psssp_demands_from_array(g, bad, NULL, b, NULL), PSSSP_BAD_INPUT);
  assert_int_equal(psssp_demands_from_masses(g, bad + 2, bad + 2, NULL, b, NULL), PSSSP_BAD_INPUT);
  assert_int_equal(psssp_demands_from_array(NULL, bad, NULL, b, NULL), PSSSP_BAD_INPUT);
  assert_null(b[0]);
  psssp_graph_free(g);
}

static void assert_positions(const char *text, const char *expected) {
  transcript t;
  transcript_start(&t);
  graph *g = graph_of_text(PATH);
  double x[3];
  double y[3];
  psssp_status status = coordinates_read(g, text_source("c", text), &t.options, x, y, &t.error);
  transcribe_failure(&t, status);
  assert_transcript(&t, text, expected);
  assert_true(status != PSSSP_OK || (x[1] == -7.5 && y[1] == 4 && isnan(x[0]) && isnan(y[2])));
  psssp_graph_free(g);
}

static void coordinates_are_read_by_vertex(void **state) {
  (void)state;
  assert_positions("c x\np aux sp co 3\nv 1 -7.5 4\n", "");
  assert_positions("1 -7.5 4\n8 0 0\n", " | does not have");
  assert_positions("lat;lon;id\n4;-7,5;1\n", "");
  assert_positions("v 1 2 3\nw 1\n", "error: c:2:");
  assert_positions("8 0 0\n", "error: places no vertex");
  assert_positions("1 1e999 0\n", "error: too large");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(exact_demands_stay_exact),
      cmocka_unit_test(small_imbalances_are_spread),
      cmocka_unit_test(larger_ones_are_infeasible),
      cmocka_unit_test(long_numbers_are_rounded_toward_zero),
      cmocka_unit_test(normalizing_gives_each_side_mass_one),
      cmocka_unit_test(files_are_read_as_tables),
      cmocka_unit_test(arrays_and_min_files_follow_the_same_rules),
      cmocka_unit_test(coordinates_are_read_by_vertex),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
