/* From a booster's real vectors to a feasible integer pair, in polylogarithmic depth.
 *
 * The potential is lowered for a bounded number of passes, which leaves it nearly feasible, and is
 * then divided by its steepest slope. The flow's residual goes over a spanning forest. */
#ifndef PSSSP_FAST_PAPER_BOOST_REPAIRS_H
#define PSSSP_FAST_PAPER_BOOST_REPAIRS_H

#include "fast/flow/repair.h"
#include "fast/graph/forest.h"

/* Past 2^124 it is no more than a lower bound. */
int128 cost_of_flow(const graph *g, const int64_t *flow, const context *run);

/* Of a valid pair. */
repairer bounds_of(const flow_instance *instance, flow_pair *pair, const context *run);

/* Whether upper <= (1 + eps) lower, with room for the rounding of both and of the claim. */
static inline bool gap_within(const repairer *bounds, double eps) {
  return (double)(bounds->upper - bounds->lower) <= 0.999 * eps * (double)bounds->lower;
}

/* Makes labels of at most LENGTH_LIMIT in absolute value feasible. A slope of up to 1 + slack costs
 * no pass, and that share of the value. */
void make_feasible(const graph *g, double slack, int64_t *label, pool *arrays, const context *run);

/* Each of these overwrites its vector, and keeps the result if it is the best so far. The flow is
 * at most LENGTH_LIMIT on each edge. eps is the gap that the pair is meant for. */
void offer_potential(repairer *repair, double eps, int64_t *label, pool *arrays,
                     const context *run);
void offer_flow(repairer *repair, const forest *trees, int64_t *flow, pool *arrays,
                const context *run);

/* Both, for the accelerated booster, whose pair must hold a valid flow. */
repair_method parallel_repairs(double *eps);

#endif
