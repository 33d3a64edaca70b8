#include "fast/paper/spanner/layers.h"

#include "fast/paper/spanner/cluster.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

#define LAYER_BETA 0.5

/* Keeps the trees of the clusters that the edges up to `heaviest` form, and contracts them. The
 * origins of both graphs are edges of the first layer. */
static derived_graph contract_clusters(const derived_graph *layer, int64_t heaviest, uint64_t seed,
                                       uint8_t *kept, pool *arrays, const context *run) {
  const graph *g = &layer->g;
  pool scratch = {0};
  uint8_t *is_light = pool_array(&scratch, g->m, sizeof *is_light);
  uint8_t *is_centre = pool_array(&scratch, g->n, sizeof *is_centre);
  PARALLEL_FOR(run, e, scratch.failed ? 0 : g->m) { is_light[e] = g->high[e] <= heaviest; }
  derived_graph light = graph_image(g, is_light, NULL, g->n, &scratch, run);
  clustering clusters = est_cluster(&light.g, LAYER_BETA, seed, &scratch, run);
  PARALLEL_FOR(run, v, scratch.failed ? 0 : g->n) {
    is_centre[v] = clusters.edge[v] == NO_EDGE;
    if (!is_centre[v]) {
      kept[layer->origin[light.origin[clusters.edge[v]]]] = 1;
    }
  }
  selection centres = select_marked(is_centre, g->n, &scratch, run);
  derived_graph next = {0};
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) { clusters.centre[v] = centres.place[clusters.centre[v]]; }
    next = graph_image(g, NULL, clusters.centre, centres.count, arrays, run);
    PARALLEL_FOR(run, e, arrays->failed ? 0 : next.g.m) {
      next.origin[e] = layer->origin[next.origin[e]];
    }
  }
  pool_close(&scratch, arrays);
  return next;
}

static int32_t count_components(const graph *g, pool *scratch, const context *run) {
  const int32_t *least = components_of(g, NULL, scratch, run);
  int32_t count = 0;
  PARALLEL_WITH(run, v, scratch->failed ? 0 : g->n, reduction(+ : count)) {
    count += least[v] == v;
  }
  return count;
}

/* The classes are as wide as it takes for half of log n of them to hold all weights. */
uint8_t *layered_spanner(const graph *g, int64_t extra, uint64_t seed, pool *arrays,
                         const context *run) {
  stage outer = trace_enter(run, STAGE_SPANNER, g->m);
  uint8_t *kept = pool_zeroed(arrays, g->m, sizeof *kept);
  pool held = {.failed = arrays->failed};
  int32_t components = count_components(g, &held, run);
  derived_graph layer = graph_image(g, NULL, NULL, g->n, &held, run);
  weight_span weights = weights_of(g, run);
  int32_t range_bits = bit_length((uint64_t)(weights.heaviest / weights.lightest));
  int32_t classes = 1 + bit_length((uint64_t)g->n) / 2;
  for (int32_t t = 1; !held.failed && layer.g.m - layer.g.n + components > extra; t++) {
    int64_t heaviest = t < classes ? weights.lightest << range_bits * t / classes : LENGTH_LIMIT;
    pool next = {0};
    layer =
        contract_clusters(&layer, heaviest, random_bits(seed, 0, (uint64_t)t), kept, &next, run);
    pool_release(&held);
    held = next;
  }
  PARALLEL_FOR(run, e, held.failed ? 0 : layer.g.m) { kept[layer.origin[e]] = 1; }
  pool_close(&held, arrays);
  trace_leave(run, outer);
  return kept;
}
