#include "fast/flow/repairs/repairs.h"

#include "fast/flow/heaviest.h"
#include "fast/flow/repairs/detours.h"
#include "fast/flow/reroute.h"
#include "spec/base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct flow_patch {
  const flow_instance *instance;
  const graph *g;
  const float *flow;
  double unit;
  leaf_state *forest;
  int32_t *order; /* the peeled vertices */
  int32_t peeled;
} flow_patch;

static int64_t rounded_flow(const flow_patch *patch, int64_t e) {
  int64_t amount = repair_round(patch->unit * patch->flow[e]);
  return patch->instance->back != NULL && flow_is_barred(patch->instance, e, amount) ? 0 : amount;
}

/* Leaves in the forest what the rounded flow fails to deliver. Returns that flow's cost, or -1
 * on overflow. */
static int128 deliver(flow_patch *patch) {
  const graph *g = patch->g;
  leaf_state *forest = patch->forest;
  int128 cost = 0;
  bool overflow = false;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t amount = rounded_flow(patch, e);
    overflow |= __builtin_add_overflow(forest[g->tail[e]].need, amount, &forest[g->tail[e]].need);
    overflow |= __builtin_sub_overflow(forest[g->head[e]].need, amount, &forest[g->head[e]].need);
    overflow |= __builtin_add_overflow(cost, (int128)llabs(amount) * g->low[e], &cost);
  }
  return overflow ? -1 : cost;
}

/* Replaces each peeled vertex's need by the final flow on its edge, and adjusts the cost. */
static int128 settle(flow_patch *patch, int128 cost) {
  const graph *g = patch->g;
  bool overflow = false;
  for (int32_t i = 0; i < patch->peeled; i++) {
    int32_t v = patch->order[i];
    int32_t e = patch->forest[v].edges;
    int64_t need = patch->forest[v].need;
    if (need > 3 * LENGTH_LIMIT || need < -3 * LENGTH_LIMIT) {
      return -1;
    }
    int64_t before = rounded_flow(patch, e);
    int64_t after = before + (v == g->head[e] ? need : -need);
    overflow |= llabs(after) > MASS_LIMIT;
    overflow |=
        __builtin_add_overflow(cost, (int128)(llabs(after) - llabs(before)) * g->low[e], &cost);
    patch->forest[v].need = after;
  }
  return overflow ? -1 : cost;
}

static void accept(const flow_patch *patch, int64_t *flow) {
  for (int64_t e = 0; e < patch->g->m; e++) {
    flow[e] = rounded_flow(patch, e);
  }
  for (int32_t i = 0; i < patch->peeled; i++) {
    const leaf_state *leaf = &patch->forest[patch->order[i]];
    flow[leaf->edges] = leaf->need;
  }
}

/* The forest may take flow from any edge of its own, so it prefers two-way edges to one-way ones
 * that carry less than a mean demand. */
static const float *merits(const flow_instance *instance, const rough_pair *rough, pool *arrays) {
  const float idle_share = 1e-6F;
  float *merit = pool_array(arrays, instance->g->m, sizeof *merit);
  for (int64_t e = 0; merit != NULL && e < instance->g->m; e++) {
    bool back_only = instance->g->low[e] == BARRED;
    float carried = back_only ? -rough->flow[e] : rough->flow[e];
    float share = carried > 0 ? idle_share + carried / (carried + 1) : idle_share;
    merit[e] = rough->step[e] * (back_only || instance->back[e] == BARRED ? share : 1);
  }
  return merit;
}

/* The forest has sent some flow the wrong way along one-way edges, and that must go round. */
static psssp_status offer_detoured(repairer *repair, const flow_patch *patch,
                                   const double *potential, context *run) {
  const graph *g = patch->g;
  int64_t *flow = memory_array(g->m, sizeof *flow);
  if (flow == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  accept(patch, flow);
  psssp_status status =
      detours_take(repair->instance, potential, flow) ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
  if (status == PSSSP_OK && flow_takes_barred_way(repair->instance, flow)) {
    status = reroute(repair->instance, flow, NULL, run);
  }
  int128 cost = flow_cost(repair->instance, flow);
  if (status == PSSSP_OK && (repair->upper < 0 || cost < repair->upper)) {
    repair->upper = cost;
    memcpy(repair->best->flow, flow, (size_t)g->m * sizeof *flow);
  }
  memory_free(flow);
  return status;
}

psssp_status repair_flow(repairer *repair, const rough_pair *rough, context *run) {
  const graph *g = repair->instance->g;
  pool scratch = {0};
  flow_patch patch = {
      .instance = repair->instance, .g = g, .flow = rough->flow, .unit = rough->mass_unit};
  patch.forest = pool_array(&scratch, g->n, sizeof *patch.forest);
  patch.order = pool_array(&scratch, g->n + g->m + 1, sizeof *patch.order);
  const float *merit =
      repair->instance->back == NULL ? rough->step : merits(repair->instance, rough, &scratch);
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t v = 0; v < g->n; v++) {
    patch.forest[v] = (leaf_state){.need = repair->instance->demand[v]};
  }
  int128 cost = deliver(&patch);
  if (cost >= 0) {
    heaviest_forest(g, merit, patch.forest, patch.order);
    patch.peeled = leaves_peel(g, patch.forest, NULL, patch.order);
    cost = patch.peeled < 0 ? -1 : settle(&patch, cost);
  }
  psssp_status status = PSSSP_OK;
  if (repair->instance->back != NULL) {
    status = cost < 0 ? PSSSP_OK : offer_detoured(repair, &patch, rough->potential, run);
  } else if (patch.unit == 0 || (cost >= 0 && (repair->upper < 0 || cost < repair->upper))) {
    repair->upper = cost;
    accept(&patch, repair->best->flow);
  }
  pool_release(&scratch);
  return status;
}
