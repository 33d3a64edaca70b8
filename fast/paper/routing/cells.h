/* The cells of randomly shifted grids, at widths that grow by a fixed base.
 *
 * A cell is split into the pieces that the graph connects, and each piece is represented by the
 * vertex nearest its middle. Mass therefore moves between vertices that are near in the graph,
 * however much the embedding contracts, and a level never has more points than the graph has
 * vertices. */
#ifndef PSSSP_FAST_PAPER_ROUTING_CELLS_H
#define PSSSP_FAST_PAPER_ROUTING_CELLS_H

#include "fast/graph/graphs.h"
#include "fast/paper/embed/projection.h"

/* A unit of mass is 2 to at most this power of quanta, and each level splits it among its grids. */
enum { MASS_BITS_LIMIT = 60 };

/* Level 0 merges the ends of zero-weight edges, and the last level merges each component. These two
 * have one grid. Level t between them has `grids` grids of width first_width * base^(t - 1). */
typedef struct ladder {
  const graph *g;
  const embedding *x;
  uint64_t seed;
  int32_t grids; /* a power of two */
  int32_t levels;
  double base;
  double first_width;
  double extent; /* no coordinate is farther from 0 */
} ladder;

/* Enlarges the base if the levels would otherwise need more than MASS_BITS_LIMIT. */
ladder ladder_of(const graph *g, const embedding *x, int32_t grids, int32_t base, uint64_t seed,
                 const context *run);

int32_t ladder_grids(const ladder *grids, int32_t level);

/* Names each vertex's cell, in a level between the first and the last, by a hash of
 * floor((x_i + r_i) / W) over the dimensions i. */
void cells_hash(const ladder *grids, int32_t level, int32_t grid, uint64_t *cell,
                const context *run);

/* Working arrays for cells_find. */
typedef struct cell_finder {
  uint64_t *cell;
  uint8_t *inside; /* afterwards, by edge: whether it lies within a cell */
  int32_t *piece;
  int32_t *members;
  int64_t *offset_sum;
  int64_t *nearest;
} cell_finder;

cell_finder cell_finder_new(const ladder *grids, pool *arrays);

/* Gives each vertex the representative of its piece in one grid of one level. */
void cells_find(const ladder *grids, int32_t level, int32_t grid, const cell_finder *finder,
                int32_t *representative, pool *arrays, const context *run);

#endif
