/* The accelerated booster: restarted primal-dual steps, reweighted at each restart, that turn
 * a rough inverse of the Laplacian into a flow-potential pair of any gap. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_H
#define PSSSP_FAST_FLOW_BOOSTER_H

#include "fast/flow/instance.h"
#include "fast/parallel/partition.h"
#include "spec/model/int128.h"

/* M: symmetric, positive semidefinite and roughly the inverse of A T A', at any scale.
 * Its results must not depend on the thread count. */
typedef struct preconditioner {
  void *state;
  /* Adapts M to the steps T, one for each edge. */
  psssp_status (*rebuild)(void *state, const float *step, context *run);
  /* Replaces a vector over the vertices, which balances in each component, by M times it.
   * The ghosts of the settings' partition follow the vertices, and are scratch. */
  void (*apply)(void *state, double *vector, context *run);
  /* Frees what the next rebuild would replace, to make room for a repair. May be NULL. */
  void (*shed)(void *state);
  /* The usual largest eigenvalue of M A T A', or 0 to have it estimated after each rebuild. */
  double eigenvalue;
} preconditioner;

typedef struct booster_settings {
  double eps;
  int32_t epoch; /* iterations between restarts; a weaker M wants more */
  double gain;   /* the steps are about gain |f| / w; a weaker M wants less, and 0 is cautious */
  int64_t max_iterations;
  int64_t patience;       /* iterations to wait for the gap to fall by a third; 0: no limit */
  bool warm;              /* start from the pair's arrays, which need not be feasible */
  bool resume;            /* start from them, and they are valid: never return worse */
  const partition *split; /* NULL: the booster makes its own */
  int128 settled_cost;    /* of a part of the instance solved elsewhere; counts in both bounds */
} booster_settings;

/* Out of iterations or patience, it returns PSSSP_STOPPED without run->stopping. */
psssp_status booster_solve(const flow_instance *instance, const preconditioner *inverse,
                           const booster_settings *settings, flow_pair *pair, context *run);

#endif
