/* Exact repair: from any real vectors to a feasible integer pair, keeping the best seen. */
#ifndef PSSSP_FAST_FLOW_REPAIR_H
#define PSSSP_FAST_FLOW_REPAIR_H

#include "fast/flow/instance.h"
#include "spec/numbers/int128.h"

#include <math.h>

typedef struct repairer {
  const flow_instance *instance;
  flow_pair *best;
  int128 lower; /* the value of best->potential */
  int128 upper; /* the cost of best->flow; negative while there is none */
} repairer;

/* Unless the pair is valid already, sets its potential to zero. */
repairer repairer_start(const flow_instance *instance, flow_pair *best, bool valid);

/* Offers the largest feasible potential below this one, improved vertex by vertex.
 *
 * Dividing by the worst violation would also give a feasible one, but one bad edge would then
 * spoil the whole bound. The envelope moves only the vertices near it. */
psssp_status repair_potential(repairer *repair, const double *potential, context *run);

/* Offers flow * unit, with what it fails to deliver routed over a spanning forest of the largest
 * steps, which are the light edges that carry much. With unit 0 the offer is always taken. */
psssp_status repair_flow(repairer *repair, const float *flow, double unit, const float *step,
                         context *run);

/* Both, side by side when there are threads for it. */
psssp_status repair_pair(repairer *repair, const double *potential, const float *flow, double unit,
                         const float *step, context *run);

/* Clamps to LENGTH_LIMIT, and takes NaN as 0. */
static inline int64_t repair_round(double value) {
  return fabs(value) < (double)LENGTH_LIMIT ? (int64_t)value
                                            : ((value > 0) - (value < 0)) * LENGTH_LIMIT;
}

#endif
