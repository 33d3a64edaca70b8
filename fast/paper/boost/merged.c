#include "fast/paper/boost/merged.h"

#include "fast/graph/boruvka.h"
#include "fast/graph/forest.h"

static psssp_status require_balance(const flow_instance *whole, const merged_flow *merged,
                                    pool *arrays, const context *run) {
  const int32_t *image = merged->shape.image;
  int64_t *sum = pool_zeroed(arrays, merged->instance.g->n, sizeof *sum);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  int32_t n = whole->g->n;
  PARALLEL_FOR(run, v, n) { SHARED_ADD(&sum[merged->component[image[v]]], whole->demand[v]); }
  int32_t first = n;
  PARALLEL_WITH(run, v, n, reduction(min : first)) {
    first = v < first && sum[merged->component[image[v]]] != 0 ? v : first;
  }
  return first == n ? PSSSP_OK : flow_fail_unbalanced(whole->g, first, run);
}

psssp_status merged_flow_build(const flow_instance *whole, merged_flow *merged, pool *arrays,
                               const context *run) {
  graph lower = graph_at_lower_ends(whole->g, arrays, run);
  *merged = (merged_flow){.shape = metric_of(&lower, 1, NULL, 0, arrays, run)};
  const graph *g = &merged->shape.merged.g;
  int64_t *demand = pool_zeroed(arrays, g->n, sizeof *demand);
  merged->instance = (flow_instance){.g = g, .demand = demand, .cost_unit = whole->cost_unit};
  merged->pair.flow = pool_zeroed(arrays, g->m, sizeof *merged->pair.flow);
  merged->pair.potential = pool_zeroed(arrays, g->n, sizeof *merged->pair.potential);
  merged->component = components_of(g, NULL, arrays, run);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  PARALLEL_FOR(run, v, lower.n) { SHARED_ADD(&demand[merged->shape.image[v]], whole->demand[v]); }
  int found = 0;
  PARALLEL_WITH(run, v, g->n, reduction(| : found)) { found |= demand[v] != 0; }
  merged->has_demands = found;
  return require_balance(whole, merged, arrays, run);
}

static void lift_potential(int32_t n, const merged_flow *merged, int64_t *potential, pool *arrays,
                           const context *run) {
  int32_t count = merged->instance.g->n;
  const int64_t *inner = merged->pair.potential;
  int64_t *least = pool_array(arrays, count, sizeof *least);
  if (arrays->failed) {
    return;
  }
  PARALLEL_FOR(run, v, count) { least[v] = inner[v]; }
  PARALLEL_FOR(run, v, count) { shared_lower(&least[merged->component[v]], inner[v]); }
  PARALLEL_FOR(run, v, n) {
    int32_t image = merged->shape.image[v];
    potential[v] = inner[image] - least[merged->component[image]];
  }
}

/* A forest of the merged edges carries the flow inside each group. It takes exact zeros first, as a
 * weight that was only rounded down to zero still has a cost. False if an amount is too large. */
static bool lift_flow(const flow_instance *whole, const merged_flow *merged, int64_t *flow,
                      pool *arrays, const context *run) {
  const graph *g = whole->g;
  const derived_graph *inner = &merged->shape.merged;
  int64_t *weight = pool_array(arrays, g->m, sizeof *weight);
  if (arrays->failed) {
    return false;
  }
  PARALLEL_FOR(run, e, g->m) {
    flow[e] = 0;
    weight[e] = g->low[e] == 0 ? g->high[e] : LENGTH_INFINITE;
  }
  PARALLEL_FOR(run, i, inner->g.m) {
    int32_t e = inner->origin[i];
    bool reversed = merged->shape.image[g->tail[e]] != inner->g.tail[i];
    flow[e] = reversed ? -merged->pair.flow[i] : merged->pair.flow[i];
  }
  forest trees = forest_build(g, boruvka(g, weight, NULL, 0, arrays, run), NULL, 0, arrays, run);
  return forest_route_residual(&trees, g, whole->demand, flow, arrays, run);
}

psssp_status merged_flow_lift(const flow_instance *whole, const merged_flow *merged,
                              flow_pair *pair, pool *arrays, const context *run) {
  pair->iterations += merged->pair.iterations;
  lift_potential(whole->g->n, merged, pair->potential, arrays, run);
  if (lift_flow(whole, merged, pair->flow, arrays, run) || arrays->failed) {
    return pool_status(arrays, run);
  }
  return FAIL(run->error, PSSSP_OUT_OF_RANGE, "the flow on a zero-weight edge passes 61 bits");
}
