/* A first basis for a dense graph: each supplier in turn fills its nearest receivers. */
#ifndef PSSSP_FAST_FLOW_DENSE_SHIPMENT_H
#define PSSSP_FAST_FLOW_DENSE_SHIPMENT_H

#include "fast/flow/dense/sieve.h"
#include "fast/flow/exact/basis.h"

/* Rehangs a star that has just been planted. If every supplier has an arc to every receiver, no
 * flow is left to pass through the centre. scratch has an entry for each vertex. */
void ship_greedily(const sieve *arcs, basis *star, int64_t *scratch);

#endif
