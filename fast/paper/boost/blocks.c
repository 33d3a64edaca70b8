#include "fast/paper/boost/blocks.h"

partition edge_blocks(const graph *g, pool *arrays, const context *run) {
  int64_t count = block_count(g->m > g->n ? g->m : g->n);
  partition split = {.n = g->n, .length = g->n, .count = (int32_t)count, .slot = g->head};
  split.parts = pool_array(arrays, count, sizeof *split.parts);
  split.by_arc = pool_array(arrays, 2 * g->m, sizeof *split.by_arc);
  split.arcs = pool_array(arrays, 1, sizeof *split.arcs);
  sum_tree arcs = sum_tree_of(arcs_by_vertex(g, arrays, run), g->n, arrays, run);
  if (!arrays->failed) {
    *split.arcs = arcs;
    PARALLEL_FOR(run, p, count) {
      split.parts[p] = (part){.first_vertex = (int32_t)((int64_t)g->n * p / count),
                              .end_vertex = (int32_t)((int64_t)g->n * (p + 1) / count),
                              .first_edge = (int32_t)(g->m * p / count),
                              .end_edge = (int32_t)(g->m * (p + 1) / count)};
    }
  }
  return split;
}
