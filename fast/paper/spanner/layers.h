/* The ultra-spanner of the recursion, clustered in layers.
 *
 * The recursion has room for about one edge in a thousand beyond a forest. One ESTCluster that cuts
 * so few searches thousands of edges deep, for each class of weights. So the clusters here are
 * small, and are contracted and clustered again, with the next class, until few edges are left. */
#ifndef PSSSP_FAST_PAPER_SPANNER_LAYERS_H
#define PSSSP_FAST_PAPER_SPANNER_LAYERS_H

#include "fast/graph/graphs.h"

/* Marks a spanning forest and at most `extra` more edges. The weights are positive and finite. */
uint8_t *layered_spanner(const graph *g, int64_t extra, uint64_t seed, pool *arrays,
                         const context *run);

#endif
