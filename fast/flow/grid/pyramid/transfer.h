/* The moves between a level and the next coarser one, whose cells are blocks of four or eight. */
#ifndef PSSSP_FAST_FLOW_GRID_PYRAMID_TRANSFER_H
#define PSSSP_FAST_FLOW_GRID_PYRAMID_TRANSFER_H

#include "fast/flow/grid/pyramid/level.h"

/* Sums the demands of each block. */
void level_restrict(const grid_level *fine, grid_level *coarse, const context *run);

/* Sets `flow` to a flow that crosses between blocks as `coarse_flow` does, and delivers fine's
 * demands if the coarse flow delivers their sums. */
void level_prolong_flow(const grid_level *coarse, grid_flow coarse_flow, const grid_level *fine,
                        grid_flow flow, const context *run);

/* Interpolates linearly along each axis. */
void level_prolong_potential(grid_level *coarse, grid_level *fine, const context *run);

#endif
