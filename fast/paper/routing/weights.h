/* The weights of a routing's rows, for multiplicative weights, with no exact search.
 *
 * A row weighs at least the mean distance to its successors, so |Rb| is at least the optimum. Each
 * distance starts as the path in a minimum spanning forest, and passes inside its cell shorten it.
 */
#ifndef PSSSP_FAST_PAPER_ROUTING_WEIGHTS_H
#define PSSSP_FAST_PAPER_ROUTING_WEIGHTS_H

#include "fast/paper/routing/routing.h"

/* By row. The routing's graph has positive weights. */
int64_t *routing_weights(const routing *r, pool *arrays, const context *run);

#endif
