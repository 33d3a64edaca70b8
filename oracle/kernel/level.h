/* Running sums of masses, one for each vertex, in an unsigned scratch array. */
#ifndef PSSSP_KERNEL_LEVEL_H
#define PSSSP_KERNEL_LEVEL_H

#include "oracle/kernel/verdict.h"
#include "spec/numbers/number.h"

#include <stdbool.h>

/* What a vertex has received so far is stored above this level, as it may be negative. */
#define LEVEL UINT64_C(9223372036854775808) /* 2^63 */

/*@ predicate AreMasses(int64_t *a, integer k) =
      \forall integer i; 0 <= i < k ==> -MASS_LIMIT <= a[i] <= MASS_LIMIT; */

/*@ requires fits: amount != INT64_MIN && 0 <= level + amount <= UINT64_MAX;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == level + amount; */
static inline uint64_t shifted(uint64_t level, int64_t amount) {
  return amount < 0 ? level - (uint64_t)-amount : level + (uint64_t)amount;
}

/*@ terminates \true;
    assigns \nothing;
    ensures exact: \result <==> MASS_LIMIT <= level <= UINT64_MAX - MASS_LIMIT; */
static inline bool can_shift(uint64_t level) {
  return (uint64_t)MASS_LIMIT <= level && level <= UINT64_MAX - (uint64_t)MASS_LIMIT;
}

/*@ requires scratch: 0 <= n && \valid(level + (0 .. n - 1));
    terminates \true;
    assigns level[0 .. n - 1];
    ensures level: \forall integer x; 0 <= x < n ==> level[x] == LEVEL; */
static inline void levels_start(uint64_t *level, int32_t n) {
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant level: \forall integer x; 0 <= x < v ==> level[x] == LEVEL;
      loop assigns v, level[0 .. n - 1];
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    level[v] = LEVEL;
  }
}

/*@ requires readable: 0 <= n && \valid_read(level + (0 .. n - 1));
    requires demand: \valid_read(demand + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures met: Accepted(\result) ==>
      AreMasses(demand, n) && \forall integer x; 0 <= x < n ==> level[x] == LEVEL + demand[x]; */
static inline verdict levels_meet(const uint64_t *level, const int64_t *demand, int32_t n) {
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant masses: AreMasses(demand, v);
      loop invariant met: \forall integer x; 0 <= x < v ==> level[x] == LEVEL + demand[x];
      loop assigns v;
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    if (demand[v] < -MASS_LIMIT || demand[v] > MASS_LIMIT) {
      return verdict_reject(KERNEL_DEMAND_RANGE, v);
    }
    if (level[v] != shifted(LEVEL, demand[v])) {
      return verdict_reject(KERNEL_DEMAND_UNMET, v);
    }
  }
  return verdict_accept();
}

#endif
