/* What an integer flow costs and a gap proves, for the solvers that round their own pairs. */
#ifndef PSSSP_FAST_PAPER_BOOST_BOUNDS_H
#define PSSSP_FAST_PAPER_BOOST_BOUNDS_H

#include "fast/flow/repair.h"

double cost_of_flow(const graph *g, const int64_t *flow);

/* Whether upper <= (1 + eps) lower, with room for the rounding of both and of the claim. */
static inline bool gap_within(double lower, double upper, double eps) {
  return upper - lower <= 0.999 * eps * lower;
}

#endif
