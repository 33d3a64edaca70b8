/* An instance in another unit: weights round outward, and demands never round. */
#include "oracle/check/units.h"
#include "tests/support/test.h"

#include <string.h>

static void assert_ends(int64_t low, int64_t high, int32_t exponent, int64_t expected_low,
                        int64_t expected_high) {
  graph g = {.n = 3, .m = 2, .low = (int64_t[]){0, low}, .high = (int64_t[]){0, high}};
  pool arrays = {0};
  graph view = graph_in_unit(&g, exponent, &arrays);
  assert_true(view.low[0] == 0 && view.high[0] == 0);
  assert_int_equal(view.low[1], expected_low);
  assert_int_equal(view.high[1], expected_high);
  pool_release(&arrays);
}

static void weights_round_outward(void **state) {
  (void)state;
  assert_ends(15, 15, -2, 1500, 1500);
  assert_ends(15, 16, -1, 150, 160);
  assert_ends(15, 15, 1, 1, 2);
  assert_ends(20, 20, 1, 2, 2);
  assert_ends(-1, -1, 1, -1, -1);
  assert_ends(15, 15, 4000, 0, 1);
  assert_ends(2, 2, -18, LENGTH_LIMIT, LENGTH_INFINITE);
  assert_ends(1, 1, -4000, LENGTH_LIMIT, LENGTH_INFINITE);
  assert_ends(LENGTH_LIMIT, LENGTH_INFINITE, 18, 1, LENGTH_INFINITE);
}

static void demands_convert_exactly_or_not_at_all(void **state) {
  (void)state;
  graph g = {.n = 2, .first_id = 7};
  demands b = {2, (int64_t[]){-30, 30}, .exponent = 0};
  pool arrays = {0};
  const int64_t *amount = NULL;
  psssp_error error;
  assert_ok(demands_in_unit(&g, &b, 1, &arrays, &amount, &error), &error);
  assert_true(amount[0] == -3 && amount[1] == 3);
  assert_ok(demands_in_unit(&g, &b, -2, &arrays, &amount, &error), &error);
  assert_true(amount[0] == -3000 && amount[1] == 3000);
  assert_int_equal(demands_in_unit(&g, &b, -17, &arrays, &amount, &error), PSSSP_REJECTED);
  assert_int_equal(demands_in_unit(&g, &b, 2, &arrays, &amount, &error), PSSSP_REJECTED);
  assert_non_null(strstr(error.message, "vertex 7: its demand -30"));
  b.amount[0] = INT64_MIN;
  assert_int_equal(demands_in_unit(&g, &b, 1, &arrays, &amount, &error), PSSSP_REJECTED);
  pool_release(&arrays);
}

static void assert_ratio(factor value, uint64_t numerator, uint64_t denominator) {
  ratio exact;
  assert_true(factor_ratio(value, &exact));
  assert_int_equal(exact.numerator, numerator);
  assert_int_equal(exact.denominator, denominator);
}

static void factors_convert_exactly_or_not_at_all(void **state) {
  (void)state;
  assert_ratio((factor){25, -2}, 25, 100);
  assert_ratio((factor){25, 2}, 2500, 1);
  assert_ratio((factor){1, -FACTOR_PLACES}, 1, FACTOR_LIMIT);
  assert_ratio((factor){0, FACTOR_PLACES}, 0, 1);
  assert_ratio(FACTOR_UNBOUNDED, 1, 0);
  ratio exact;
  assert_false(factor_ratio((factor){1, -FACTOR_PLACES - 1}, &exact));
  assert_false(factor_ratio((factor){1, FACTOR_PLACES}, &exact));
  assert_false(factor_ratio((factor){INT64_MAX, 3}, &exact));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(factors_convert_exactly_or_not_at_all),
                                     cmocka_unit_test(weights_round_outward),
                                     cmocka_unit_test(demands_convert_exactly_or_not_at_all)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
