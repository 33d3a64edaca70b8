/* Exact shortest paths by parallel stepping. Results do not depend on the thread count. */
#ifndef PSSSP_FAST_PATHS_PATHS_H
#define PSSSP_FAST_PATHS_PATHS_H

#include "spec/answer/engine.h"

/* The arcs of a graph under one weight for each edge, laid out for searching. It is only read
 * by searches, so threads may share it. */
typedef struct path_layout path_layout;

/* weight is g->low, g->high or any other; edges of LENGTH_INFINITE are left out. */
psssp_status path_layout_build(const graph *g, const int64_t *weight, path_layout **layout,
                               context *run);
void path_layout_free(path_layout *layout);

/* Lowers each label[v] to the least label[u] + d(u, v). A label is LENGTH_INFINITE or at most
 * LENGTH_LIMIT in absolute value; one that would pass the limit stays at it.
 * If parent is not NULL, it receives a forest of tight edges, with NO_VERTEX where the label
 * did not fall. */
psssp_status paths_lower_labels(const path_layout *layout, int64_t *label, int32_t *parent,
                                context *run);

/* The same by g->low, without parents, on a layout built for this one search. */
psssp_status paths_lower_once(const graph *g, int64_t *label, context *run);

/* By edge: its weight from tail to head, and from head to tail. There is no way where a weight is
 * over LENGTH_LIMIT, or the array is NULL. */
typedef struct edge_weights {
  const int64_t *forward;
  const int64_t *back;
} edge_weights;

/* The same by any weights. */
psssp_status paths_lower_by(const graph *g, edge_weights weights, int64_t *label, context *run);

/* The engine's entries for --method auto. */
psssp_status paths_prepare(graph *g, bool many_searches, context *run);
psssp_status paths_sssp(const graph *g, answer *result, context *run);

#endif
