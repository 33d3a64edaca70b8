#include "fast/paper/rounding/virtual_edges.h"

#include "fast/paper/routing/cells.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

#include <math.h>
#include <string.h>

enum { STREAM_PADDING, STREAM_SIGNS, STREAM_GRIDS };

/* Coordinates for each power of two that some cycle's length falls under. */
enum { PADDING = 16 };

/* The spanner's grids at each width, and the ratio of the widths. */
enum { STAR_GRIDS = 2, STAR_BASE = 2 };

int64_t distance_bound(const first_level *first, int32_t u, int32_t v) {
  int64_t length = LENGTH_INFINITE;
  if (first->trees->root[u] == first->trees->root[v]) {
    forest_meet(first->trees, u, v, &length);
  }
  return length;
}

/* The largest power of two that is at most the length, or 0 for 0. */
static uint64_t class_of(int64_t length) {
  return (UINT64_C(1) << bit_length((uint64_t)length)) / 2;
}

embedding pad_embedding(const embedding *x, const survivors *vertices, uint64_t seed, pool *arrays,
                        const context *run) {
  uint64_t classes = 0;
  PARALLEL_WITH(run, i, vertices->count, reduction(| : classes)) {
    classes |= class_of(vertices->cycle[i]);
  }
  embedding y = {vertices->count, x->dimensions + PADDING * __builtin_popcountll(classes), NULL,
                 x->gain};
  y.coordinate = pool_zeroed(arrays, (int64_t)y.n * y.dimensions, sizeof *y.coordinate);
  PARALLEL_FOR(run, i, arrays->failed ? 0 : y.n) {
    int64_t *point = embedding_point(&y, i);
    memcpy(point, embedding_point(x, vertices->original[i]), (size_t)x->dimensions * sizeof *point);
    uint64_t power = class_of(vertices->cycle[i]);
    int32_t first = x->dimensions + PADDING * __builtin_popcountll(classes & (power - 1));
    int64_t size =
        (int64_t)fmin(5 * (double)power * x->gain / (double)PADDING, ldexp(1, COORDINATE_BITS - 1));
    uint64_t signs = random_bits(seed, 0, (uint64_t)i);
    for (int32_t j = 0; power > 0 && j < PADDING; j++) {
      point[first + j] = signs >> j & 1 ? size : -size;
    }
  }
  trace_count(run, (int64_t)y.n * y.dimensions, 0);
  return y;
}

static embedding project(const embedding *y, int32_t dimensions, uint64_t seed, pool *arrays,
                         const context *run) {
  projection sums = projection_start(y->n, dimensions, seed, arrays);
  for (int32_t i = 0; !arrays->failed && i < y->dimensions; i++) {
    projection_add(&sums, y->coordinate + i, y->dimensions, run);
  }
  return projection_finish(&sums, arrays, run);
}

typedef struct star_maker {
  const first_level *first;
  const survivors *vertices;
  const embedding *padded;
  edge_list edges;
} star_maker;

static int64_t virtual_weight(const star_maker *stars, int32_t u, int32_t v) {
  const survivors *vertices = stars->vertices;
  int64_t least = distance_bound(stars->first, vertices->original[u], vertices->original[v]);
  if (least == LENGTH_INFINITE) {
    return least;
  }
  least += 2 * (vertices->cycle[u] + vertices->cycle[v]);
  double apart = embedding_distance(stars->padded, u, v) / stars->padded->gain;
  return apart > (double)least ? (int64_t)fmin(apart, (double)LENGTH_LIMIT) : least;
}

/* Joins each vertex to the least of its cell, in the slots from `slot` on. */
static void add_stars(const star_maker *stars, const uint64_t *cell, int32_t slot, pool *arrays,
                      const context *run) {
  int32_t n = stars->vertices->count;
  pool scratch = {0};
  const int32_t *order = sorted_order(cell, n, 64, &scratch, run);
  uint8_t *opens = pool_array(&scratch, n, sizeof *opens);
  if (!scratch.failed) {
    PARALLEL_FOR(run, i, n) { opens[i] = i == 0 || cell[order[i]] != cell[order[i - 1]]; }
  }
  selection cells = select_marked(opens, n, &scratch, run);
  if (!scratch.failed) {
    PARALLEL_FOR(run, i, n) {
      int32_t hub = order[cells.item[cells.place[i] + opens[i] - 1]];
      edge_list_set(&stars->edges, slot + i, hub, order[i], virtual_weight(stars, hub, order[i]));
    }
    forest_count_meetings(stars->first->trees, n, run);
  }
  pool_close(&scratch, arrays);
}

/* One cell that holds every point ends the widths, as it ends the routing. */
static void add_all_stars(star_maker *stars, const ladder *grids, const edge_list *real,
                          pool *scratch, const context *run) {
  int32_t n = stars->vertices->count;
  int32_t sets = 1 + (grids->levels - 2) * STAR_GRIDS;
  stars->edges = edge_list_new(real->count + (int64_t)sets * n, scratch);
  uint64_t *cell = pool_zeroed(scratch, n, sizeof *cell);
  PARALLEL_FOR(run, e, scratch->failed ? 0 : real->count) {
    edge_list_set(&stars->edges, e, real->tail[e], real->head[e], real->weight[e]);
  }
  branches independent;
  trace_fork(run, &independent);
  for (int32_t set = 0; set < sets && !scratch->failed; set++) {
    if (set > 0) {
      cells_hash(grids, 1 + (set - 1) / STAR_GRIDS, (set - 1) % STAR_GRIDS, cell, run);
    }
    add_stars(stars, cell, real->count + set * n, scratch, run);
    trace_branch(run, &independent);
  }
  trace_join(run, &independent);
}

padded_level add_virtual_edges(const first_level *first, const survivors *vertices,
                               const edge_list *real, uint64_t seed, pool *arrays,
                               const context *run) {
  stage outer = trace_enter(run, STAGE_VIRTUAL, real->count);
  pool scratch = {.failed = arrays->failed};
  embedding padded =
      pad_embedding(first->x, vertices, random_bits(seed, STREAM_PADDING, 0), &scratch, run);
  derived_graph contracted = graph_of_edges(vertices->count, real, &scratch, run);
  padded_level level = {0};
  if (!scratch.failed) {
    level.x =
        project(&padded, first->x->dimensions, random_bits(seed, STREAM_SIGNS, 0), arrays, run);
  }
  if (!scratch.failed && !arrays->failed) {
    ladder grids = ladder_of(&contracted.g, &level.x, STAR_GRIDS, STAR_BASE,
                             random_bits(seed, STREAM_GRIDS, 0), run);
    star_maker stars = {first, vertices, &padded, {0}};
    add_all_stars(&stars, &grids, real, &scratch, run);
    if (!scratch.failed) {
      level.graph = graph_of_edges(vertices->count, &stars.edges, arrays, run);
    }
  }
  pool_close(&scratch, arrays);
  trace_leave(run, outer);
  return level;
}
