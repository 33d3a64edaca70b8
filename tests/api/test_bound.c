/* Measured factors against GMP: never below the fraction, and above it by under a digit. */
#include "api/bound.h"
#include "oracle/check/units.h"
#include "spec/numbers/random.h"
#include "tests/support/test.h"

#include <gmp.h>

static int128 draw(uint64_t stream, uint64_t index) {
  uint128 bits = (uint128)random_bits(1, stream, index) << 64 | random_bits(2, stream, index);
  return (int128)(bits >> (2 + random_below(3, stream, index, 126))) + 1;
}

static bool gmp_covers(factor value, int128 above, int128 below) {
  mpz_t left;
  mpz_t right;
  mpz_t power;
  mpz_inits(left, right, power, NULL);
  mpz_import(left, 1, 1, sizeof above, 0, 0, &above);
  mpz_import(right, 1, 1, sizeof below, 0, 0, &below);
  mpz_ui_pow_ui(power, 10, (unsigned long)(value.exponent < 0 ? -value.exponent : value.exponent));
  mpz_mul_si(right, right, value.digits);
  mpz_ptr smaller_unit = value.exponent < 0 ? left : right;
  mpz_mul(smaller_unit, smaller_unit, power);
  bool covers = mpz_cmp(left, right) <= 0;
  mpz_clears(left, right, power, NULL);
  return covers;
}

static factor cover_of(int128 above, int128 below) {
  bound running = bound_from((factor){0, 0});
  bound_cover(&running, above, below);
  return running.value;
}

static void a_cover_is_the_least_of_twelve_digits(void **state) {
  (void)state;
  for (uint64_t i = 0; i < 20000; i++) {
    int128 above = draw(0, i);
    int128 below = draw(1, i);
    factor cover = cover_of(above, below);
    if (cover.digits < 0) {
      assert_false(gmp_covers((factor){999999999999, 6}, above, below));
      continue;
    }
    assert_true(gmp_covers(cover, above, below));
    while (cover.digits <= 100000000000 && cover.exponent > -FACTOR_PLACES) {
      cover = (factor){10 * cover.digits, cover.exponent - 1};
    }
    assert_false(gmp_covers((factor){cover.digits - 1, cover.exponent}, above, below));
  }
}

static void assert_factor(factor value, int64_t digits, int32_t exponent) {
  factor expected = {digits, exponent};
  assert_true(factor_at_most(value, expected) && factor_at_most(expected, value));
}

static void short_decimals_are_met_exactly(void **state) {
  (void)state;
  assert_factor(cover_of(3, 10), 3, -1);
  assert_factor(cover_of(1000, 1), 1, 3);
  assert_factor(cover_of(1, 3), 333333333334, -12);
  assert_factor(cover_of(((int128)1 << 100) + 1, (int128)1 << 100), 100000000001, -11);
  assert_factor(cover_of(0, 0), 0, 0);
  assert_factor(cover_of(1, 0), -1, 0);
}

static void eps_means_its_shortest_decimal(void **state) {
  (void)state;
  assert_factor(factor_of_eps(0.3), 3, -1);
  assert_factor(factor_of_eps(250), 25, 1);
  assert_factor(factor_of_eps(2.5e-18), 2, -18);
  assert_factor(factor_of_eps(1e-300), 0, 0);
  assert_factor(factor_of_eps(1e300), 999999999999999999, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_cover_is_the_least_of_twelve_digits),
                                     cmocka_unit_test(short_decimals_are_met_exactly),
                                     cmocka_unit_test(eps_means_its_shortest_decimal)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
