#include "fast/graph/boruvka.h"

static void offer_edge(const int64_t *weight, int32_t e, int32_t *lightest) {
  int32_t seen = SHARED_LOAD(lightest);
  while ((seen == NO_EDGE || weight[e] < weight[seen] || (weight[e] == weight[seen] && e < seen)) &&
         !SHARED_REPLACE(lightest, &seen, e)) {
  }
}

/* Each tree takes its lightest edge to another. False if none has one. */
static bool take_lightest(const graph *g, const int64_t *weight, const int32_t *tree,
                          int32_t *lightest, uint8_t *chosen, const context *run) {
  PARALLEL_FOR(run, v, g->n) { lightest[v] = NO_EDGE; }
  PARALLEL_FOR(run, e, g->m) {
    if (tree[g->tail[e]] != tree[g->head[e]] && weight[e] != LENGTH_INFINITE) {
      offer_edge(weight, e, &lightest[tree[g->tail[e]]]);
      offer_edge(weight, e, &lightest[tree[g->head[e]]]);
    }
  }
  int grew = 0;
  PARALLEL_WITH(run, v, g->n, reduction(| : grew)) {
    if (lightest[v] != NO_EDGE) {
      SHARED_STORE(&chosen[lightest[v]], 1);
      grew = 1;
    }
  }
  return grew;
}

uint8_t *boruvka(const graph *g, const int64_t *weight, const int32_t *sources,
                 int32_t source_count, pool *arrays, const context *run) {
  pool scratch = {0};
  uint8_t *chosen = pool_zeroed(arrays, g->m, sizeof *chosen);
  int32_t *tree = pool_array(&scratch, g->n, sizeof *tree);
  int32_t *lightest = pool_array(&scratch, g->n, sizeof *lightest);
  if (!scratch.failed && !arrays->failed) {
    groups_of_sources(tree, g->n, sources, source_count, run);
    while (!scratch.failed && take_lightest(g, weight, tree, lightest, chosen, run)) {
      groups_connect(g, chosen, tree, &scratch, run);
    }
  }
  pool_close(&scratch, arrays);
  return chosen;
}

void route_on_minimum_forest(const graph *g, const int64_t *weight, const int64_t *demand,
                             int64_t *flow, pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  const uint8_t *chosen = boruvka(g, weight, NULL, 0, &scratch, run);
  forest trees = forest_build(g, chosen, NULL, 0, &scratch, run);
  PARALLEL_FOR(run, e, scratch.failed ? 0 : g->m) { flow[e] = 0; }
  forest_route_residual(&trees, g, demand, flow, &scratch, run);
  pool_close(&scratch, arrays);
}

forest forest_lift(const graph *g, const metric *shape, const int32_t *edge, const int32_t *sources,
                   int32_t source_count, pool *arrays, const context *run) {
  int64_t *weight = pool_array(arrays, g->m, sizeof *weight);
  if (!arrays->failed) {
    PARALLEL_FOR(run, e, g->m) {
      weight[e] =
          shape->image[g->tail[e]] == shape->image[g->head[e]] ? g->high[e] : LENGTH_INFINITE;
    }
    PARALLEL_FOR(run, v, shape->merged.g.n) {
      if (edge[v] != NO_EDGE) {
        weight[shape->merged.origin[edge[v]]] = 0;
      }
    }
  }
  const uint8_t *chosen = boruvka(g, weight, sources, source_count, arrays, run);
  return forest_build(g, chosen, sources, source_count, arrays, run);
}
