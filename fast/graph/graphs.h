/* Parallel operations on graphs: arcs by vertex, connected components, and contraction.
 * The graphs made here live in a pool, and their weights are exact. */
#ifndef PSSSP_FAST_GRAPH_GRAPHS_H
#define PSSSP_FAST_GRAPH_GRAPHS_H

#include "fast/parallel/loops.h"
#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

#define NO_EDGE (-1)

/* Arc 2e runs from the tail of edge e to its head, and arc 2e + 1 runs back. */
static inline int32_t arc_edge(int32_t arc) { return arc >> 1; }

static inline int32_t arc_target(const graph *g, int32_t arc) {
  return arc & 1 ? g->tail[arc_edge(arc)] : g->head[arc_edge(arc)];
}

/* The arcs grouped by the vertex that they leave. */
groups arcs_by_vertex(const graph *g, pool *arrays, const context *run);

/* Starts each of n vertices in a group of its own. */
void groups_reset(int32_t *least, int32_t n, const context *run);

/* least[v] names the least vertex of v's group. Merges the groups that the used edges join.
 * A NULL `used` takes all. */
void groups_connect(const graph *g, const uint8_t *used, int32_t *least, pool *arrays,
                    const context *run);

/* By vertex: the least one that the used edges connect it to. */
int32_t *components_of(const graph *g, const uint8_t *used, pool *arrays, const context *run);

/* Edges in any order. Those of weight LENGTH_INFINITE stand for no edge. */
typedef struct edge_list {
  int32_t count;
  int32_t *tail;
  int32_t *head;
  int64_t *weight;
} edge_list;

edge_list edge_list_new(int64_t count, pool *arrays);

static inline void edge_list_set(const edge_list *list, int32_t i, int32_t u, int32_t v,
                                 int64_t weight) {
  list->tail[i] = u;
  list->head[i] = v;
  list->weight[i] = weight;
}

typedef struct derived_graph {
  graph g;
  int32_t *origin; /* by edge: its place in the list, or the graph, that it came from */
} derived_graph;

/* Drops self-loops, keeps the lightest of parallel edges, and caps weights at LENGTH_LIMIT. */
derived_graph graph_of_edges(int32_t n, const edge_list *list, pool *arrays, const context *run);

/* The used edges of g, at the upper ends of their weights. A NULL `used` takes all finite ones.
 * Unless image is NULL, vertex v becomes image[v], one of n. */
derived_graph graph_image(const graph *g, const uint8_t *used, const int32_t *image, int32_t n,
                          pool *arrays, const context *run);

/* The graph that the paper assumes, with positive finite weights. */
typedef struct metric {
  derived_graph merged;
  int32_t *image; /* by original vertex */
} metric;

/* Merges the ends of each edge under `lightest`, and the sources, which are ascending, with each
 * other. */
metric metric_of(const graph *g, int64_t lightest, const int32_t *sources, int32_t source_count,
                 pool *arrays, const context *run);

typedef struct weight_span {
  int64_t lightest;
  int64_t heaviest;
} weight_span;

weight_span weights_of(const graph *g, const context *run);

/* The weights that a potential answers to, as exact ones. Infinite edges stay infinite. */
graph graph_at_lower_ends(const graph *g, pool *arrays, const context *run);

/* Groups in which the sources are together, and every other vertex is alone. */
void groups_of_sources(int32_t *least, int32_t n, const int32_t *sources, int32_t source_count,
                       const context *run);

#endif
