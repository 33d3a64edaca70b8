/* One pivot of the network simplex. It touches the chord's cycle and nothing else: no potential
 * is updated, so a pivot never pays for the size of the subtree that it moves. */
#ifndef PSSSP_FAST_FLOW_EXACT_PIVOT_H
#define PSSSP_FAST_FLOW_EXACT_PIVOT_H

#include "fast/flow/exact/basis.h"

typedef struct pivot_count {
  int64_t pivots;
  int64_t steps; /* edges walked */
} pivot_count;

/* If sending flow round chord c's cycle lowers the cost, sends the best amount, and exchanges
 * the chord with the edge that this empties. */
void pivot_on(basis *forest, int32_t c, pivot_count *count);

#endif
