/* One resolution of a grid.
 *
 * Every array has a border of one cell all round, which holds 0 in the flows. Potentials are
 * counted in this level's narrowest cell width. */
#ifndef PSSSP_FAST_FLOW_GRID_PYRAMID_LEVEL_H
#define PSSSP_FAST_FLOW_GRID_PYRAMID_LEVEL_H

#include "fast/flow/grid/pyramid/shape.h"
#include "fast/parallel/blocks.h"

/* By cell: the flow to the next cell along each axis. */
typedef struct grid_flow {
  float *along[AXES];
} grid_flow;

typedef struct grid_level {
  int32_t size[AXES];
  int64_t stride[AXES];
  float weight[AXES];
  bool euclidean; /* a cell's flows cost their length as one vector, and not the sum of them */
  float *demand;
  float *potential;
  grid_flow flow;
  grid_flow spare; /* scratch for a flow, with the same zero border */
  float *potential_anchor;
  grid_flow anchor;
} grid_level;

/* The floats that a level takes, and the level laid out in so many. */
int64_t level_size(const int32_t size[AXES]);
grid_level level_at(float *cells, grid_shape shape, bool euclidean);

static inline int64_t level_cell(const grid_level *level, int64_t layer, int64_t row) {
  return layer * level->stride[LAYER] + row * level->stride[ROW];
}

static inline int64_t level_line(const grid_level *level, int64_t line) {
  return level_cell(level, line / level->size[ROW], line % level->size[ROW]);
}

static inline int level_threads(const grid_level *level, const context *run) {
  return threads_for(run, line_count(level->size) * level->stride[ROW] / 2);
}

/* Zeroes the lines that thread `me` of a team will work on, which puts them in its cache. */
void level_clear(const grid_level *level, int me, int team, const context *run);

/* Sets `flow` to one that delivers the demands along the rows, then down the last column, and then
 * through the layers' last corner. */
void level_comb(const grid_level *level, grid_flow flow);

#endif
