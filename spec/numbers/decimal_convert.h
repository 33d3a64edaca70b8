/* Exact decimals to text, and to and from doubles and integers. The locale plays no part. */
#ifndef PSSSP_SPEC_NUMBERS_DECIMAL_CONVERT_H
#define PSSSP_SPEC_NUMBERS_DECIMAL_CONVERT_H

#include "spec/base/span.h"
#include "spec/numbers/decimal.h"
#include "spec/numbers/int128.h"

/* Room for any printed number and its NUL. */
#define DECIMAL_TEXT_SIZE 88

/* Writes digits * 10^exponent exactly, with a NUL, and returns the length. The form is plain, as
 * in "-0.025" or "1200", unless that needs over 40 zeros of padding: then it is as in "25e-60".
 * With exponent 0 it writes at most 41 bytes, and at most 21 for a 64-bit value. */
size_t decimal_print(char *text, int128 digits, int32_t exponent);

/* For 0 to 38 places. */
int128 power_of_ten(int32_t places);

/* The least number of six significant digits that is at least digits * 10^exponent, which is 0 or
 * more. */
factor factor_above(int128 digits, int32_t exponent);

/* The double nearest to digits * 10^exponent. */
double decimal_to_double(int128 digits, int32_t exponent);

/* The nearest double that is not below it or, unless upward, not above it. */
double decimal_to_double_toward(int128 digits, int32_t exponent, bool upward);

/* The shortest decimal that reads back as x, and the nearest such. False if x is not finite. */
bool decimal_from_double(double x, decimal *value);

static inline decimal decimal_from_integer(int64_t digits, int32_t exponent) {
  return (decimal){.digits = digits < 0 ? -(uint64_t)digits : (uint64_t)digits,
                   .exponent = digits == 0 ? 0 : exponent,
                   .negative = digits < 0};
}

/* Reads all of text as [-] digits. False if it is anything else or does not fit. */
bool integer_parse(span text, int64_t *value);

/* The same number with no zero at the end of its digits, unless it is truncated. */
decimal decimal_reduced(decimal value);

/* The d with 10^(d - 1) <= magnitude < 10^d, for a value that is not zero. */
int32_t decimal_decade(decimal value);

/* Negative, zero or positive as the magnitude of a is below, at or above that of b.
 * Two truncated values that agree in 19 digits count as equal. */
int decimal_compare(decimal a, decimal b);

#endif
