/* The accelerated booster: restarted primal-dual steps, reweighted at each restart, that turn
 * a rough inverse of the Laplacian into a flow-potential pair of any gap. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_H
#define PSSSP_FAST_FLOW_BOOSTER_H

#include "fast/flow/instance.h"

/* M: symmetric, positive semidefinite and roughly the inverse of A T A', at any scale.
 * Its results must not depend on the thread count. */
typedef struct preconditioner {
  void *state;
  /* Adapts M to the steps T, one for each edge. */
  psssp_status (*rebuild)(void *state, const float *step, context *run);
  /* Replaces a vector over the vertices, which balances in each component, by M times it. */
  void (*apply)(void *state, double *vector, context *run);
} preconditioner;

typedef struct booster_settings {
  double eps;
  int32_t epoch;          /* iterations between restarts; a weaker M wants more */
  int64_t max_iterations; /* then, or on a stall, PSSSP_STOPPED without run->stopping */
  bool warm;              /* start from the pair's arrays, which need not be feasible */
} booster_settings;

psssp_status booster_solve(const flow_instance *instance, const preconditioner *inverse,
                           const booster_settings *settings, flow_pair *pair, context *run);

#endif
