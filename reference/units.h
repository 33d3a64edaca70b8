/* Finer units, for answers that are not whole numbers in the instance's own. */
#ifndef PSSSP_REFERENCE_UNITS_H
#define PSSSP_REFERENCE_UNITS_H

#include "spec/model/graph.h"
#include "spec/model/memory.h"

/* Writes each value times 10^d and returns d, the greatest up to `digits` that keeps the sum of
 * the absolute values within `room`, or else 0. */
int32_t ref_refine_values(const int64_t *value, int64_t count, int32_t digits, int64_t room,
                          int64_t *refined);

/* g in a unit up to `digits` decimal places finer. Its weights belong to the pool. */
graph ref_refine_graph(const graph *g, int32_t digits, pool *scratch);

#endif
