/* From the finest level's real values to an exactly feasible integer pair on the user's grid,
 * which is that level less its padding. */
#ifndef PSSSP_FAST_FLOW_GRID_SETTLE_H
#define PSSSP_FAST_FLOW_GRID_SETTLE_H

#include "fast/flow/grid/grid.h"
#include "fast/flow/grid/level.h"

typedef struct row_sums {
  int64_t outflow; /* what the rows up to this one supply */
  double partial;  /* scratch */
} row_sums;

/* Takes level->flow + level->spare, and returns the cost. */
double settle_flow(const flow_instance *instance, grid_shape shape, grid_level *level,
                   int64_t *flow, row_sums *sums, const context *run);

/* Takes the largest feasible potential below the level's, and returns its value. */
double settle_potential(const flow_instance *instance, grid_shape shape, const grid_level *level,
                        int64_t *potential, const context *run);

#endif
