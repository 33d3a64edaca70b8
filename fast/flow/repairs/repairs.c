#include "fast/flow/repairs/repairs.h"

#include "fast/parallel/blocks.h"
#include "spec/base/team.h"

/* The flow's repair is sequential. Beyond three threads the potential's, which is the longer and
 * can use them all, gains more by having them to itself. */
static psssp_status repair_both(void *state, repairer *repair, const rough_pair *rough,
                                context *run) {
  (void)state;
  int threads = threads_for(run, repair->instance->g->m);
  context alone = {.threads = 1};
  context *potential_run = threads == 2 || threads == 3 ? &alone : run;
  psssp_status outcome[2] = {PSSSP_OK, PSSSP_OK};
#pragma omp parallel for num_threads(team_size(potential_run == &alone ? 2 : 1))
  for (int side = 0; side < 2; side++) {
    outcome[side] = side == 0 ? repair_potential(repair, rough->potential, potential_run)
                              : repair_flow(repair, rough, &alone);
  }
  if (outcome[0] == PSSSP_NO_MEMORY || outcome[1] == PSSSP_NO_MEMORY) {
    return FAIL_NO_MEMORY(run->error);
  }
  rough_pair no_flow = *rough;
  no_flow.mass_unit = 0;
  return outcome[1] == PSSSP_OK && repair->upper < 0 ? repair_flow(repair, &no_flow, run)
                                                     : outcome[1];
}

const repair_method quick_repairs = {.offer = repair_both};

static psssp_status sketch(void *state, repairer *repair, const rough_pair *rough, context *run) {
  (void)state;
  for (int64_t e = 0; e < repair->instance->g->m; e++) {
    repair->best->flow[e] = repair_round(rough->mass_unit * rough->flow[e]);
  }
  psssp_status status = PSSSP_OK;
  if (repair->instance->back != NULL) {
    status = repair_potential(repair, rough->potential, run);
  } else {
    for (int32_t v = 0; v < repair->instance->g->n; v++) {
      repair->best->potential[v] = repair_round(rough->potential[v]);
    }
  }
  repair->upper = repair->lower;
  return status;
}

const repair_method sketch_repairs = {.offer = sketch};
