#include "fast/flow/booster/boosted.h"

#include "fast/flow/booster/booster.h"
#include "fast/flow/booster/core.h"
#include "fast/flow/factor/factor.h"
#include "fast/flow/factor/grounded.h"
#include "fast/flow/repairs/repairs.h"

enum { EPOCH = 12, GAIN = 5, ITERATION_LIMIT = 5000, FOREST_PATIENCE = 60, FACTOR_PATIENCE = 300 };
enum { PLANAR_EDGES = 3, MESH_EDGES = 5 }; /* a vertex, at most */
enum { VERTICES_PER_TERMINAL = 8 };

/* Meshes and road networks have a ghost for every 10 to 100 vertices, expanders one for each. A
 * small digraph with many arcs fits one part, and so has no ghosts, but elimination fills it in. */
static bool looks_like_expander(const flow_instance *instance, const partition *split) {
  return split->length - split->n > split->n / 4 ||
         (instance->back != NULL && instance->g->m > (int64_t)MESH_EDGES * split->n);
}

/* Flow from or to a few terminals is nearly a forest, so a sketch of it does not repay what
 * elimination fills in. */
static bool forest_will_sketch(const flow_instance *instance, const booster_settings *settings) {
  const graph *g = instance->g;
  if (instance->back == NULL || settings->repairs.offer != sketch_repairs.offer ||
      g->m <= (int64_t)PLANAR_EDGES * g->n) {
    return false;
  }
  terminals ends = count_terminals(instance);
  return ends.suppliers < g->n / VERTICES_PER_TERMINAL ||
         ends.receivers < g->n / VERTICES_PER_TERMINAL;
}

static psssp_status boost_on_forest(const flow_instance *instance, booster_settings settings,
                                    flow_pair *pair, context *run) {
  preconditioner inverse;
  psssp_status status = grounded_start(instance->g, &inverse, run);
  if (status == PSSSP_OK) {
    settings.patience = FOREST_PATIENCE;
    status = booster_solve(instance, &inverse, &settings, pair, run);
  }
  grounded_free(&inverse);
  return status;
}

static psssp_status boost_on_factor(const flow_instance *instance, booster_settings settings,
                                    flow_pair *pair, context *run) {
  preconditioner inverse;
  psssp_status status = factor_start(instance->g, settings.split, &inverse, run);
  if (status == PSSSP_OK) {
    settings.patience = FACTOR_PATIENCE;
    status = booster_solve(instance, &inverse, &settings, pair, run);
  }
  factor_free(&inverse);
  return status;
}

static psssp_status boost_core(const flow_core *core, const flow_instance *whole,
                               booster_settings settings, flow_pair *pair, context *run) {
  flow_instance instance = {core->inner.g, core->demand, whole->cost_unit, core->back,
                            whole->zero_scale};
  partition split;
  settings.epoch = EPOCH;
  settings.gain = GAIN;
  settings.max_iterations = ITERATION_LIMIT;
  settings.split = &split;
  settings.settled_cost = core->settled_cost;
  psssp_status status = PSSSP_STOPPED;
  if (!partition_build(instance.g, partition_part_size(instance.g->n), &split)) {
    status = FAIL_NO_MEMORY(run->error);
  } else if (looks_like_expander(&instance, &split) || forest_will_sketch(&instance, &settings)) {
    status = boost_on_forest(&instance, settings, pair, run);
    pair->valid = true;
  }
  if (status == PSSSP_STOPPED && !(pair->valid && run->stopping)) {
    status = boost_on_factor(&instance, settings, pair, run);
  }
  partition_free(&split);
  return status;
}

static psssp_status boost_whole(const flow_instance *whole, booster_settings settings,
                                flow_pair *pair, context *run) {
  flow_core core;
  psssp_status status = core_build(whole, pair, &core, run);
  if (status == PSSSP_OK && core.inner.g->n > 0) {
    status = boost_core(&core, whole, settings, pair, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted = core_lift(whole, &core, pair, run);
    status = lifted == PSSSP_OK ? status : lifted;
  }
  core_free(&core);
  return status;
}

psssp_status flow_boosted(const flow_instance *instance, double eps, flow_pair *pair,
                          context *run) {
  return boost_whole(instance, (booster_settings){.eps = eps, .repairs = quick_repairs}, pair, run);
}

psssp_status flow_boosted_hastily(const flow_instance *instance, double eps, flow_pair *pair,
                                  context *run) {
  booster_settings settings = {.eps = eps, .repairs = quick_repairs, .hasty = true};
  return boost_whole(instance, settings, pair, run);
}

psssp_status flow_sketched(const flow_instance *instance, double eps, flow_pair *pair,
                           context *run) {
  flow_instance unreported = *instance;
  unreported.cost_unit = 0;
  booster_settings settings = {.eps = eps, .repairs = sketch_repairs, .hasty = true};
  return boost_whole(&unreported, settings, pair, run);
}
