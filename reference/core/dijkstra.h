/* Dijkstra's algorithm from any start labels: distance[v] becomes the least start[u] + d(u, v).
 *
 * Labels and lengths go up to LENGTH_INFINITE, and two of those still fit in 64 unsigned bits.
 * So an absent source or edge is just a long one, and the loop has no special case. */
#ifndef PSSSP_REFERENCE_DIJKSTRA_H
#define PSSSP_REFERENCE_DIJKSTRA_H

#include "reference/core/heap.h"
#include "reference/core/network.h"

#define NO_ARC UINT32_MAX

typedef struct search {
  network net;
  int64_t *length; /* input, by edge */
  int64_t *start;  /* input, by vertex */
  heap queue;      /* ends with the distances, and with every vertex before its parent */
  uint32_t *via;   /* by vertex: the arc from its parent, or NO_ARC if it kept its start */
} search;

void ref_dijkstra(search s);

/* The same in instalments. After ref_dijkstra_begin, all n vertices are waiting. The last call
 * goes on until the goal is settled, and returns how many are then waiting. */
void ref_dijkstra_begin(search s);
uint32_t ref_dijkstra_reach(search s, uint32_t waiting, int32_t goal);

static inline bool is_parent_edge(search s, int32_t e) {
  int32_t back = s.net.m + e;
  return s.via[s.net.origin[back]] == (uint32_t)e || s.via[s.net.origin[e]] == (uint32_t)back;
}

#endif
