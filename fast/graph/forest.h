/* Rooted forests, and what can be computed on them in a logarithmic number of rounds.
 *
 * An Euler tour finds the parents. After that everything goes by doubling: round j passes values
 * between each vertex and its ancestor 2^j edges up. */
#ifndef PSSSP_FAST_GRAPH_FOREST_H
#define PSSSP_FAST_GRAPH_FOREST_H

#include "fast/graph/graphs.h"

enum { FOREST_LEVELS = 32 };

/* Lengths use the upper ends of the weights, and stop at LENGTH_TOO_LONG. */
typedef struct forest {
  int32_t n;
  int32_t *root;
  int32_t *parent; /* NO_VERTEX at a root */
  int32_t *edge;   /* to the parent; NO_EDGE at a root */
  int32_t *hops;   /* to the root */
  int64_t *length; /* likewise */
  int32_t levels;
  int32_t *ancestor[FOREST_LEVELS]; /* 2^j edges up, or NO_VERTEX */
  int64_t *span[FOREST_LEVELS];     /* the length of those edges */
} forest;

/* Roots the chosen edges of g, which form no cycle; NULL chooses all. A tree's root is its one
 * source, if it has one, and otherwise its least vertex. */
forest forest_build(const graph *g, const uint8_t *chosen, const int32_t *sources,
                    int32_t source_count, pool *arrays, const context *run);

/* The lowest common ancestor of two vertices of one tree, and the length of the path between. */
int32_t forest_meet(const forest *trees, int32_t u, int32_t v, int64_t *length);

/* Counts the rounds of one loop that made so many of those calls. */
static inline void forest_count_meetings(const forest *trees, int64_t calls, const context *run) {
  trace_count(run, calls * trees->levels, 2 * (int64_t)trees->levels);
}

/* Replaces each value by the sum over its subtree. */
void forest_sum_subtrees(const forest *trees, int64_t *value, pool *arrays, const context *run);

/* Lowers each label[v], which may be LENGTH_INFINITE, to the least label[u] + d(u, v) in the
 * forest. From 0 on S and LENGTH_INFINITE elsewhere, that is the exact S-potential. */
void forest_lower_labels(const forest *trees, int64_t *label, const context *run);

/* Adds to the flow whatever makes it meet the demands exactly, on the edges of the forest, which
 * spans each component of g. False, and the flow is spoilt, if an amount would pass MASS_LIMIT. */
bool forest_route_residual(const forest *trees, const graph *g, const int64_t *demand,
                           int64_t *flow, pool *arrays, const context *run);

#endif
