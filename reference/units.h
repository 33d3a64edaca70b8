/* Finer units, for answers that are not whole numbers in the instance's own. */
#ifndef PSSSP_REFERENCE_UNITS_H
#define PSSSP_REFERENCE_UNITS_H

#include "reference/contracts.acsl"
#include "spec/model/memory.h"

/* Writes each value times 10^d and returns d, the greatest up to `digits` that keeps the sum of
 * the absolute values within `room`, or else 0. */
/*@ requires arrays: \valid_read(value + (0 .. count - 1)) && \valid(refined + (0 .. count - 1));
    requires ranges: 0 <= digits <= 18 && \forall integer i; 0 <= i < count ==> value[i] >
   INT64_MIN; assigns refined[0 .. count - 1]; ensures digits: 0 <= \result <= digits; ensures
   scaled: \forall integer i; 0 <= i < count ==> refined[i] == value[i] * \pow(10, \result); */
int32_t ref_refine_values(const int64_t *value, int64_t count, int32_t digits, int64_t room,
                          int64_t *refined);

/* g in a unit up to `digits` decimal places finer. Its weights belong to the pool. */
/*@ requires graph: Graph(g) && 0 <= digits <= 18 && \valid(scratch);
    ensures unit: g->exponent - digits <= \result.exponent <= g->exponent; */
graph ref_refine_graph(const graph *g, int32_t digits, pool *scratch);

#endif
