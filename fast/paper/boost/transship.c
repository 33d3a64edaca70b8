#include "fast/paper/boost/transship.h"

#include "fast/paper/boost/blocks.h"
#include "fast/paper/boost/precondition.h"
#include "fast/paper/boost/repairs.h"
#include "fast/paper/boost/sherman.h"
#include "fast/paper/routing/weights.h"
#include "fast/paper/trace/constants.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

#include <math.h>

/* A call tries so many routings before it gives up. */
enum { ATTEMPTS = 3 };

/* An attempt has stalled after this many epochs with little progress, or this many in all. */
enum { PATIENT_EPOCHS = 100, EPOCH_LIMIT = 2000 };
enum { EPOCH_PER_BIT = 4 };

/* A repair takes a tenth of an epoch's rounds, so it is tried from this estimated gap on. */
#define PROMISING_GAP 0.3

/* The booster's gain when every vertex has a demand, and when hardly any has. */
#define DENSE_GAIN 0.35
#define SPARSE_GAIN 3

void transshipper_free(transshipper *t) { pool_release(&t->arrays); }

static bool by_mwu(const context *run) { return run->options.booster == PSSSP_BOOSTER_MWU; }

static psssp_status draw_routing(transshipper *t, context *run) {
  stage outer = trace_enter(run, STAGE_ROUTING, t->g->m);
  transshipper_free(t);
  psssp_paper_constants constants =
      constants_for(by_mwu(run) ? FOR_ROUTING : FOR_BOOSTING, t->g->n, run);
  int32_t grids = constants.grids << (t->draws < ATTEMPTS ? t->draws : ATTEMPTS - 1);
  ladder widths =
      ladder_of(t->g, t->x, grids < GRIDS_LIMIT ? grids : GRIDS_LIMIT, constants.grid_base,
                random_bits(t->seed, 0, (uint64_t)t->draws++), run);
  psssp_status status = routing_build(&widths, &t->r, &t->arrays, run);
  if (status == PSSSP_OK) {
    t->split = edge_blocks(t->g, &t->arrays, run);
    if (by_mwu(run)) {
      t->row_weight = routing_weights(&t->r, &t->arrays, run);
    } else {
      t->inverse = routing_preconditioner(&t->r, &t->split, &t->arrays, run);
    }
    status = pool_status(&t->arrays, run);
  }
  trace_leave(run, outer);
  return status;
}

/* Few terminals leave most edges with tiny steps, and then the potential needs larger ones. */
static double gain_for(const flow_instance *instance, const context *run) {
  int32_t terminals = 0;
  PARALLEL_WITH(run, v, instance->g->n, reduction(+ : terminals)) {
    terminals += instance->demand[v] != 0;
  }
  return fmin(SPARSE_GAIN, DENSE_GAIN * sqrt((double)instance->g->n / terminals));
}

/* A second attempt keeps the bounds of the first, and runs longer epochs at the booster's cautious
 * gain. */
static booster_settings settings_for(const flow_instance *instance, double eps, int32_t attempt,
                                     const context *run) {
  int32_t epoch = attempt * EPOCH_PER_BIT * bit_length((uint64_t)instance->g->n);
  return (booster_settings){.eps = eps,
                            .certify_below = PROMISING_GAP,
                            .epoch = epoch,
                            .gain = attempt == 1 ? gain_for(instance, run) : 0,
                            .max_iterations = (int64_t)EPOCH_LIMIT * epoch,
                            .patience = (int64_t)PATIENT_EPOCHS * epoch};
}

static psssp_status boost(const transshipper *t, const flow_instance *instance, double eps,
                          int32_t attempt, flow_pair *pair, context *run) {
  stage outer = trace_enter(run, by_mwu(run) ? STAGE_MWU : STAGE_BOOSTER, t->g->m);
  booster_settings settings = settings_for(instance, eps, attempt, run);
  settings.repairs = parallel_repairs(&eps);
  settings.split = &t->split;
  pair->valid = pair->warm || attempt > 1;
  psssp_status status =
      by_mwu(run) ? sherman_solve(instance, &t->r, &t->split, t->row_weight, eps, pair, run)
                  : booster_solve(instance, &t->inverse, &settings, pair, run);
  trace_leave(run, outer);
  return status;
}

psssp_status transship(transshipper *t, const flow_instance *instance, double eps, flow_pair *pair,
                       context *run) {
  psssp_status status = t->draws == 0 ? draw_routing(t, run) : PSSSP_OK;
  for (int32_t attempt = 1; status == PSSSP_OK; attempt++) {
    status = boost(t, instance, eps, attempt, pair, run);
    if (status != PSSSP_STOPPED || run->stopping || by_mwu(run) || attempt == ATTEMPTS) {
      break;
    }
    status = draw_routing(t, run);
  }
  return status;
}
