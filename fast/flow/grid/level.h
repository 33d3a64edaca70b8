/* One resolution of a grid, and the moves between it and the next coarser one.
 *
 * Every array has a border of one cell all round, which holds 0 in the flows. Potentials are
 * counted in this level's cell widths. */
#ifndef PSSSP_FAST_FLOW_GRID_LEVEL_H
#define PSSSP_FAST_FLOW_GRID_LEVEL_H

#include "fast/parallel/blocks.h"

/* By cell: the flow to the next column, and to the next row. */
typedef struct grid_flow {
  float *across;
  float *down;
} grid_flow;

typedef struct grid_level {
  int32_t rows;
  int32_t columns;
  int64_t stride;
  float *demand;
  float *potential;
  grid_flow flow;
  grid_flow spare; /* scratch for a flow, with the same zero border */
  float *potential_anchor;
  grid_flow anchor;
} grid_level;

/* The floats that a level takes, and the level laid out in so many. */
int64_t level_size(int32_t rows, int32_t columns);
grid_level level_at(float *cells, int32_t rows, int32_t columns);

static inline int level_threads(const grid_level *level, const context *run) {
  return threads_for(run, level->rows * level->stride / 2);
}

/* Zeroes the rows that thread `me` of a team will work on, which puts them in its cache. */
void level_clear(const grid_level *level, int me, int team, const context *run);

/* Sums the demands of each block of four cells. */
void level_restrict(const grid_level *fine, grid_level *coarse, const context *run);

/* Sets `flow` to a flow that crosses between blocks as `coarse_flow` does, and delivers fine's
 * demands if the coarse flow delivers their sums. */
void level_prolong_flow(const grid_level *coarse, grid_flow coarse_flow, const grid_level *fine,
                        grid_flow flow, const context *run);

/* Interpolates bilinearly. */
void level_prolong_potential(grid_level *coarse, grid_level *fine, const context *run);

/* Sets `flow` to one that delivers the demands along the rows, and then down the last column. */
void level_comb(const grid_level *level, grid_flow flow);

#endif
