/* Sampled elimination of some vertices of a weighted graph, in order of roughly least degree.
 *
 * Each sweep takes, in vertex order, an independent set of vertices of low degree. Their rows do
 * not depend on each other, so they can be sampled and stored in batches sorted by length. */
#ifndef PSSSP_FAST_FLOW_FACTOR_ELIMINATE_H
#define PSSSP_FAST_FLOW_FACTOR_ELIMINATE_H

#include "fast/flow/factor/multigraph.h"

/* Working memory, for one thread. Start from {0}. */
typedef struct eliminator {
  multigraph graph;
  edge_list edges;  /* in: the graph */
  int32_t *waiting; /* in: the vertices to eliminate */
  entry *neighbours;
  float *heavier;
  int64_t waiting_capacity, neighbour_capacity, heavier_capacity;
} eliminator;

/* Each call returns false if memory ran out. */

/* Makes room for the caller to fill in `edges` and `waiting`, and empties the edges. */
bool eliminator_reserve(eliminator *work, int32_t n, int64_t m);

/* Eliminates the first `count` waiting vertices of the graph on n vertices, and replaces `rows`
 * by theirs. What is left of the graph stays in work->graph. */
bool eliminate(eliminator *work, int32_t n, int32_t count, uint64_t seed, factor_rows *rows);

void eliminator_free(eliminator *work);

#endif
