#include "fast/flow/repair.h"

#include "fast/parallel/blocks.h"

#include <stdlib.h>
#include <string.h>

repairer repairer_start(const flow_instance *instance, flow_pair *best, bool valid) {
  const graph *g = instance->g;
  repairer repair = {.instance = instance, .best = best, .upper = valid ? 0 : -1};
  if (!valid) {
    memset(best->potential, 0, (size_t)g->n * sizeof *best->potential);
    return repair;
  }
  repair.lower = potential_value(instance, best->potential);
  for (int64_t e = 0; e < g->m; e++) {
    repair.upper += (int128)llabs(best->flow[e]) * g->low[e];
  }
  return repair;
}

/* The flow's repair is sequential. Beyond three threads the potential's, which is the longer and
 * can use them all, gains more by having them to itself. */
psssp_status repair_pair(repairer *repair, const double *potential, const float *flow, double unit,
                         const float *step, context *run) {
  int threads = threads_for(run, repair->instance->g->m);
  context alone = {.threads = 1};
  context *potential_run = threads == 2 || threads == 3 ? &alone : run;
  psssp_status outcome[2] = {PSSSP_OK, PSSSP_OK};
#pragma omp parallel for num_threads(2) if (potential_run == &alone)
  for (int side = 0; side < 2; side++) {
    outcome[side] = side == 0 ? repair_potential(repair, potential, potential_run)
                              : repair_flow(repair, flow, unit, step, &alone);
  }
  return outcome[0] == PSSSP_OK && outcome[1] == PSSSP_OK ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
}
