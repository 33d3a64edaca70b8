/* The graph that elimination works on: edges are cheap to add, and nothing is ever searched.
 *
 * A vertex's list keeps parallel edges, and edges to vertices that are gone, until the list is
 * next read or runs out of room. */
#ifndef PSSSP_FAST_FLOW_FACTOR_MULTIGRAPH_H
#define PSSSP_FAST_FLOW_FACTOR_MULTIGRAPH_H

#include "fast/flow/factor/rows.h"

typedef struct weighted_edge {
  int32_t u;
  int32_t v;
  float weight;
} weighted_edge;

typedef struct edge_list {
  weighted_edge *edges;
  int64_t count;
  int64_t capacity;
} edge_list;

typedef struct neighbour_list {
  uint32_t next; /* the list fills the arena from end - 2^size_class up to here */
  uint32_t end;
  int32_t degree; /* edges to vertices still present, parallel ones counted */
  uint16_t size_class;
  uint16_t sweep; /* for the eliminator's use */
} neighbour_list;

enum { SIZE_CLASSES = 32 };

/* Start from {0}. One multigraph can be reset and used many times. */
typedef struct multigraph {
  int32_t n;
  neighbour_list *list;
  int32_t *place; /* by vertex: its place in the row being merged, or a mark */
  entry *merged;
  entry *arena;
  int64_t list_capacity, place_capacity, merged_capacity;
  int64_t arena_used, arena_capacity;
  int64_t free_block[SIZE_CLASSES]; /* chained through their first entries; -1 ends a chain */
} multigraph;

/* Each call that returns bool returns false if memory ran out. */

/* Makes the graph of n vertices and these edges. */
bool multigraph_reset(multigraph *g, int32_t n, const edge_list *edges);
bool multigraph_add(multigraph *g, const edge_list *edges);
void multigraph_free(multigraph *g);

/* Removes v, writes its neighbours to row with parallel edges merged, and returns their count.
 * The row needs room for v's degree and one more. Each neighbour is stamped with `sweep`. */
int32_t multigraph_remove(multigraph *g, int32_t v, uint16_t sweep, entry *row);

/* Appends the edges among the vertices still present, merged, and empties the graph. */
bool multigraph_drain(multigraph *g, edge_list *edges);

#endif
