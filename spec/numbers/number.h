/* The exact numbers that instances and answers are made of, and their ranges. */
#ifndef PSSSP_SPEC_NUMBERS_NUMBER_H
#define PSSSP_SPEC_NUMBERS_NUMBER_H

#include <stdint.h>

/* Weights, finite distances and |potentials| stay within this, so a few can be added safely. */
#define LENGTH_LIMIT INT64_C(1152921504606846976) /* 2^60 */

/* The distance of an unreachable vertex, and the upper end of a weight too large for its unit. */
#define LENGTH_INFINITE INT64_MAX

/* The sum of all |demands|, and each |flow|, stay within this. */
#define MASS_LIMIT INT64_C(2305843009213693952) /* 2^61 */

/* A claimed factor: digits * 10^exponent, or no bound at all when digits is negative. */
typedef struct factor {
  int64_t digits;
  int32_t exponent;
} factor;

/* A sum of products: high * 2^64 + low. int128.h has the arithmetic. */
typedef struct total {
  uint64_t low;
  int64_t high;
} total;

#endif
