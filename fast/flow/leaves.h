/* Routing by peeling leaves. The flow on a leaf's one edge is forced, so a forest is routed in
 * linear time with no adjacency lists: a leaf's edge is the XOR of the edges it ever had. */
#ifndef PSSSP_FAST_FLOW_LEAVES_H
#define PSSSP_FAST_FLOW_LEAVES_H

#include "spec/graph/graph.h"

/* Starts as {need, 0, 0}. */
typedef struct leaf_state {
  int64_t need; /* what the vertex has yet to receive */
  int32_t degree;
  int32_t edges;
} leaf_state;

static inline void leaves_add_edge(const graph *g, int32_t e, leaf_state *vertex) {
  vertex[g->tail[e]].degree++;
  vertex[g->tail[e]].edges ^= e;
  vertex[g->head[e]].degree++;
  vertex[g->head[e]].edges ^= e;
}

/* Peels until no leaf is left, and adds each forced amount to flow unless that is NULL. A peeled
 * vertex ends with degree 0, its edge in `edges`, and in `need` what it receives over that edge.
 * `order` has room for n + 1 vertices and receives the peeled ones. Returns their count, or -1
 * if an amount overflows. */
int32_t leaves_peel(const graph *g, leaf_state *vertex, int64_t *flow, int32_t *order);

#endif
