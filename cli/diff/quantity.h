/* Exact comparison of numbers in different units. It rests on GMP and shares nothing with the
 * kernel's arithmetic, so that each is a check on the other. */
#ifndef PSSSP_CLI_DIFF_QUANTITY_H
#define PSSSP_CLI_DIFF_QUANTITY_H

#include "spec/numbers/decimal_convert.h"

#include <stdio.h> /* before gmp.h, which then declares its functions on streams */

#include <gmp.h>

/* digits * 10^exponent */
typedef struct quantity {
  int128 digits;
  int32_t exponent;
} quantity;

static inline quantity quantity_of_factor(factor claim) {
  return (quantity){claim.digits, claim.exponent};
}

static inline double quantity_double(quantity q) { return decimal_to_double(q.digits, q.exponent); }

/* 1 + eps, rounded up to 18 places, for eps from 0 to 9. */
quantity one_plus(double eps);

/* a > b, and a > times * b. */
bool exceeds(quantity a, quantity b);
bool exceeds_multiple(quantity a, quantity times, quantity b);

void integer_set(mpz_t integer, int128 value);
void rational_set(mpq_t rational, quantity q);

/* For a message: printf("%s", spelled(q).text). */
typedef struct spelling {
  char text[DECIMAL_TEXT_SIZE];
} spelling;
spelling spelled(quantity q);

#endif
