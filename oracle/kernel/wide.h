/* Exact arithmetic past 64 bits, on limbs, since Frama-C cannot parse __int128. */
#ifndef PSSSP_KERNEL_WIDE_H
#define PSSSP_KERNEL_WIDE_H

#include "spec/model/number.h"

#include <stdbool.h>

/* A claimed factor. A denominator of 0 claims no bound at all. */
typedef struct ratio {
  uint64_t numerator;
  uint64_t denominator;
} ratio;

/* Whether a <= bound * b, for a and b of 0 or more. */
bool total_within(total a, ratio bound, total b);

#endif
