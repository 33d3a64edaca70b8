/* Changes of unit: weights round outward, and demands and factors convert exactly or not at all.
 * Scaled(a, e) is the real number a * 10^e. */
#ifndef PSSSP_KERNEL_RESCALE_H
#define PSSSP_KERNEL_RESCALE_H

#include "oracle/kernel/verdict.h"
#include "oracle/kernel/wide.h"
#include "spec/numbers/decimal.h"

/* A factor is below 10^18, and has at most 18 decimals and 18 significant digits. */
#define FACTOR_PLACES 18
#define FACTOR_LIMIT INT64_C(1000000000000000000)

/*@ // A negative end stays negative, for kernel_check_graph to refuse.
    predicate IsLowerEnd(integer end, integer unit, integer old, integer from) =
      end < 0 || Scaled(end, unit) <= Scaled(old, from);

    predicate IsUpperEnd(integer end, integer unit, integer old, integer from) =
      end < 0 || end == LENGTH_INFINITE ||
      old != LENGTH_INFINITE && Scaled(old, from) <= Scaled(end, unit);

    predicate IsSame(integer amount, integer unit, integer old, integer from) =
      (old < 0 ? amount <= 0 : 0 <= amount) && Scaled(\abs(amount), unit) == Scaled(\abs(old),
   from);

    predicate Convertible(int64_t *old, int64_t *fresh, integer k) =
      \valid_read(old + (0 .. k - 1)) && \valid(fresh + (0 .. k - 1)) &&
      \separated(old + (0 .. k - 1), fresh + (0 .. k - 1)); */

/* These take m ends of weights from units of 10^from to units of 10^unit. */
/*@ requires arrays: Convertible(old, low, m);
    terminates \true;
    assigns low[0 .. m - 1];
    ensures holds: \forall integer e; 0 <= e < m ==> IsLowerEnd(low[e], unit, old[e], from); */
void kernel_lower_ends(int64_t m, const int64_t *old, int32_t from, int32_t unit, int64_t *low);

/*@ requires arrays: Convertible(old, high, m);
    terminates \true;
    assigns high[0 .. m - 1];
    ensures holds: \forall integer e; 0 <= e < m ==> IsUpperEnd(high[e], unit, old[e], from); */
void kernel_upper_ends(int64_t m, const int64_t *old, int32_t from, int32_t unit, int64_t *high);

/* Whether an array at hand, such as the lower ends, will serve as the upper ones. */
/*@ requires arrays: \valid_read(old + (0 .. m - 1)) && \valid_read(high + (0 .. m - 1));
    terminates \true;
    assigns \nothing;
    ensures holds: \result ==>
      \forall integer e; 0 <= e < m ==> IsUpperEnd(high[e], unit, old[e], from); */
bool kernel_are_upper_ends(int64_t m, const int64_t *old, int32_t from, int32_t unit,
                           const int64_t *high);

/* Accepts if each of the n amounts is a whole number, within MASS_LIMIT, of the new unit. */
/*@ requires arrays: Convertible(old, amount, n);
    terminates \true;
    assigns amount[0 .. n - 1];
    ensures same: Accepted(\result) ==>
      \forall integer v; 0 <= v < n ==> IsSame(amount[v], unit, old[v], from); */
verdict kernel_rescale_demands(int32_t n, const int64_t *old, int32_t from, int32_t unit,
                               int64_t *amount);

/* False if the factor is past the limits above. One that claims no bound has denominator 0. */
/*@ requires writable: \valid(exact);
    terminates \true;
    assigns *exact;
    ensures same: \result && 0 <= value.digits ==> 0 < exact->denominator &&
      exact->numerator == Scaled(value.digits, value.exponent) * exact->denominator; */
bool factor_ratio(factor value, ratio *exact);

#endif
