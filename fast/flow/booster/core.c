#include "fast/flow/booster/core.h"

#include "fast/flow/leaves.h"
#include "fast/parallel/blocks.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <stdlib.h>
#include <string.h>

static int32_t plain_edge(int32_t origin) { return origin < 0 ? ~origin : origin; }

static int64_t oriented(int32_t origin, int64_t flow) { return origin < 0 ? -flow : flow; }

static bool restrict_warm_pair(const renumbering *inner, int64_t m, int32_t n, flow_pair *pair) {
  int64_t *flow = memory_copy(pair->flow, m, sizeof *flow);
  int64_t *potential = memory_copy(pair->potential, n, sizeof *potential);
  bool copied = flow != NULL && potential != NULL;
  for (int64_t e = 0; copied && e < inner->g->m; e++) {
    pair->flow[e] = oriented(inner->edge_origin[e], flow[plain_edge(inner->edge_origin[e])]);
  }
  for (int32_t v = 0; copied && v < inner->g->n; v++) {
    pair->potential[v] = potential[inner->vertex_origin[v]];
  }
  memory_free(flow);
  memory_free(potential);
  return copied;
}

/* The weight of the way that the forced flow takes, or 0 if there is none. */
static int64_t weight_of(const flow_instance *whole, peeled_edge step) {
  bool forward = (step.leaf == whole->g->head[step.edge]) == (step.need > 0);
  return step.need == 0 ? 0 : weight_along(whole, step.edge, forward);
}

/* The needs are sums of demands, so peeling cannot overflow here. `order` ends as the degrees. */
static bool peel(const flow_instance *whole, leaf_state *vertex, int32_t *order, flow_core *core) {
  const graph *g = whole->g;
  for (int32_t v = 0; v < g->n; v++) {
    vertex[v] = (leaf_state){.need = whole->demand[v]};
  }
  for (int32_t e = 0; e < g->m; e++) {
    leaves_add_edge(g, e, vertex);
  }
  core->peeled_count = leaves_peel(g, vertex, NULL, order);
  core->peeled = memory_array(core->peeled_count, sizeof *core->peeled);
  for (int32_t i = 0; core->peeled != NULL && i < core->peeled_count; i++) {
    const leaf_state *leaf = &vertex[order[i]];
    core->peeled[i] = (peeled_edge){order[i], leaf->edges, leaf->need};
    core->settled_cost += (int128)llabs(leaf->need) * weight_of(whole, core->peeled[i]);
  }
  for (int32_t v = 0; v < g->n; v++) {
    order[v] = vertex[v].degree;
  }
  return core->peeled != NULL;
}

static bool takes_barred_way(const flow_instance *whole, const flow_core *core) {
  bool barred = false;
  for (int32_t i = 0; whole->back != NULL && i < core->peeled_count; i++) {
    barred |= weight_of(whole, core->peeled[i]) == BARRED;
  }
  return barred;
}

/* Gives the core's edges both weights, each the right way round. */
static bool weigh_both_ways(const flow_instance *whole, flow_core *core, const context *run) {
  graph *g = core->inner.g;
  core->back = memory_array(g->m, sizeof *core->back);
  if (core->back == NULL) {
    return false;
  }
#pragma omp parallel for num_threads(team_size(threads_for(run, g->m)))
  for (int64_t e = 0; e < g->m; e++) {
    int32_t origin = core->inner.edge_origin[e];
    g->low[e] = weight_along(whole, plain_edge(origin), origin >= 0);
    core->back[e] = weight_along(whole, plain_edge(origin), origin < 0);
  }
  return true;
}

psssp_status core_build(const flow_instance *whole, flow_pair *pair, flow_core *core,
                        context *run) {
  const graph *g = whole->g;
  *core = (flow_core){0};
  pool scratch = {0};
  leaf_state *vertex = pool_array(&scratch, g->n, sizeof *vertex);
  int32_t *degree = pool_array(&scratch, (int64_t)g->n + 1, sizeof *degree);
  bool built = !scratch.failed && peel(whole, vertex, degree, core) &&
               regions_renumber(g, degree, &core->inner, run);
  if (built) {
    core->demand = memory_array(core->inner.g->n, sizeof *core->demand);
    built = core->demand != NULL;
  }
  if (built) {
#pragma omp parallel for num_threads(team_size(threads_for(run, core->inner.g->n)))
    for (int32_t v = 0; v < core->inner.g->n; v++) {
      core->demand[v] = vertex[core->inner.vertex_origin[v]].need;
    }
  }
  pool_release(&scratch);
  built = built && (whole->back == NULL || weigh_both_ways(whole, core, run)) &&
          (!(pair->warm || pair->valid) || restrict_warm_pair(&core->inner, g->m, g->n, pair));
  if (!built) {
    return FAIL_NO_MEMORY(run->error);
  }
  return takes_barred_way(whole, core) ? PSSSP_INFEASIBLE : PSSSP_OK;
}

/* Outward from the core, each leaf lies a full edge above or below its parent. */
static void lift_trees(const flow_instance *whole, const flow_core *core, flow_pair *pair) {
  const graph *g = whole->g;
  for (int32_t i = core->peeled_count - 1; i >= 0; i--) {
    peeled_edge step = core->peeled[i];
    int32_t parent = g->tail[step.edge] ^ g->head[step.edge] ^ step.leaf;
    int64_t rise = ((step.need > 0) - (step.need < 0)) * weight_of(whole, step);
    pair->potential[step.leaf] = pair->potential[parent] + rise;
    pair->flow[step.edge] = step.leaf == g->head[step.edge] ? step.need : -step.need;
  }
}

psssp_status core_lift(const flow_instance *whole, const flow_core *core, flow_pair *pair,
                       context *run) {
  const renumbering *inner = &core->inner;
  int64_t m = inner->g->m;
  int64_t *copy = memory_array(m, sizeof *copy); /* a core has no fewer edges than vertices */
  if (copy == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
#pragma omp parallel num_threads(team_size(threads_for(run, whole->g->m)))
  {
#pragma omp for
    for (int64_t e = 0; e < m; e++) {
      copy[e] = oriented(inner->edge_origin[e], pair->flow[e]);
    }
#pragma omp for
    for (int64_t e = 0; e < m; e++) {
      pair->flow[plain_edge(inner->edge_origin[e])] = copy[e];
    }
#pragma omp for
    for (int32_t v = 0; v < whole->g->n; v++) {
      if (v < inner->g->n) {
        copy[v] = pair->potential[v];
      }
      pair->potential[v] = 0;
    }
#pragma omp for
    for (int32_t v = 0; v < inner->g->n; v++) {
      pair->potential[inner->vertex_origin[v]] = copy[v];
    }
  }
  memory_free(copy);
  lift_trees(whole, core, pair);
  return PSSSP_OK;
}

void core_free(flow_core *core) {
  renumbering_free(&core->inner);
  memory_free(core->demand);
  memory_free(core->back);
  memory_free(core->peeled);
}
