/* Products are built from 32-bit halves, so that no step overflows. */
#include "oracle/kernel/wide.h"

#define HALF UINT64_C(4294967296) /* 2^32 */

typedef struct two_limbs {
  uint64_t low;
  uint64_t high;
} two_limbs;

typedef struct three_limbs {
  uint64_t low;
  uint64_t middle;
  uint64_t high;
} three_limbs;

/*@ logic integer Value2(two_limbs a) = a.high * LIMB + a.low;
    logic integer Value3(three_limbs a) = (a.high * LIMB + a.middle) * LIMB + a.low; */

/*@ terminates \true;
    assigns \nothing;
    ensures exact: a == \result.high * HALF + \result.low && \result.low < HALF; */
static two_limbs halves(uint64_t a) { return (two_limbs){a % HALF, a / HALF}; }

/*@ requires halves: a < HALF && b < HALF;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == a * b;
    ensures small: \result <= (HALF - 1) * (HALF - 1); */
static uint64_t half_product(uint64_t a, uint64_t b) { return a * b; }

/*@ terminates \true;
    assigns \nothing;
    ensures exact: Value2(\result) == a * b; */
static two_limbs limb_product(uint64_t a, uint64_t b) {
  two_limbs x = halves(a);
  two_limbs y = halves(b);
  two_limbs bottom = halves(half_product(x.low, y.low));
  two_limbs left = halves(half_product(x.high, y.low) + bottom.high);
  two_limbs right = halves(half_product(x.low, y.high) + left.low);
  uint64_t top = half_product(x.high, y.high) + left.high + right.high;
  return (two_limbs){right.low * HALF + bottom.low, top};
}

total total_product(int64_t a, int64_t b) {
  two_limbs limbs = limb_product((uint64_t)magnitude(a), (uint64_t)magnitude(b));
  total size = {limbs.low, (int64_t)limbs.high};
  return (a < 0) == (b < 0) ? size : total_negate(size);
}

/*@ requires nonnegative: 0 <= Value(a);
    terminates \true;
    assigns \nothing;
    ensures exact: Value3(\result) == Value(a) * k; */
static three_limbs scale(total a, uint64_t k) {
  two_limbs bottom = limb_product(a.low, k);
  two_limbs top = limb_product((uint64_t)a.high, k);
  uint64_t room = UINT64_MAX - top.low;
  if (bottom.high <= room) {
    return (three_limbs){bottom.low, bottom.high + top.low, top.high};
  }
  return (three_limbs){bottom.low, bottom.high - room - 1, top.high + 1};
}

bool total_within(total a, ratio bound, total b) {
  three_limbs left = scale(a, bound.denominator);
  three_limbs right = scale(b, bound.numerator);
  if (left.high != right.high) {
    return left.high < right.high;
  }
  if (left.middle != right.middle) {
    return left.middle < right.middle;
  }
  return left.low <= right.low;
}

bool total_within_gap(total upper, ratio gap, total lower) {
  if (lower.high < 0) {
    /*@ assert gap.numerator * Value(lower) <= 0; */
    /*@ assert gap.denominator > 0 ==> (Value(upper) - Value(lower)) * gap.denominator > 0; */
    return gap.denominator == 0;
  }
  /*@ assert 0 <= gap.numerator * Value(lower); */
  /*@ assert Value(upper) <= Value(lower) ==>
        (Value(upper) - Value(lower)) * gap.denominator <= 0; */
  /*@ assert gap.denominator == 0 ==> Within(Value(upper) - Value(lower), gap, Value(lower)); */
  return total_at_most(upper, lower) ||
         total_within(total_add(upper, total_negate(lower)), gap, lower);
}
