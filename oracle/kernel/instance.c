#include "oracle/kernel/instance.h"

verdict kernel_check_graph(const graph *g) {
  if (g->n < 0 || g->n > VERTEX_LIMIT || g->m < 0 || g->m > EDGE_LIMIT) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant edges: \forall integer d; 0 <= d < e ==> WellFormedEdge(g, d);
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    if (g->tail[e] < 0 || g->tail[e] >= g->n || g->head[e] < 0 || g->head[e] >= g->n ||
        g->low[e] < 0 || g->low[e] > LENGTH_LIMIT || g->high[e] < g->low[e] ||
        (g->high[e] > LENGTH_LIMIT && g->high[e] != LENGTH_INFINITE)) {
      return verdict_reject(KERNEL_BAD_EDGE, e);
    }
  }
  return verdict_accept();
}

verdict kernel_check_undirected(const graph *g) {
  return g->directed ? verdict_reject(KERNEL_DIRECTED, -1) : kernel_check_graph(g);
}

verdict kernel_check_sources(const graph *g, const tree_answer *tree) {
  if (tree->source_count < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  /*@ loop invariant range: 0 <= i <= tree->source_count;
      loop invariant sources: \forall integer j; 0 <= j < i ==> IsVertex(g, tree->sources[j]);
      loop assigns i;
      loop variant tree->source_count - i; */
  for (int32_t i = 0; i < tree->source_count; i++) {
    int32_t s = tree->sources[i];
    if (s < 0 || s >= g->n || (i > 0 && s <= tree->sources[i - 1])) {
      return verdict_reject(KERNEL_BAD_SOURCE, i);
    }
  }
  return verdict_accept();
}
