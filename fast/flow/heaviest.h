/* A spanning forest of the edges with the largest steps, to within a factor of 1.5. */
#ifndef PSSSP_FAST_FLOW_HEAVIEST_H
#define PSSSP_FAST_FLOW_HEAVIEST_H

#include "fast/flow/leaves.h"

/* Adds its edges to `forest`, ready for peeling. Returns their count. scratch has n + m entries,
 * and lists them after the first n. */
int32_t heaviest_forest(const graph *g, const float *step, leaf_state *forest, int32_t *scratch);

#endif
