/* Bringing labels nearer to distances, in a bounded number of parallel passes.
 *
 * In a pass each vertex picks the lower neighbour that offers it the least, and pointer doubling
 * then carries every label along those picks. So a gain travels any number of edges in log n
 * rounds. */
#ifndef PSSSP_FAST_GRAPH_PASSES_H
#define PSSSP_FAST_GRAPH_PASSES_H

#include "fast/graph/graphs.h"

/* Lowers each label[v] towards the least label[u] + (1 + slack) d(u, v), and never below it. Slack
 * absorbs small gains, so labels settle sooner. If they have not after 2 log n passes, it doubles,
 * three times at most. The weights are positive, and the labels at most LENGTH_TOO_LONG in absolute
 * value. */
void lower_in_passes(const graph *g, double slack, int64_t *label, pool *arrays,
                     const context *run);

#endif
