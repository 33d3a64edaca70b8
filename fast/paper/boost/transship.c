#include "fast/paper/boost/transship.h"

#include "fast/paper/boost/precondition.h"
#include "fast/paper/boost/sherman.h"
#include "fast/paper/routing/witness.h"
#include "fast/paper/trace/constants.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

#include <math.h>

/* A call tries so many routings before it gives up. */
enum { ATTEMPTS = 3 };

/* An attempt has stalled after this many epochs with little progress, or this many in all. */
enum { PATIENT_EPOCHS = 100, EPOCH_LIMIT = 2000 };
enum { LEAST_EPOCH = 15 };

/* The booster's gain when every vertex has a demand, and when hardly any has. */
#define DENSE_GAIN 0.35
#define SPARSE_GAIN 3

void transshipper_free(transshipper *t) {
  psssp_answer_free(t->certified);
  t->certified = NULL;
  pool_release(&t->arrays);
}

static bool by_mwu(const context *run) { return run->options.booster == PSSSP_BOOSTER_MWU; }

static psssp_status certify(transshipper *t, context *run) {
  t->certified = answer_new(PSSSP_KIND_ROUTING, t->g);
  if (t->certified == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  return routing_certify(&t->r, &t->certified->routing, run);
}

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
  if (status == PSSSP_OK && (by_mwu(run) || run->trace != NULL)) {
    status = certify(t, run);
  }
  if (status == PSSSP_OK && !by_mwu(run)) {
    t->inverse = routing_preconditioner(&t->r, &t->arrays, run);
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

/* The iterations that it takes to shrink a gap grow about as the root of n. A second attempt keeps
 * the bounds of the first, and runs longer epochs at the booster's cautious gain. */
static booster_settings settings_for(const flow_instance *instance, double eps, int32_t attempt,
                                     const context *run) {
  int32_t epoch = attempt * (LEAST_EPOCH + (int32_t)(sqrt(instance->g->n) / 2));
  return (booster_settings){.eps = eps,
                            .epoch = epoch,
                            .gain = attempt == 1 ? gain_for(instance, run) : 0,
                            .max_iterations = (int64_t)EPOCH_LIMIT * epoch,
                            .patience = (int64_t)PATIENT_EPOCHS * epoch};
}

static psssp_status boost(const transshipper *t, const flow_instance *instance, double eps,
                          int32_t attempt, flow_pair *pair, context *run) {
  stage outer = trace_enter(run, by_mwu(run) ? STAGE_MWU : STAGE_BOOSTER, t->g->m);
  booster_settings settings = settings_for(instance, eps, attempt, run);
  pair->valid = pair->warm || attempt > 1;
  psssp_status status =
      by_mwu(run) ? sherman_solve(instance, &t->r, t->certified->routing.weight, eps, pair, run)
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
