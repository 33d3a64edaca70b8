#include "fast/paper/routing/cells.h"

#include "fast/paper/trace/constants.h"
#include "spec/numbers/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define GOLDEN_RATIO UINT64_C(0x9e3779b97f4a7c15)

/* Offsets within a piece are summed as integers, in this many steps to the width of a cell. */
#define OFFSET_STEPS 0x1p20

/* The widths run from this many times the shortest edge to as many times the l1 radius. */
#define WIDTH_MARGIN 4

/* An edge this many widths long is cut even if its ends share a cell. They then have a shorter way
 * between them, and it leaves the cell. */
#define EDGE_WIDTHS 16

enum { STREAM_SHIFTS, STREAM_STRIDES };

static int32_t count_widths(double first, double last, double base) {
  int32_t count = 0;
  while (first <= last) {
    first *= base;
    count++;
  }
  return count;
}

ladder ladder_of(const graph *g, const embedding *x, int32_t grids, int32_t base, uint64_t seed,
                 const context *run) {
  double extent = 0;
  PARALLEL_WITH(run, v, g->n, reduction(max : extent)) {
    for (int32_t i = 0; i < x->dimensions; i++) {
      extent = fmax(extent, fabs((double)embedding_point(x, v)[i]));
    }
  }
  double shortest = INFINITY;
  PARALLEL_WITH(run, e, g->m, reduction(min : shortest)) {
    double length = embedding_distance(x, g->tail[e], g->head[e]);
    shortest = length > 0 ? fmin(shortest, length) : shortest;
  }
  trace_count(run, (g->n + g->m) * x->dimensions, 0);
  ladder result = {g, x, seed, grids, 0, base, WIDTH_MARGIN * shortest, extent};
  double last = WIDTH_MARGIN * extent * x->dimensions;
  int32_t split_bits = bit_length((uint64_t)grids) - 1;
  while (count_widths(result.first_width, last, result.base) * split_bits > MASS_BITS_LIMIT) {
    result.base++;
  }
  result.levels = 2 + count_widths(result.first_width, last, result.base);
  return result;
}

int32_t ladder_grids(const ladder *grids, int32_t level) {
  return level == 0 || level == grids->levels - 1 ? 1 : grids->grids;
}

static double width_of(const ladder *grids, int32_t level) {
  double width = grids->first_width;
  for (int32_t t = 1; t < level; t++) {
    width *= grids->base;
  }
  return width;
}

cell_finder cell_finder_new(const ladder *grids, pool *arrays) {
  int64_t n = grids->g->n;
  return (cell_finder){pool_array(arrays, n, sizeof(uint64_t)),
                       pool_array(arrays, grids->g->m, sizeof(uint8_t)),
                       pool_array(arrays, n, sizeof(int32_t)),
                       pool_array(arrays, n, sizeof(int32_t)),
                       pool_array(arrays, n * grids->x->dimensions, sizeof(int64_t)),
                       pool_array(arrays, n, sizeof(int64_t))};
}

/* Each grid's shift is uniform, but in each dimension the grids of a level are evenly spaced. */
void cells_hash(const ladder *grids, int32_t level, int32_t grid, uint64_t *cell,
                const context *run) {
  const embedding *x = grids->x;
  double width = width_of(grids, level);
  double shift[DIMENSIONS_LIMIT];
  uint64_t seed = random_bits(grids->seed, (uint64_t)level, 0);
  for (int32_t i = 0; i < x->dimensions; i++) {
    uint64_t stride = random_bits(seed, STREAM_STRIDES, (uint64_t)i) | 1;
    double slice = (double)(stride * (uint64_t)grid % (uint64_t)grids->grids) / grids->grids;
    shift[i] = grids->extent + width * (random_unit(seed, STREAM_SHIFTS, (uint64_t)i) + slice);
  }
  double per_width = 1 / width;
  PARALLEL_FOR(run, v, x->n) {
    const int64_t *point = embedding_point(x, v);
    uint64_t hash = 0;
    for (int32_t i = 0; i < x->dimensions; i++) {
      hash = (hash + (uint64_t)(int64_t)(((double)point[i] + shift[i]) * per_width)) * GOLDEN_RATIO;
    }
    cell[v] = hash;
  }
  trace_count(run, (int64_t)x->n * (x->dimensions - 1), 0);
}

