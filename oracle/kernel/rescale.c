#include "oracle/kernel/rescale.h"

/*@ terminates \true;
    assigns \nothing;
    ensures holds: IsLowerEnd(\result, unit, old, from); */
static int64_t lower_end(int64_t old, int32_t from, int32_t unit) {
  return old < 0 ? old : decimal_interval((decimal){(uint64_t)old, from, false, false}, unit).low;
}

/*@ terminates \true;
    assigns \nothing;
    ensures holds: IsUpperEnd(\result, unit, old, from); */
static int64_t upper_end(int64_t old, int32_t from, int32_t unit) {
  if (old < 0 || old == LENGTH_INFINITE) {
    return old;
  }
  uint64_t end = decimal_ceiling((decimal){(uint64_t)old, from, false, false}, unit);
  return end <= LENGTH_LIMIT ? (int64_t)end : LENGTH_INFINITE;
}

void kernel_lower_ends(int64_t m, const int64_t *old, int32_t from, int32_t unit, int64_t *low) {
  /*@ loop invariant range: 0 <= e && (e <= m || e == 0);
      loop invariant ends: \forall integer d; 0 <= d < e ==> IsLowerEnd(low[d], unit, old[d], from);
      loop assigns e, low[0 .. m - 1];
      loop variant m - e; */
  for (int64_t e = 0; e < m; e++) {
    low[e] = lower_end(old[e], from, unit);
  }
}

void kernel_upper_ends(int64_t m, const int64_t *old, int32_t from, int32_t unit, int64_t *high) {
  /*@ loop invariant range: 0 <= e && (e <= m || e == 0);
      loop invariant ends: \forall integer d; 0 <= d < e ==> IsUpperEnd(high[d], unit, old[d],
     from); loop assigns e, high[0 .. m - 1]; loop variant m - e; */
  for (int64_t e = 0; e < m; e++) {
    high[e] = upper_end(old[e], from, unit);
  }
}

bool kernel_are_upper_ends(int64_t m, const int64_t *old, int32_t from, int32_t unit,
                           const int64_t *high) {
  /*@ loop invariant range: 0 <= e;
      loop invariant ends: \forall integer d; 0 <= d < e ==> IsUpperEnd(high[d], unit, old[d],
     from); loop assigns e; loop variant m - e; */
  for (int64_t e = 0; e < m; e++) {
    if (high[e] != upper_end(old[e], from, unit)) {
      return false;
    }
  }
  return true;
}

/* Returns INT64_MIN if the unit cannot express the amount. */
/*@ terminates \true;
    assigns \nothing;
    ensures same: \result != INT64_MIN ==> IsSame(\result, unit, old, from); */
static int64_t same_amount(int64_t old, int32_t from, int32_t unit) {
  if (old == INT64_MIN) {
    return INT64_MIN;
  }
  decimal value = {(uint64_t)magnitude(old), from, false, false};
  uint64_t size = decimal_floor(value, unit);
  if (size > MASS_LIMIT || size != decimal_ceiling(value, unit)) {
    return INT64_MIN;
  }
  return old < 0 ? -(int64_t)size : (int64_t)size;
}

verdict kernel_rescale_demands(int32_t n, const int64_t *old, int32_t from, int32_t unit,
                               int64_t *amount) {
  /*@ loop invariant range: 0 <= v && (v <= n || v == 0);
      loop invariant same: \forall integer u; 0 <= u < v ==> IsSame(amount[u], unit, old[u], from);
      loop assigns v, amount[0 .. n - 1];
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    int64_t same = same_amount(old[v], from, unit);
    if (same == INT64_MIN) {
      return verdict_reject(KERNEL_DEMAND_RANGE, v);
    }
    amount[v] = same;
  }
  return verdict_accept();
}

bool factor_ratio(factor value, ratio *exact) {
  if (value.digits < 0) {
    *exact = (ratio){1, 0};
    return true;
  }
  if (value.exponent < -FACTOR_PLACES || value.exponent > FACTOR_PLACES) {
    return false;
  }
  uint64_t numerator = (uint64_t)value.digits;
  uint64_t denominator = 1;
  int32_t k = 0;
  /*@ loop invariant range: 0 <= k && (k == 0 || k <= value.exponent);
      loop invariant up: numerator == Scaled(value.digits, k);
      loop assigns k, numerator;
      loop variant value.exponent - k; */
  for (; k < value.exponent && numerator < FACTOR_LIMIT; k++) {
    numerator *= 10;
  }
  /*@ loop invariant range: 0 < denominator && (k <= 0 || k <= value.exponent);
      loop invariant down: numerator == Scaled(value.digits, k) * denominator;
      loop assigns k, denominator;
      loop variant k - value.exponent; */
  for (; k > value.exponent && denominator < FACTOR_LIMIT; k--) {
    /*@ assert 10 * Scaled(value.digits, k - 1) == Scaled(value.digits, k); */
    denominator *= 10;
  }
  *exact = (ratio){numerator, denominator};
  return k == value.exponent && numerator < FACTOR_LIMIT;
}
