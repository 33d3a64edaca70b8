/* Minimum spanning forests by Boruvka's rounds, each of which at least halves the trees. */
#ifndef PSSSP_FAST_GRAPH_BORUVKA_H
#define PSSSP_FAST_GRAPH_BORUVKA_H

#include "fast/graph/forest.h"

/* Marks the edges of a minimum spanning forest, with ties going to the earlier edge. Edges of
 * weight LENGTH_INFINITE are left out. The sources, ascending, count as joined already, so each
 * ends in a tree of its own. */
uint8_t *boruvka(const graph *g, const int64_t *weight, const int32_t *sources,
                 int32_t source_count, pool *arrays, const context *run);

/* Sets the flow to the one that meets the demands on that forest. */
void route_on_minimum_forest(const graph *g, const int64_t *weight, const int64_t *demand,
                             int64_t *flow, pool *arrays, const context *run);

/* A tree of g's merged graph, given by each vertex's edge or NO_EDGE, with the lightest edges that
 * connect what was merged. */
forest forest_lift(const graph *g, const metric *shape, const int32_t *edge, const int32_t *sources,
                   int32_t source_count, pool *arrays, const context *run);

#endif
