/* A grid at every resolution, and the solve from the coarsest to the finest. */
#ifndef PSSSP_FAST_FLOW_GRID_PYRAMID_PYRAMID_H
#define PSSSP_FAST_FLOW_GRID_PYRAMID_PYRAMID_H

#include "fast/flow/grid/pyramid/settle.h"

enum { MAX_LEVELS = 32 };

typedef struct pyramid {
  grid_level level[MAX_LEVELS]; /* from the finest, which is padded so that it halves evenly */
  int count;
  float *cells;
  line_sums *sums;
} pyramid;

/* Whether no side is too short to halve. */
bool pyramid_suits(const int32_t size[AXES]);

/* False if memory ran out. The pyramid can be freed either way. */
bool pyramid_build(grid_shape shape, bool euclidean, pyramid *grids);
void pyramid_free(pyramid *grids);

/* Takes so many steps on the finest level, and more on the others. Fills in the flow, leaves the
 * potential in the finest level, and returns the flow's cost along the edges. An iteration counts
 * for its level's share of the cells. */
double pyramid_solve(pyramid *grids, int32_t steps, const exact_flow *flow, int64_t *iterations,
                     const context *run);

/* Its first and last stages, for a caller who puts a pair into the finest level between them. */
void pyramid_load(pyramid *grids, const exact_flow *flow, const context *run);
double pyramid_settle(pyramid *grids, const exact_flow *flow, const context *run);

#endif
