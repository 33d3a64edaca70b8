/* The reduction of Klein and Subramanian: shortest paths under any weights, from independent calls
 * on graphs whose weights have a polynomial range.
 *
 * The heaviest edge on the way to a vertex in a minimum spanning tree is within a factor n of its
 * distance. That sorts the vertices into bands. For each band, edges far lighter than its distances
 * are contracted, and those heavier than all of them are dropped. */
#ifndef PSSSP_FAST_PAPER_ROUNDING_SCALES_H
#define PSSSP_FAST_PAPER_ROUNDING_SCALES_H

#include "fast/paper/rounding/ts_to_sssp.h"

/* As ts_to_sssp, for a request that wants every vertex, and real edges. */
psssp_status sssp_by_scales(const sssp_request *request, sssp_estimate *estimate, pool *arrays,
                            context *run);

#endif
