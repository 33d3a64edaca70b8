/* From the finest level's real values to an exactly feasible integer pair on the user's grid,
 * which is that level less its padding. */
#ifndef PSSSP_FAST_FLOW_GRID_PYRAMID_SETTLE_H
#define PSSSP_FAST_FLOW_GRID_PYRAMID_SETTLE_H

#include "fast/flow/grid/pyramid/level.h"

/* A flow that meets the demands, laid out as edges_of_line says. */
typedef struct exact_flow {
  grid_shape shape;
  const int64_t *demand;
  bool padded;
  int64_t *amount;
} exact_flow;

typedef struct line_sums {
  int64_t demand;  /* of the line, which the caller fills in */
  int64_t outflow; /* these two are scratch */
  double cost;
} line_sums;

/* Takes level->flow + level->spare, and returns the cost along the edges. */
double settle_flow(const exact_flow *flow, grid_level *level, line_sums *sums, const context *run);

/* Takes the largest potential below the level's that is feasible on the edges. */
void settle_potential(grid_shape shape, const grid_level *level, int64_t *potential,
                      const context *run);

#endif
