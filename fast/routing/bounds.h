/* What an integer flow and potential prove, for the solvers that round their own. */
#ifndef PSSSP_FAST_ROUTING_BOUNDS_H
#define PSSSP_FAST_ROUTING_BOUNDS_H

#include "fast/flow/instance.h"

double cost_of_flow(const graph *g, const int64_t *flow);
double value_of_potential(const flow_instance *instance, const int64_t *potential);

/* Whether upper <= (1 + eps) lower, with room for the rounding of both and of the claim. */
static inline bool gap_within(double lower, double upper, double eps) {
  return upper - lower <= 0.999 * eps * lower;
}

#endif
