#include "cli/diff/quantity.h"

#include <math.h>
#include <stdlib.h>

quantity one_plus(double eps) {
  enum { PLACES = 18 };
  decimal excess = {0};
  decimal_from_double(eps, &excess);
  return (quantity){(int128)INT64_C(1000000000000000000) + decimal_ceiling(excess, -PLACES),
                    -PLACES};
}

void integer_set(mpz_t integer, int128 value) {
  total limbs = total_of(value);
  mpz_set_si(integer, limbs.high);
  mpz_mul_2exp(integer, integer, 64);
  mpz_add_ui(integer, integer, limbs.low);
}

void rational_set(mpq_t rational, quantity q) {
  integer_set(mpq_numref(rational), q.digits);
  mpz_ui_pow_ui(mpq_denref(rational), 10, (unsigned long)abs(q.exponent));
  if (q.exponent > 0) {
    mpz_mul(mpq_numref(rational), mpq_numref(rational), mpq_denref(rational));
    mpz_set_ui(mpq_denref(rational), 1);
  }
  mpq_canonicalize(rational);
}

bool exceeds(quantity a, quantity b) {
  return a.exponent == b.exponent ? a.digits > b.digits : exceeds_multiple(a, (quantity){1, 0}, b);
}

bool exceeds_multiple(quantity a, quantity times, quantity b) {
  int32_t shift = times.exponent + b.exponent - a.exponent;
  /* Doubles settle all but near ties, and their error here is far below the margin. */
  if (abs(shift) < 100) {
    double left = (double)a.digits;
    double right = (double)times.digits * (double)b.digits * pow(10, shift);
    if (fabs(left - right) > 1e-9 * fabs(left)) {
      return left > right;
    }
  }
  mpz_t left;
  mpz_t right;
  mpz_t scale;
  mpz_inits(left, right, scale, NULL);
  integer_set(left, a.digits);
  integer_set(right, b.digits);
  integer_set(scale, times.digits);
  mpz_mul(right, right, scale);
  mpz_ui_pow_ui(scale, 10, (unsigned long)abs(shift));
  mpz_ptr coarser = shift > 0 ? right : left;
  mpz_mul(coarser, coarser, scale);
  bool greater = mpz_cmp(left, right) > 0;
  mpz_clears(left, right, scale, NULL);
  return greater;
}

spelling spelled(quantity q) {
  spelling result;
  decimal_print(result.text, q.digits, q.exponent);
  return result;
}
