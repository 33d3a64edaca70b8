/* Finer units, for answers that are not whole numbers in the instance's own. */
#ifndef PSSSP_REFERENCE_BASE_UNITS_H
#define PSSSP_REFERENCE_BASE_UNITS_H

#include "reference/core/contracts.acsl"

/* Multiplies each value by 10^d and returns d, the greatest up to `digits` that keeps the sum of
 * the absolute values within `room`, or else 0. */
/*@ requires array: count >= 0 && \valid(value + (0 .. count - 1));
    requires ranges: digits >= 0 && room >= 0;
    assigns value[0 .. count - 1];
    ensures digits: 0 <= \result <= digits;
    ensures sign: \old(NotNegative(value, count)) ==> NotNegative(value, count);
    check ensures stated: \forall integer i; 0 <= i < count ==>
      value[i] == \old(value[i]) * \pow(10, \result); */
int32_t ref_refine_values(int64_t *value, int32_t count, int32_t digits, int64_t room);

/* g in a unit up to `digits` decimal places finer. */
/*@ requires graph: Instance(g, scratch) && Unit(g->exponent) && 0 <= digits <= 18;
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures graph: !scratch->failed ==> !\old(scratch->failed) && Instance(\result, scratch) &&
      \result->n == \old(g->n) && \result->m == \old(g->m);
    ensures unit: !scratch->failed ==>
      \old(g->exponent) - digits <= \result->exponent <= \old(g->exponent); */
const graph *ref_refine_graph(const graph *g, int32_t digits, pool *scratch);

#endif
