/* The coarse part of M on a lattice, after Bramble, Pasciak and Xu.
 *
 * A residual is summed onto ever coarser grids, divided on each by the stiffness there, and
 * interpolated back. No Laplacian is formed, so the edges may run in any direction. */
#ifndef PSSSP_FAST_FLOW_GRID_POLISH_LADDER_H
#define PSSSP_FAST_FLOW_GRID_POLISH_LADDER_H

#include "fast/flow/grid/pyramid/shape.h"
#include "spec/base/context.h"
#include "spec/base/memory.h"

enum { MAX_RUNGS = 32 };

typedef struct rung {
  int32_t size[AXES];
  float *value;
  float *inverse; /* of the stiffness */
} rung;

typedef struct ladder {
  rung rung[MAX_RUNGS]; /* from the lattice itself, whose arrays are the caller's */
  int count;
  float *lines; /* scratch for each thread */
} ladder;

/* If memory runs out the pool fails. */
ladder ladder_build(rung lattice, pool *arrays, const context *run);

/* The first rung's values are, for each cell, its share of the edges' steps times their squared
 * lengths in cells. Sets the inverses of the other rungs, times `share`. */
void ladder_weigh(const ladder *rungs, float share, const context *run);

/* Multiplies the first rung's values by M, but leaves that rung's own lines to ladder_lift, so
 * that the caller can use each while it is in the cache. */
void ladder_solve_coarse(const ladder *rungs, const context *run);
void ladder_lift(const ladder *rungs, int height, int64_t line);

/* About the cost, in cells, of delivering the first rung's values. They are left as they are. */
double ladder_delivery_cost(const ladder *rungs, const context *run);

#endif
