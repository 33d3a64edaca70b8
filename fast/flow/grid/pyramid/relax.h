/* Local primal-dual steps on one level: the booster's iteration with a diagonal M and one step
 * size, which on a grid is a pure stencil. */
#ifndef PSSSP_FAST_FLOW_GRID_PYRAMID_RELAX_H
#define PSSSP_FAST_FLOW_GRID_PYRAMID_RELAX_H

#include "fast/flow/grid/pyramid/level.h"
#include "fast/parallel/vectors.h"

/* Runs one epoch. The result is the same at every vector level. */
void level_relax(grid_level *level, int32_t iterations, vector_level vectors, const context *run);

/* Subtracts from the demands what the flow delivers. */
void level_take_residual(grid_level *level, const context *run);

#endif
