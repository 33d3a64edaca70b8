/* Exact repair: from any real vectors to a feasible integer pair, keeping the best seen.
 * This is what the booster asks of a repair; its caller chooses how it is done. */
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
repairer repairer_start(const flow_instance *instance, flow_pair *best, bool valid,
                        const context *run);

/* Neither half need be feasible, or even finite. */
typedef struct rough_pair {
  const double *potential;
  const float *flow; /* in units of mass_unit */
  double mass_unit;
  const float *step; /* by edge: largest on the light edges that carry much */
} rough_pair;

typedef struct repair_method {
  void *state;
  /* Makes each half feasible, and keeps it in the repairer if it is the best so far. Leaves a
   * valid pair there. */
  psssp_status (*offer)(void *state, repairer *repair, const rough_pair *rough, context *run);
} repair_method;

/* Clamps to LENGTH_LIMIT, and takes NaN as 0. */
static inline int64_t repair_round(double value) {
  return fabs(value) < (double)LENGTH_LIMIT ? (int64_t)value
                                            : ((value > 0) - (value < 0)) * LENGTH_LIMIT;
}

#endif
