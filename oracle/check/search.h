/* The checker's own Dijkstra, by the upper ends of the weights. It shares nothing with either
 * engine, and needs no trust: the kernel checks each tree that it finds. */
#ifndef PSSSP_CHECK_SEARCH_H
#define PSSSP_CHECK_SEARCH_H

#include "spec/answer/answer.h"
#include "spec/base/memory.h"
#include "spec/graph/graph.h"

typedef struct search {
  tree_answer tree; /* the result, with no potential */
  uint8_t *scratch; /* a byte for each vertex, for the kernel */
  int32_t *heap;
  int32_t *place; /* of each waiting vertex in the heap */
  int32_t waiting;
} search;

/* Takes its arrays from the pool, so test arrays->failed before using it. */
search search_new(int32_t n, pool *arrays);

/* The sources are distinct vertices, and must outlive the use of state->tree. */
void search_run(search *state, const graph *g, const adjacency *arcs, int32_t *sources,
                int32_t source_count);

#endif
