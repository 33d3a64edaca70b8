/* --method auto: picks a solver from cheap features of the instance. */
#include "fast/exact/exact.h"
#include "fast/flow/instance.h"

static psssp_status choose(const flow_instance *instance, double eps, flow_pair *pair,
                           context *run) {
  if (instance->g->m < 2000) {
    return exact_solve(instance, pair, run);
  }
  psssp_status status = flow_boosted(instance, eps > 0 ? eps : 1e-3, pair, run);
  if ((status == PSSSP_OK && eps == 0) || (status == PSSSP_STOPPED && !run->stopping)) {
    status = exact_finish(instance, pair, run);
  }
  return status;
}

psssp_status flow_auto(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(choose, g, b, result, run);
}
