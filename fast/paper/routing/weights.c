#include "fast/paper/routing/weights.h"

#include "fast/graph/boruvka.h"
#include "fast/graph/forest.h"
#include "fast/graph/passes.h"

typedef struct weigher {
  const routing *r;
  forest trees;
  cell_finder finder;
  int32_t *standing; /* by row: its vertex */
  int32_t *target;
  int64_t *distance;
  int64_t *weight;
} weigher;

static void add_grid(const weigher *w, int32_t t, int32_t grid, pool *arrays, const context *run) {
  const graph *g = w->r->grids.g;
  const routing_level *level = &w->r->level[t];
  pool scratch = {0};
  cells_find(&w->r->grids, t, grid, &w->finder, w->target, &scratch, run);
  PARALLEL_FOR(run, v, g->n) { forest_meet(&w->trees, v, w->target[v], &w->distance[v]); }
  forest_count_meetings(&w->trees, g->n, run);
  derived_graph cells = graph_image(g, w->finder.inside, NULL, g->n, &scratch, run);
  lower_in_passes(&cells.g, 0, w->distance, &scratch, run);
  PARALLEL_FOR(run, i, level->senders) {
    int64_t distance = w->distance[w->standing[level->sender[i]]];
    w->weight[level->sender[i]] += (distance + level->grids - 1) / level->grids;
  }
  pool_close(&scratch, arrays);
}

int64_t *routing_weights(const routing *r, pool *arrays, const context *run) {
  const graph *g = r->grids.g;
  int64_t *weight = pool_zeroed(arrays, r->rows, sizeof *weight);
  pool scratch = {.failed = arrays->failed};
  weigher w = {r,
               forest_build(g, boruvka(g, g->high, NULL, 0, &scratch, run), NULL, 0, &scratch, run),
               .weight = weight};
  w.finder = cell_finder_new(&r->grids, &scratch);
  w.standing = pool_array(&scratch, r->rows, sizeof *w.standing);
  w.target = pool_array(&scratch, g->n, sizeof *w.target);
  w.distance = pool_array(&scratch, g->n, sizeof *w.distance);
  if (!scratch.failed) {
    routing_list_vertices(r, w.standing, run);
  }
  branches grids;
  trace_fork(run, &grids);
  for (int32_t t = 0; t < r->grids.levels; t++) {
    for (int32_t grid = 0; !scratch.failed && r->level[t].senders > 0 && grid < r->level[t].grids;
         grid++) {
      add_grid(&w, t, grid, &scratch, run);
      trace_branch(run, &grids);
    }
  }
  trace_join(run, &grids);
  pool_close(&scratch, arrays);
  return weight;
}
