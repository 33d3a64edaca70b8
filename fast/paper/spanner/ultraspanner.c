#include "fast/paper/spanner/ultraspanner.h"

#include "fast/paper/spanner/cluster.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/int128.h"
#include "spec/numbers/random.h"

#include <math.h>

/* A draw that keeps over twice the expected number of cut edges is repeated, this often at most. */
enum { DRAWS = 8 };

typedef struct growth {
  const graph *g;
  uint8_t *kept;
  uint8_t *in_forest;
  uint8_t *in_class;
  int32_t *tree; /* by vertex: the least of its tree so far */
} growth;

double spanner_beta(int32_t n, int32_t k) { return fmin(0.5, LN_2 * bit_length((uint64_t)n) / k); }

/* The least weight from `floor` up among the edges that still join two trees. */
static int64_t lightest_from(const growth *grown, int64_t floor, const context *run) {
  const graph *g = grown->g;
  int64_t lightest = LENGTH_INFINITE;
  PARALLEL_WITH(run, e, g->m, reduction(min : lightest)) {
    if (g->high[e] >= floor && g->high[e] < lightest &&
        grown->tree[g->tail[e]] != grown->tree[g->head[e]]) {
      lightest = g->high[e];
    }
  }
  return lightest;
}

/* Clusters the edges of weights from `floor` to below `ceiling`, with the trees so far contracted.
 * Returns how many of them the clusters cut. */
static int64_t add_class(const growth *grown, int64_t floor, int64_t ceiling, double beta,
                         uint64_t seed, pool *arrays, const context *run) {
  const graph *g = grown->g;
  PARALLEL_FOR(run, e, g->m) { grown->in_class[e] = g->high[e] >= floor && g->high[e] < ceiling; }
  pool scratch = {0};
  derived_graph between = graph_image(g, grown->in_class, grown->tree, g->n, &scratch, run);
  clustering clusters = est_cluster(&between.g, beta, seed, &scratch, run);
  int64_t cut = 0;
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) {
      if (clusters.edge[v] != NO_EDGE) {
        grown->in_forest[between.origin[clusters.edge[v]]] = 1;
      }
    }
    PARALLEL_WITH(run, e, g->m, reduction(+ : cut)) {
      bool is_cut = grown->in_class[e] && clusters.centre[grown->tree[g->tail[e]]] !=
                                              clusters.centre[grown->tree[g->head[e]]];
      grown->kept[e] = grown->kept[e] || grown->in_forest[e] || is_cut;
      cut += is_cut;
    }
    groups_connect(g, grown->in_forest, grown->tree, &scratch, run);
  }
  pool_close(&scratch, arrays);
  return cut;
}

static int64_t grow(const growth *grown, double beta, int64_t class_ratio, uint64_t seed,
                    pool *arrays, const context *run) {
  PARALLEL_FOR(run, e, grown->g->m) { grown->kept[e] = grown->in_forest[e] = 0; }
  groups_reset(grown->tree, grown->g->n, run);
  int64_t cut = 0;
  int64_t floor = lightest_from(grown, 0, run);
  while (floor != LENGTH_INFINITE && !arrays->failed) {
    /* Edges of weight 0 are a class of their own. */
    int64_t ceiling =
        floor > LENGTH_LIMIT / class_ratio ? LENGTH_TOO_LONG : floor * class_ratio + (floor == 0);
    cut +=
        add_class(grown, floor, ceiling, beta, random_bits(seed, 0, (uint64_t)floor), arrays, run);
    floor = lightest_from(grown, ceiling, run);
  }
  return cut;
}

/* An edge with no path in the forest is one of infinite weight, which no class holds. */
static void keep_overstretched(const graph *g, int32_t k, spanner *sparse, const context *run) {
  const forest *trees = &sparse->trees;
  int64_t size = 0;
  PARALLEL_WITH(run, e, g->m, reduction(+ : size)) {
    sparse->detour[e] = LENGTH_TOO_LONG;
    if (!sparse->kept[e] && trees->root[g->tail[e]] == trees->root[g->head[e]]) {
      forest_meet(trees, g->tail[e], g->head[e], &sparse->detour[e]);
    }
    sparse->kept[e] =
        sparse->detour[e] == LENGTH_TOO_LONG || sparse->detour[e] > (int128)k * k * g->low[e];
    size += sparse->kept[e];
  }
  forest_count_meetings(trees, g->m, run);
  sparse->size = size;
}

spanner ultraspanner(const graph *g, int32_t k, uint64_t seed, pool *arrays, const context *run) {
  stage outer = trace_enter(run, STAGE_SPANNER, g->m);
  spanner sparse = {.kept = pool_array(arrays, g->m, sizeof *sparse.kept),
                    .detour = pool_array(arrays, g->m, sizeof *sparse.detour)};
  pool scratch = {.failed = arrays->failed};
  growth grown = {g, sparse.kept, pool_array(&scratch, g->m, sizeof *grown.in_forest),
                  pool_array(&scratch, g->m, sizeof *grown.in_class),
                  pool_array(&scratch, g->n, sizeof *grown.tree)};
  double beta = spanner_beta(g->n, k);
  for (uint64_t draw = 0; draw < DRAWS && !scratch.failed; draw++) {
    int64_t cut = grow(&grown, beta, k < 2 ? 2 : k, random_bits(seed, 0, draw), &scratch, run);
    if ((double)cut <= 2 * beta * (double)g->m) {
      break;
    }
  }
  arrays->failed |= scratch.failed;
  sparse.trees = forest_build(g, grown.in_forest, NULL, 0, arrays, run);
  if (pool_close(&scratch, arrays)) {
    keep_overstretched(g, k, &sparse, run);
  }
  trace_leave(run, outer);
  return sparse;
}
