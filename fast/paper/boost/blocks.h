/* The edges and vertices in blocks of a fixed size, whatever the degrees. A vertex gets what its
 * edges deliver from a tree of sums, so there are no ghosts. */
#ifndef PSSSP_FAST_PAPER_BOOST_BLOCKS_H
#define PSSSP_FAST_PAPER_BOOST_BLOCKS_H

#include "fast/graph/graphs.h"
#include "fast/parallel/partition.h"

/* The result lives in the pool. */
partition edge_blocks(const graph *g, pool *arrays, const context *run);

#endif
