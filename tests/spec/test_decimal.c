/* Exact decimals, judged by GMP's rationals and by the C library's conversions. */
#include "tests/support/test.h"

#include "spec/numbers/decimal_convert.h"
#include "spec/numbers/random.h"

#include <float.h>
#include <gmp.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static decimal parsed(const char *text) {
  decimal value;
  assert_true(decimal_parse(text, strlen(text), &value));
  return value;
}

static void only_numbers_parse(void **state) {
  (void)state;
  static const char *const bad[] = {
      "",       "-",       ".",     "e5",  "1e",
      "1e+",    "1.2.3",   " 1",    "1 ",  "--1",
      "1e1001", "1e-1001", "1e2.5", "0x1", "1e99999999999999999999999"};
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
    decimal value;
    assert_false(decimal_parse(bad[i], strlen(bad[i]), &value));
  }
  assert_int_equal(decimal_compare(parsed("5."), parsed("+.5E1")), 0);
  assert_false(parsed("-0.0e7").negative);
  assert_true(decimal_compare(parsed("1.00000000000000000001"), parsed("1")) > 0);
  assert_true(decimal_compare(parsed("0"), parsed("1e-900")) < 0);
}

static void assert_rounds_to(uint64_t result, const char *digits, int shift, bool up) {
  mpz_t value;
  mpz_t power;
  mpz_init_set_str(value, digits, 10);
  mpz_init(power);
  mpz_ui_pow_ui(power, 10, (unsigned long)abs(shift));
  (shift >= 0 ? mpz_mul : up ? mpz_cdiv_q : mpz_fdiv_q)(value, value, power);
  assert_int_equal(result,
                   mpz_cmp_ui(value, 10000000000000000000U) >= 0 ? UINT64_MAX : mpz_get_ui(value));
  mpz_clears(value, power, NULL);
}

/* The proof gives the safe direction; this adds that the rounding is also the closest. */
static void rounding_is_tight(void **state) {
  (void)state;
  for (uint64_t trial = 0; trial < 20000; trial++) {
    char digits[32] = "";
    int length = 1 + (int)(random_bits(1, 0, trial) % 30);
    for (int i = 0; i < length; i++) {
      digits[i] = "0000099991234567"[random_bits(2, trial, (uint64_t)i) % (trial % 2 ? 16 : 9)];
    }
    int whole = (int)(random_bits(1, 1, trial) % (uint64_t)(length + 1));
    int power = (int)(random_bits(1, 2, trial) % 21) - 10;
    int unit = (int)(random_bits(1, 3, trial) % 51) - 25;
    char text[64];
    (void)snprintf(text, sizeof text, "%.*s.%se%d", whole, digits, digits + whole, power);
    int shift = power - (length - whole) - unit;
    assert_rounds_to(decimal_floor(parsed(text), unit), digits, shift, false);
    assert_rounds_to(decimal_ceiling(parsed(text), unit), digits, shift, true);
  }
}

static void assert_prints(int128 digits, int32_t exponent, const char *expected) {
  char text[DECIMAL_TEXT_SIZE];
  assert_int_equal(decimal_print(text, digits, exponent), strlen(expected));
  assert_string_equal(text, expected);
  assert_true(decimal_to_double(digits, exponent) == strtod(expected, NULL));
}

static void printing_is_exact(void **state) {
  (void)state;
  assert_prints(0, -5, "0");
  assert_prints(-25, -3, "-0.025");
  assert_prints(12, 2, "1200");
  assert_prints(1500, -2, "15");
  assert_prints(1050, -2, "10.5");
  assert_prints(250, -61, "25e-60");
  assert_prints(-1, 41, "-1e41");
  assert_prints(
      (int128)((uint128)1 << 127), -78,
      "-0.000000000000000000000000000000000000000170141183460469231731687303715884105728");
}

static void assert_shortest(double x) {
  decimal value;
  assert_true(decimal_from_double(x, &value));
  value = decimal_reduced(value);
  assert_true(decimal_to_double(value.digits, value.exponent) == x);
  for (uint64_t shorter = value.digits / 10; shorter <= value.digits / 10 + 1; shorter++) {
    assert_true(value.digits < 10 || decimal_to_double(shorter, value.exponent + 1) != x);
  }
  char text[64];
  (void)snprintf(text, sizeof text, "%.*e", decimal_decade(value) - value.exponent - 1, x);
  assert_true(strtod(text, NULL) != x || decimal_compare(parsed(text), value) == 0);
}

static void doubles_become_their_shortest_decimal(void **state) {
  (void)state;
  for (int power = -1074; power < 1024; power++) {
    assert_shortest(ldexp(1, power));
  }
  for (uint64_t trial = 0; trial < 30000; trial++) {
    uint64_t bits = random_bits(3, 0, trial);
    assert_shortest(ldexp((double)(bits >> 11 | 1), (int)(bits % 120) - 110));
    assert_shortest(decimal_to_double((bits >> 40) + 1, (int)(bits % 20) - 18));
  }
  assert_shortest(DBL_MAX);
  decimal value;
  assert_false(decimal_from_double(NAN, &value) || decimal_from_double(INFINITY, &value));
  assert_true(decimal_from_double(-0.0, &value) && !value.negative);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(only_numbers_parse),
      cmocka_unit_test(rounding_is_tight),
      cmocka_unit_test(printing_is_exact),
      cmocka_unit_test(doubles_become_their_shortest_decimal),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
