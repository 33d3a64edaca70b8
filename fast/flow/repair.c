#include "fast/flow/repair.h"

#include "fast/parallel/loops.h"

#include <stdlib.h>

repairer repairer_start(const flow_instance *instance, flow_pair *best, bool valid,
                        const context *run) {
  const graph *g = instance->g;
  int128 lower = 0;
  PARALLEL_WITH(run, v, g->n, reduction(wide_sum : lower)) {
    best->potential[v] = valid ? best->potential[v] : 0;
    lower += (int128)best->potential[v] * instance->demand[v];
  }
  int128 upper = valid ? 0 : -1;
  if (valid) {
    PARALLEL_WITH(run, e, g->m, reduction(wide_sum : upper)) {
      upper += (int128)llabs(best->flow[e]) * weight_along(instance, e, best->flow[e] > 0);
    }
  }
  return (repairer){instance, best, lower, upper};
}
