/* Exact arithmetic past 64 bits, on limbs, since Frama-C cannot parse __int128. */
#ifndef PSSSP_KERNEL_WIDE_H
#define PSSSP_KERNEL_WIDE_H

#include "spec/model/number.h"

#include <stdbool.h>

/* 2^63 - 2^58: running sums stop short of 2^127 by the largest term that can follow. */
#define TOTAL_HIGH_LIMIT INT64_C(8935141660703064064)

/* A claimed factor. A denominator of 0 claims no bound at all. */
typedef struct ratio {
  uint64_t numerator;
  uint64_t denominator;
} ratio;

static inline total total_from(int64_t a) { return (total){(uint64_t)a, a < 0 ? -1 : 0}; }

static inline total total_add(total a, total b) {
  uint64_t room = UINT64_MAX - b.low;
  if (a.low <= room) {
    return (total){a.low + b.low, a.high + b.high};
  }
  return (total){a.low - room - 1, a.high + b.high + 1};
}

static inline total total_negate(total a) {
  if (a.low == 0) {
    return (total){0, -a.high};
  }
  return (total){UINT64_MAX - a.low + 1, -1 - a.high};
}

static inline bool total_at_most(total a, total b) {
  return a.high < b.high || (a.high == b.high && a.low <= b.low);
}

/* Whether a product of a mass and a length can be added safely. */
static inline bool total_has_room(total a) {
  return -TOTAL_HIGH_LIMIT <= a.high && a.high < TOTAL_HIGH_LIMIT;
}

static inline int64_t magnitude(int64_t a) { return a < 0 ? -a : a; }

total total_product(int64_t a, int64_t b);

/* Whether a <= bound * b, for a and b of 0 or more. */
bool total_within(total a, ratio bound, total b);

/* Whether upper <= (1 + gap) lower, for upper of 0 or more. */
bool total_within_gap(total upper, ratio gap, total lower);

#endif
