/* A graph as a sorted list of edges with interval weights.
 *
 * The true weight of edge e lies in [low[e], high[e]] * 10^exponent. Potentials answer to low
 * and costs use high, so a verdict holds for the file as written. */
#ifndef PSSSP_SPEC_GRAPH_GRAPH_H
#define PSSSP_SPEC_GRAPH_GRAPH_H

#include "psssp.h"
#include "spec/numbers/number.h"

#include <stdbool.h>

/* Small enough that the arcs of a graph, two an edge, can be counted in 31 bits. */
#define VERTEX_LIMIT 1000000000
#define EDGE_LIMIT 1000000000

struct vertex_names;
struct graph_origin;

/* Invariants:
 * - Edges ascend strictly by (tail, head). In an undirected graph tail[e] < head[e]. In a directed
 *   one each edge is an arc from tail[e] to another vertex head[e], and a two-way street is two.
 * - 0 <= low[e] <= LENGTH_LIMIT, and low[e] <= high[e] <= LENGTH_LIMIT unless high[e] is
 *   LENGTH_INFINITE. No flow or path may use such an edge, but it does bind potentials.
 * - high is the same pointer as low when every weight is exact.
 * - Vertices that finite edges connect are at most LENGTH_LIMIT apart. In a directed graph no
 *   simple path of finite arcs is longer than that, whichever way it takes each. */
struct psssp_graph {
  int32_t n;
  int64_t m;
  int32_t *tail;
  int32_t *head;
  int64_t *low;
  int64_t *high;
  int32_t exponent;
  bool directed;
  bool unbalanced;     /* the last vertex makes or destroys mass, at a price */
  struct space *space; /* NULL, or where the vertices of a Euclidean instance lie; m is then 0 */

  struct vertex_names *names; /* NULL: vertex v is called first_id + v */
  int64_t first_id;
  int32_t grid_rows; /* all three 0 unless the graph is the grid between two images */
  int32_t grid_columns;
  int32_t grid_layers;         /* 1 for an image */
  bool masked;                 /* some cells of the images may be walls */
  bool spaced;                 /* their cells have a size other than 1 */
  struct graph_origin *origin; /* how its file was understood; NULL if it had none */
  uint32_t departures;         /* from its input: see spec/base/notices.h */

  void *prepared; /* an engine's layout, from psssp_graph_prepare */
  void (*free_prepared)(void *prepared);
  struct adjacency *arcs; /* NULL, or where the first flow within a small region keeps the arcs */
};
typedef struct psssp_graph graph;

/* A graph with room for m exact edges, which the caller fills in. NULL if memory ran out. */
graph *graph_new(int32_t n, int64_t m);

/* A graph from exact edges in any order: drops self-loops and keeps the lightest of parallel
 * edges, the earliest on a tie. If source is not NULL, it has room for m entries and receives
 * the input position of each edge kept. NULL if memory ran out. */
graph *graph_from_list(int32_t n, int64_t m, const int32_t *tail, const int32_t *head,
                       const int64_t *weight, int32_t *source);

/* The edge between u and v or, in a directed graph, the arc from u to v. -1 if there is none. */
int64_t graph_find_edge(const graph *g, int32_t u, int32_t v);

/* Labels each vertex with its component, numbered by least vertex, and returns their count.
 * With finite_only, edges of infinite weight connect nothing. Direction plays no part.
 * A space is one component. */
int32_t graph_components(const graph *g, bool finite_only, int32_t *component);

/* The arcs out of v are offset[v] to offset[v + 1] - 1, by ascending neighbour. An arc of a
 * directed graph is listed from both ends too, in the order of the edges. */
typedef struct adjacency {
  int64_t *offset;
  int32_t *neighbour;
  int32_t *edge;
} adjacency;

/* False if memory ran out; arcs can be freed either way. */
bool adjacency_build(const graph *g, adjacency *arcs);
void adjacency_free(adjacency *arcs);

#endif
