#include "reference/core/dijkstra.h"

static void relax(search s, uint32_t waiting, int32_t arc) {
  int32_t v = arc_target(s.net, arc);
  uint64_t through = s.queue.distance[s.net.origin[arc]] + (uint64_t)s.length[arc_edge(s.net, arc)];
  if (through < s.queue.distance[v]) {
    s.queue.distance[v] = through;
    s.via[v] = (uint32_t)arc;
    ref_heap_rise(s.queue, waiting, s.queue.slot[v]);
  }
}

static void settle_nearest(search s, uint32_t waiting) {
  ref_heap_pop(s.queue, waiting);
  uint32_t u = s.queue.vertex[waiting - 1];
  for (int32_t arc = s.net.first[u]; arc != END_OF_LIST; arc = s.net.next[arc]) {
    relax(s, waiting - 1, arc);
  }
}

void ref_dijkstra_begin(search s) {
  for (int32_t v = 0; v < s.net.n; v++) {
    s.queue.distance[v] = (uint64_t)s.start[v];
    s.via[v] = NO_ARC;
  }
  ref_heap_build(s.queue);
}

uint32_t ref_dijkstra_reach(search s, uint32_t waiting, int32_t goal) {
  for (; s.queue.slot[goal] < waiting; waiting--) {
    settle_nearest(s, waiting);
  }
  return waiting;
}

void ref_dijkstra(search s) {
  ref_dijkstra_begin(s);
  for (uint32_t waiting = s.queue.n; waiting > 0; waiting--) {
    settle_nearest(s, waiting);
  }
}