static void mark_inside(const ladder *grids, int32_t level, int32_t grid, const cell_finder *finder,
                        const context *run) {
  const graph *g = grids->g;
  if (level == 0 || level == grids->levels - 1) {
    int64_t longest = level == 0 ? 0 : LENGTH_LIMIT;
    PARALLEL_FOR(run, e, g->m) { finder->inside[e] = g->high[e] <= longest; }
    return;
  }
  cells_hash(grids, level, grid, finder->cell, run);
  int64_t longest =
      (int64_t)fmin(EDGE_WIDTHS * width_of(grids, level) / grids->x->gain, (double)LENGTH_LIMIT);
  PARALLEL_FOR(run, e, g->m) {
    finder->inside[e] =
        g->high[e] <= longest && finder->cell[g->tail[e]] == finder->cell[g->head[e]];
  }
}

static int64_t offset_in_piece(const embedding *x, int32_t v, int32_t piece, int32_t i,
                               double steps) {
  return (int64_t)((double)(embedding_point(x, v)[i] - embedding_point(x, piece)[i]) * steps);
}

static void sum_offsets(const embedding *x, double steps, const cell_finder *finder,
                        const context *run) {
  PARALLEL_FOR(run, v, x->n) {
    finder->members[v] = 1;
    finder->nearest[v] = INT64_MAX;
    if (finder->piece[v] == v) {
      memset(&finder->offset_sum[(int64_t)v * x->dimensions], 0,
             (size_t)x->dimensions * sizeof *finder->offset_sum);
    }
  }
  PARALLEL_FOR(run, v, x->n) {
    int32_t piece = finder->piece[v];
    if (piece != v) {
      SHARED_ADD(&finder->members[piece], 1);
      for (int32_t i = 0; i < x->dimensions; i++) {
        SHARED_ADD(&finder->offset_sum[(int64_t)piece * x->dimensions + i],
                   offset_in_piece(x, v, piece, i, steps));
      }
    }
  }
}

/* The l1 distance from v to the mean of its piece, then v, in one number that orders by both. */
static int64_t rank_in_piece(const embedding *x, double steps, const cell_finder *finder,
                             int32_t v) {
  int32_t piece = finder->piece[v];
  const int64_t *sum = &finder->offset_sum[(int64_t)piece * x->dimensions];
  double share = 1.0 / finder->members[piece];
  double distance = 0;
  for (int32_t i = 0; finder->members[piece] > 1 && i < x->dimensions; i++) {
    distance += fabs((double)offset_in_piece(x, v, piece, i, steps) - (double)sum[i] * share);
  }
  return (int64_t)distance << 32 | v;
}

void cells_find(const ladder *grids, int32_t level, int32_t grid, const cell_finder *finder,
                int32_t *representative, pool *arrays, const context *run) {
  const embedding *x = grids->x;
  mark_inside(grids, level, grid, finder, run);
  groups_reset(finder->piece, x->n, run);
  groups_connect(grids->g, finder->inside, finder->piece, arrays, run);
  double widest = 2 * grids->extent + 1;
  double steps = OFFSET_STEPS / (level == grids->levels - 1 ? widest : width_of(grids, level));
  sum_offsets(x, steps, finder, run);
  PARALLEL_FOR(run, v, x->n) {
    shared_lower(&finder->nearest[finder->piece[v]], rank_in_piece(x, steps, finder, v));
  }
  PARALLEL_FOR(run, v, x->n) {
    representative[v] = (int32_t)(finder->nearest[finder->piece[v]] & INT32_MAX);
  }
  trace_count(run, 2 * (int64_t)x->n * (x->dimensions - 1), 0);
}
