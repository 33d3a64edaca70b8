/* From a flow between neighbouring cells to a plan whose parcels travel nearly straight.
 *
 * In the plane, parcels keep their order from left to right, so their routes never cross. In space
 * each edge takes the parcels that have fallen farthest behind along it. */
#ifndef PSSSP_FAST_TRANSPORT_STREAMLINES_H
#define PSSSP_FAST_TRANSPORT_STREAMLINES_H

#include "fast/flow/grid/pyramid/settle.h"
#include "spec/answer/plan.h"

/* The places to leave before a padded flow's first, filled with zeros. */
int64_t streamlines_margin(const int32_t size[AXES]);

/* The flow is padded, and loses its cycles. NULL if memory ran out. */
parcel *streamlines_follow(const exact_flow *flow, int64_t *count);

#endif
