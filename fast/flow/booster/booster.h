/* The accelerated booster: restarted primal-dual steps, reweighted at each restart, that turn
 * a rough inverse of the Laplacian into a flow-potential pair of any gap. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_BOOSTER_H
#define PSSSP_FAST_FLOW_BOOSTER_BOOSTER_H

#include "fast/flow/preconditioner.h"
#include "fast/flow/repair.h"

typedef struct booster_settings {
  double eps;
  repair_method repairs;
  double certify_below; /* an estimated gap under which every epoch ends with a repair */
  int32_t epoch;        /* iterations between restarts; a weaker M wants more */
  double gain; /* the steps are about gain |f| / w; a weaker M wants less, and 0 is cautious */
  int64_t max_iterations;
  int64_t patience; /* iterations to wait for the gap to fall by a third; 0: no limit */
  /* Go by the estimated gap: repair only when that promises success, and give up as soon as it
   * falls slowly. */
  bool hasty;
  const partition *split; /* NULL: the booster makes its own */
  int128 settled_cost;    /* of a part of the instance solved elsewhere; counts in both bounds */
} booster_settings;

/* Starts from a warm pair, which need not be feasible, and never returns worse than a valid one.
 * Out of iterations or patience, it returns PSSSP_STOPPED without run->stopping. */
psssp_status booster_solve(const flow_instance *instance, const preconditioner *inverse,
                           const booster_settings *settings, flow_pair *pair, context *run);

#endif
