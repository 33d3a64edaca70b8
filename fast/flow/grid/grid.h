/* Transshipment on a plain grid, as between two images or volumes, from coarse to fine.
 *
 * Halving such a grid keeps its metric, so the answer at half the resolution is already right at
 * every scale but the finest, and a few local steps settle that one. No Laplacian is solved.
 * Noise has as much flow at each scale as at the next, and must then be polished. */
#ifndef PSSSP_FAST_FLOW_GRID_GRID_H
#define PSSSP_FAST_FLOW_GRID_GRID_H

#include "fast/flow/grid/pyramid/shape.h"
#include "fast/flow/instance.h"

/* True for a grid of 4 or 6 neighbours, numbered by rows, with one weight for each axis and not too
 * narrow to halve. */
bool grid_recognise(const graph *g, grid_shape *shape, const context *run);

/* Returns PSSSP_STOPPED with a valid pair as soon as eps looks out of reach. An iteration on a
 * coarser grid counts for its share of the cells. */
psssp_status grid_solve(const flow_instance *instance, grid_shape shape, double eps,
                        flow_pair *pair, context *run);

#endif
