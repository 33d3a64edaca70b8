#include "oracle/kernel/shares.h"

#include "oracle/kernel/level.h"

#define HALF_RANGE INT64_C(4611686018427387904) /* 2^62 */

verdict kernel_check_copies(int32_t n, const int64_t *demand, const int64_t *potential,
                            int64_t count, const vertex_copy *copy, uint64_t *scratch) {
  if (n < 0 || count < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  levels_start(scratch, n);
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant agree: CopiesAgree(n, potential, copy, i);
      loop invariant level:
        \forall integer x; 0 <= x < n ==> scratch[x] == LEVEL + Copied(copy, x, i);
      loop assigns i, scratch[0 .. n - 1];
      loop variant count - i; */
  for (int64_t i = 0; i < count; i++) {
    int32_t v = copy[i].vertex;
    if (v < 0 || v >= n) {
      return verdict_reject(KERNEL_BAD_SIZE, -1);
    }
    if (copy[i].potential != potential[v]) {
      return verdict_reject(KERNEL_COPY_DIFFERS, v);
    }
    if (copy[i].share < -MASS_LIMIT || copy[i].share > MASS_LIMIT || !can_shift(scratch[v])) {
      return verdict_reject(KERNEL_DEMAND_RANGE, v);
    }
    scratch[v] = shifted(scratch[v], copy[i].share);
  }
  return levels_meet(scratch, demand, n);
}

/*@ predicate IsHalfRange(total a) = -HALF_RANGE <= a.high < HALF_RANGE; */

/* Two such totals can be added. */
/*@ terminates \true;
    assigns \nothing;
    ensures exact: \result <==> IsHalfRange(a); */
static bool is_half_range(total a) { return -HALF_RANGE <= a.high && a.high < HALF_RANGE; }

verdict kernel_check_claims(int32_t count, const flow_claim *share, flow_claim whole) {
  if (count < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  total lower = total_from(0);
  total upper = total_from(0);
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant sums: Value(lower) == Lowers(share, i) && Value(upper) == Uppers(share, i);
      loop assigns i, lower, upper;
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    if (!is_half_range(lower) || !is_half_range(share[i].lower) || !is_half_range(upper) ||
        !is_half_range(share[i].upper)) {
      return verdict_reject(KERNEL_BAD_SIZE, -1);
    }
    lower = total_add(lower, share[i].lower);
    upper = total_add(upper, share[i].upper);
  }
  if (!total_at_most(whole.lower, lower)) {
    return verdict_reject(KERNEL_LOWER_CLAIM, -1);
  }
  if (!total_at_most(upper, whole.upper) || whole.upper.high < 0) {
    return verdict_reject(KERNEL_UPPER_CLAIM, -1);
  }
  return total_within_gap(whole.upper, whole.gap, whole.lower)
             ? verdict_accept()
             : verdict_reject(KERNEL_FLOW_GAP, -1);
}
