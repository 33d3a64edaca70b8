/* The unit of a graph's weights, and the constructors from arrays. */
#include "tests/support/test.h"

#include "spec/numbers/decimal_convert.h"
#include "spec/numbers/random.h"
#include "tests/support/reading.h"

#include <math.h>

static void assert_unit(const char *text, const int32_t *unit, int32_t exponent,
                        const char *expected) {
  transcript t;
  transcript_start(&t);
  graph *g = NULL;
  assert_ok(graph_read(text_source("g", text), &t.options, unit, &g, &t.error), &t.error);
  transcribe_graph(&t, g);
  assert_transcript(&t, text, expected);
  assert_int_equal(g->exponent, exponent);
  assert_int_equal(g->high == g->low, strstr(expected, "..") == NULL);
  psssp_graph_free(g);
}

static void exact_weights_get_the_coarsest_unit(void **state) {
  (void)state;
  assert_unit("0 1 1e-9\n1 2 1e-9\n0 2 1\n", NULL, -9, "0-1:0.000000001 0-2:1 1-2:0.000000001");
  assert_unit("0 1 300\n1 2 0\n2 3 1200.00\n", NULL, 2, "0-1:300 1-2:0 2-3:1200");
  assert_unit("0 1 1\n1 2 1e16\n", NULL, 0, "0-1:1 1-2:10000000000000000");
  assert_unit("0 1 0\n", NULL, 0, "0-1:0");
  assert_unit("0 1 1e-900\n", NULL, -900, "0-1:1e-900");
  /* The sum of these does not fit, but every distance does. */
  assert_unit("0 1 1\n0 2 5e17\n0 3 5e17\n0 4 5e17\n", NULL, 0,
              "0-1:1 0-2:500000000000000000 0-3:500000000000000000 0-4:500000000000000000");
}

static void outliers_do_not_crush_the_rest(void **state) {
  (void)state;
  assert_unit("0 1 1\n1 2 2\n0 2 1e30\n", NULL, 0,
              "0-1:1 0-2:1152921504606846976..inf 1-2:2 | too large");
  assert_unit("0 1 0.5\n1 2 1e30\n2 3 1e300\n", NULL, -1,
              "0-1:0.5 1-2:115292150460684697.6..inf 2-3:115292150460684697.6..inf | too large");
  assert_unit("0 1 1\n1 2 1e18\n2 3 1e18\n", NULL, 0,
              "0-1:1 1-2:1000000000000000000..inf 2-3:1000000000000000000..inf | too large");
  /* Here the outlier is the light one. */
  assert_unit("0 1 1e-30\n1 2 5\n2 3 5\n", NULL, -17,
              "0-1:0..0.00000000000000001 1-2:5 2-3:5 | intervals");
}

static void rounding_is_outward(void **state) {
  (void)state;
  assert_unit("0 1 0.12345678901234567890123\n", NULL, -18,
              "0-1:0.123456789012345678..0.123456789012345679 | intervals");
  assert_unit("0 1 1.00000000000000000000001\n", NULL, -18,
              "0-1:1..1.000000000000000001 | intervals");
  assert_unit("0 1 1.25\n1 2 3\n", &(int32_t){0}, 0, "0-1:1..2 1-2:3");
  assert_unit("0 1 1.25\n1 2 3\n", &(int32_t){-5}, -5, "0-1:1.25 1-2:3");
  assert_unit("0 1 1\n1 2 3\n", &(int32_t){-18}, -18, "0-1:1 1-2:1.152921504606846976..inf");
}

/* On a path the forest bound is the diameter itself, so one more digit must not fit. */
static void twelve_decades_keep_every_digit_that_fits(void **state) {
  (void)state;
  enum { M = 500 };
  int32_t vertex[M + 1] = {0};
  double weight[M];
  for (int32_t e = 0; e < M; e++) {
    vertex[e + 1] = e + 1;
    weight[e] = pow(10, (double)(random_bits(4, 0, (uint64_t)e) >> 11) * 0x1p-53 * 12 - 6);
  }
  graph *g = NULL;
  assert_int_equal(psssp_graph_from_edges(M + 1, M, vertex, vertex + 1, weight, &g, NULL),
                   PSSSP_OK);
  int64_t length = 0;
  for (int32_t e = 0; e < M; e++) {
    assert_in_range(g->high[e] - g->low[e], 0, 1);
    assert_true(decimal_to_double(g->low[e], g->exponent) <= weight[e]);
    assert_true(decimal_to_double(g->high[e], g->exponent) >= weight[e]);
    length += g->high[e];
  }
  assert_in_range(length, LENGTH_LIMIT / 10, LENGTH_LIMIT);
  psssp_graph_free(g);
}

static void arrays_make_graphs(void **state) {
  (void)state;
  const int32_t tail[] = {2, 0, 1, 1};
  const int32_t head[] = {1, 1, 2, 1};
  graph *g[3] = {NULL};
  psssp_graph_from_edges(4, 4, tail, head, (double[]){0.3, 0.1, 0.2, 9}, &g[0], NULL);
  psssp_graph_from_integers(4, 4, tail, head, (int64_t[]){3, 1, 2, 9}, -1, &g[1], NULL);
  psssp_graph_from_edges(4, 4, tail, head, NULL, &g[2], NULL);
  for (int i = 0; i < 3; i++) {
    transcript t;
    transcript_start(&t);
    transcribe_graph(&t, g[i]);
    assert_transcript(&t, "arrays", i < 2 ? "0-1:0.1 1-2:0.2 3" : "0-1:1 1-2:1 3");
  }
  int32_t heads[2];
  double weights[2];
  psssp_graph_copy_edges(g[1], NULL, heads, weights);
  assert_true(heads[0] == 1 && heads[1] == 2 && weights[0] == 0.1 && weights[1] == 0.2);
  for (int i = 0; i < 3; i++) {
    psssp_graph_free(g[i]);
  }
}

static void bad_arrays_are_refused(void **state) {
  (void)state;
  const int32_t end[] = {0, 1};
  graph *g = NULL;
  const psssp_status statuses[] = {
      psssp_graph_from_edges(2, 1, end, end + 1, (double[]){NAN}, &g, NULL),
      psssp_graph_from_edges(2, 1, end, end + 1, (double[]){-1}, &g, NULL),
      psssp_graph_from_edges(1, 1, end, end + 1, NULL, &g, NULL),
      psssp_graph_from_edges(-1, 0, NULL, NULL, NULL, &g, NULL),
      psssp_graph_from_edges(2, 1, NULL, NULL, NULL, &g, NULL),
      psssp_graph_from_edges(2, 1, end, end + 1, NULL, NULL, NULL),
      psssp_graph_from_integers(2, 1, end, end + 1, NULL, INT32_MAX, &g, NULL)};
  for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++) {
    assert_int_equal(statuses[i], PSSSP_BAD_INPUT);
  }
  assert_null(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(exact_weights_get_the_coarsest_unit),
      cmocka_unit_test(outliers_do_not_crush_the_rest),
      cmocka_unit_test(rounding_is_outward),
      cmocka_unit_test(twelve_decades_keep_every_digit_that_fits),
      cmocka_unit_test(arrays_make_graphs),
      cmocka_unit_test(bad_arrays_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
