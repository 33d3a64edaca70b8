/* Exact arithmetic past 64 bits, on limbs, since Frama-C cannot parse __int128. */
#ifndef PSSSP_KERNEL_WIDE_H
#define PSSSP_KERNEL_WIDE_H

#include "spec/numbers/number.h"

#include <stdbool.h>

/* 2^63 - 2^58: running sums stop short of 2^127 by the largest term that can follow. */
#define TOTAL_HIGH_LIMIT INT64_C(8935141660703064064)

/* A claimed factor. A denominator of 0 claims no bound at all. */
typedef struct ratio {
  uint64_t numerator;
  uint64_t denominator;
} ratio;

#define LIMB 18446744073709551616 /* 2^64, for annotations */

/*@ logic integer Value(total a) = a.high * LIMB + a.low;

    predicate Fits(integer a) = INT64_MIN * LIMB <= a < (INT64_MAX + 1) * LIMB;

    predicate HasRoom(integer a) = -TOTAL_HIGH_LIMIT * LIMB <= a < TOTAL_HIGH_LIMIT * LIMB;

    logic real Factor(ratio bound) = (real)bound.numerator / bound.denominator;

    predicate Within(integer a, ratio bound, integer b) =
      a * bound.denominator <= bound.numerator * b;

    predicate WithinGap(integer upper, ratio gap, integer lower) =
      gap.denominator == 0 || Within(upper - lower, gap, lower); */

/*@ terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == a; */
static inline total total_from(int64_t a) {
  return a < 0 ? (total){UINT64_MAX - (uint64_t)(-1 - a), -1} : (total){(uint64_t)a, 0};
}

/*@ requires fits: Fits(Value(a) + Value(b)) && a.high + b.high >= INT64_MIN;
    terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == Value(a) + Value(b); */
static inline total total_add(total a, total b) {
  uint64_t room = UINT64_MAX - b.low;
  if (a.low <= room) {
    return (total){a.low + b.low, a.high + b.high};
  }
  return (total){a.low - room - 1, a.high + b.high + 1};
}

/*@ requires fits: Fits(-Value(a));
    terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == -Value(a); */
static inline total total_negate(total a) {
  if (a.low == 0) {
    return (total){0, -a.high};
  }
  return (total){UINT64_MAX - a.low + 1, -1 - a.high};
}

/*@ terminates \true;
    assigns \nothing;
    ensures exact: \result <==> Value(a) <= Value(b); */
static inline bool total_at_most(total a, total b) {
  return a.high < b.high || (a.high == b.high && a.low <= b.low);
}

/* Whether a product of a mass and a length can be added safely. */
/*@ terminates \true;
    assigns \nothing;
    ensures exact: \result <==> HasRoom(Value(a)); */
static inline bool total_has_room(total a) {
  return -TOTAL_HIGH_LIMIT <= a.high && a.high < TOTAL_HIGH_LIMIT;
}

/*@ requires fits: a != INT64_MIN;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == \abs(a); */
static inline int64_t magnitude(int64_t a) { return a < 0 ? -a : a; }

/*@ requires fits: a != INT64_MIN && b != INT64_MIN;
    terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == a * b;
    ensures small: -MASS_LIMIT <= a <= MASS_LIMIT && -LENGTH_LIMIT <= b <= LENGTH_LIMIT ==>
      -MASS_LIMIT * LENGTH_LIMIT <= Value(\result) <= MASS_LIMIT * LENGTH_LIMIT;
    ensures sign: 0 <= a && 0 <= b ==> 0 <= Value(\result); */
total total_product(int64_t a, int64_t b);

/* Whether a <= bound * b, for a and b of 0 or more. */
/*@ requires nonnegative: 0 <= Value(a) && 0 <= Value(b);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> Within(Value(a), bound, Value(b)); */
bool total_within(total a, ratio bound, total b);

/* Whether upper <= (1 + gap) lower, for upper of 0 or more. */
/*@ requires nonnegative: 0 <= Value(upper);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> WithinGap(Value(upper), gap, Value(lower)); */
bool total_within_gap(total upper, ratio gap, total lower);

#endif
