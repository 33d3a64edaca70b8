/* Instances from the caller's arrays: matrices of costs, volumes, points, and prices. */
#include "tests/support/test.h"

#include "spec/graph/space.h"
#include "spec/numbers/decimal_convert.h"
#include "tests/support/reading.h"

#include <math.h>

enum { ROWS = 30, COLUMNS = 50, COSTS = ROWS * COLUMNS };

static psssp_error error;

/* Each interval must be the one that the cost's shortest decimal gives. */
static void assert_costs(const double *cost, bool exact, int32_t unit) {
  graph *g = NULL;
  demands *b = NULL;
  assert_ok(psssp_transport_instance(ROWS, COLUMNS, NULL, NULL, cost, NULL, &g, &b, &error),
            &error);
  assert_true(g->directed && g->m == COSTS && (g->high == g->low) == exact);
  assert_int_equal(g->exponent, unit);
  for (int e = 0; e < COSTS; e++) {
    decimal value;
    assert_true(decimal_from_double(cost[e], &value));
    assert_int_equal(graph_find_edge(g, e / COLUMNS, ROWS + e % COLUMNS), e);
    assert_int_equal(g->low[e], decimal_interval(value, unit).low);
    assert_int_equal(g->high[e], decimal_interval(value, unit).high);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void costs_stand_for_their_decimals(void **state) {
  (void)state;
  static double cost[4][COSTS];
  for (int e = 0; e < COSTS; e++) {
    cost[0][e] = e % 97;
    cost[1][e] = e / 1000.0;
    cost[2][e] = e % 3 == 0 ? nextafter(e / 200.0, e % 2 * 10) : fabs(9.99 * sin(e));
    cost[3][e] = e * 1e-30 + 1e-30 / 3;
  }
  assert_costs(cost[0], true, 0);
  assert_costs(cost[1], true, -3);
  assert_costs(cost[2], false, -14);
  cost[0][7] = 0x1p53 - 1;
  assert_costs(cost[0], true, 0);
  assert_costs(cost[3], false, -43);
}

static void assert_transport(const double *from, const double *to, const double *cost,
                             psssp_read_options options, const char *expected) {
  transcript t;
  transcript_start_with(&t, options);
  graph *g = NULL;
  demands *b = NULL;
  transcribe_failure(&t,
                     psssp_transport_instance(1, 2, from, to, cost, &t.options, &g, &b, &t.error));
  if (g != NULL && options.unbalanced > 0) {
    transcribe_graph(&t, g);
  } else if (g != NULL) {
    transcribe_demands(&t, b);
  }
  assert_transcript(&t, "a matrix", expected);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

static void transport_takes_masses_and_a_price(void **state) {
  (void)state;
  const psssp_read_options plain = {0};
  const double cost[] = {3, 4};
  assert_transport(NULL, NULL, cost, plain, "-1 0.5 0.5");
  assert_transport((double[]){1}, NULL, cost, plain, "-1 0.5 0.5");
  assert_transport(NULL, (double[]){0.25, 0.75}, cost, plain, "-1 0.25 0.75");
  assert_transport((double[]){9}, NULL, cost, (psssp_read_options){.unbalanced = 0.5},
                   "0-1:3 0-2:4 0-(outside):0.5 1-(outside):0.5 2-(outside):0.5 (outside)-0:0.5 "
                   "(outside)-1:0.5 (outside)-2:0.5");
  assert_transport(NULL, NULL, (double[]){1, -1}, plain, "error: row 0 and column 1");
  assert_transport(NULL, NULL, (double[]){NAN, 1}, plain, "error: must be finite");
  assert_transport(NULL, NULL, NULL, plain, "error: NULL");
  assert_transport(NULL, NULL, cost, (psssp_read_options){.neighbours = 8}, "error: only images");
}

static psssp_status volume_with(psssp_read_options options, graph **g) {
  static const double mass[24] = {1};
  psssp_image *image = NULL;
  demands *b = NULL;
  options.size = sizeof options;
  assert_ok(psssp_image_from_shape(3, (int32_t[]){2, 3, 4}, mass, &image, &error), &error);
  psssp_status status = psssp_image_instance(image, image, &options, g, &b, &error);
  psssp_demands_free(b);
  psssp_image_free(image);
  return status;
}

static void a_space_has_the_finest_unit(void **state) {
  (void)state;
  graph *g = NULL;
  psssp_read_options options = {
      .metric = PSSSP_METRIC_EUCLIDEAN, .spacing = {2, 1.0 / 3, 0}, .unbalanced = 7};
  assert_ok(volume_with(options, &g), &error);
  const int64_t low[] = {200000000, 33333333, 100000000};
  const int64_t high[] = {200000000, 33333334, 100000000};
  assert_true(g->n == 25 && g->m == 0 && g->exponent == -8 && g->spaced);
  assert_memory_equal(g->space->cells.low, low, sizeof low);
  assert_memory_equal(g->space->cells.high, high, sizeof high);
  assert_int_equal(g->space->price_low, 700000000);
  psssp_graph_free(g);
  options.spacing[1] = 1e-12;
  assert_int_equal(volume_with(options, &g), PSSSP_OUT_OF_RANGE);
}

static void a_volume_has_faces_or_all_neighbours(void **state) {
  (void)state;
  graph *g = NULL;
  assert_ok(volume_with((psssp_read_options){.spacing = {5, 3, 2}}, &g), &error);
  assert_int_equal(g->m, 12 + 16 + 18);
  assert_int_equal(g->low[graph_find_edge(g, 0, 12)], 5);
  assert_int_equal(g->low[graph_find_edge(g, 0, 4)], 3);
  psssp_graph_free(g);
  assert_ok(volume_with((psssp_read_options){.neighbours = 8}, &g), &error);
  assert_int_equal(g->m, (4 * 7 * 10 - 24) / 2);
  assert_int_equal(g->low[graph_find_edge(g, 0, 17)], 1732050808);
  psssp_graph_free(g);
  assert_int_equal(volume_with((psssp_read_options){.neighbours = 16}, &g), PSSSP_BAD_INPUT);
  assert_null(g);
}

static void bad_arrays_are_refused(void **state) {
  (void)state;
  const double x[] = {1, INFINITY};
  psssp_image *image = NULL;
  psssp_points *points = NULL;
  assert_int_equal(psssp_image_from_shape(4, (int32_t[]){1, 1, 1, 1}, x, &image, NULL),
                   PSSSP_BAD_INPUT);
  assert_int_equal(psssp_image_from_shape(3, (int32_t[]){2000, 2000, 2000}, x, &image, NULL),
                   PSSSP_BAD_INPUT);
  assert_int_equal(psssp_points_from_array(0, 2, x, NULL, &points, NULL), PSSSP_BAD_INPUT);
  assert_int_equal(psssp_points_from_array(1, 2, x, NULL, &points, &error), PSSSP_BAD_INPUT);
  assert_non_null(strstr(error.message, "coordinate 1 of point 0 is infinite"));
  assert_true(image == NULL && points == NULL);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(costs_stand_for_their_decimals),
                                     cmocka_unit_test(transport_takes_masses_and_a_price),
                                     cmocka_unit_test(a_space_has_the_finest_unit),
                                     cmocka_unit_test(a_volume_has_faces_or_all_neighbours),
                                     cmocka_unit_test(bad_arrays_are_refused)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
