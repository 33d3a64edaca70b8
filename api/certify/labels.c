#include "api/certify/labels.h"

#include "fast/paths/heap.h"

bool labels_settle(const graph *g, const int64_t *weight, const int64_t *least, int64_t *label,
                   int32_t *parent) {
  pool scratch = {0};
  heap queue = heap_new(&scratch, g->n);
  adjacency arcs = {0};
  bool ready = !scratch.failed && adjacency_build(g, &arcs);
  for (int32_t v = 0; ready && v < g->n; v++) {
    if (label[v] != LENGTH_INFINITE) {
      heap_lower(&queue, v, label[v]);
    }
  }
  while (queue.size > 0) {
    int32_t u = heap_pop(&queue);
    for (int64_t arc = arcs.offset[u]; arc < arcs.offset[u + 1]; arc++) {
      int32_t v = arcs.neighbour[arc];
      int32_t e = arcs.edge[arc];
      if ((g->directed && g->tail[e] != u) || weight[e] > LENGTH_LIMIT - label[u]) {
        continue;
      }
      int64_t offer = label[u] + weight[e];
      offer = least != NULL && least[v] > offer ? least[v] : offer;
      if (offer < label[v]) {
        label[v] = offer;
        heap_lower(&queue, v, offer);
        if (parent != NULL) {
          parent[v] = u;
        }
      }
    }
  }
  adjacency_free(&arcs);
  pool_release(&scratch);
  return ready;
}
