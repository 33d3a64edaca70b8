#include "fast/flow/exact/reprice.h"

#include "fast/flow/marks.h"

/* Offers a distance over an arc out of a settled vertex. One at no extra cost skips the heap. */
static inline void relax(network *net, int32_t u, int64_t arc, int32_t **level_end) {
  int32_t v = net->arcs.neighbour[arc];
  if (net->distance[v] <= net->distance[u]) {
    return;
  }
  if (net->open[arc] & OPEN_IN) {
    net->distance[v] = net->distance[u];
    *(*level_end)++ = v;
    return;
  }
  int64_t weight = net->weight[v < u][net->arcs.edge[arc]];
  int64_t offered = net->distance[u] + weight - rise(net, v, u);
  if (offered < net->distance[v] && weight != BARRED) {
    net->distance[v] = offered;
    heap_lower(&net->frontier, v, offered);
  }
}

static inline void relax_all(network *net, int32_t u, int32_t **level_end) {
  for (int64_t a = net->arcs.offset[u], end = net->arcs.offset[u + 1]; a < end; a++) {
    relax(net, u, a, level_end);
  }
}

/* Relaxes the arcs that leave what the levels reached, found from the smaller side. None is open.
 */
static void start_frontier(network *net) {
  const int32_t n = net->g->n;
  int32_t *unused = net->spare_queue;
  bool from_outside = net->reached > n / 2;
  for (int32_t v = 0; v < n; v++) {
    net->distance[v] = net->level[v] < n ? 0 : LENGTH_INFINITE;
  }
  for (int32_t v = 0; v < n; v++) {
    if (net->level[v] < n && !from_outside) {
      relax_all(net, v, &unused);
    } else if (net->level[v] == n && from_outside) {
      for (int64_t a = net->arcs.offset[v], end = net->arcs.offset[v + 1]; a < end; a++) {
        if (net->level[net->arcs.neighbour[a]] < n) {
          relax(net, net->arcs.neighbour[a], net->twin[a], &unused);
        }
      }
    }
  }
}

/* Lowers each vertex by its distance, up to the radius. Only edges whose ends fall unequally need
 * new marks, so the larger of the two sets that fall alike is passed over. */
static void lower_by_distance(network *state, int64_t radius) {
  const network net = *state;
  const int32_t n = net.g->n;
  int64_t *fall = net.distance;
  int32_t balance = 0;
  for (int32_t v = 0; v < n; v++) {
    fall[v] = fall[v] < radius ? fall[v] : radius;
    net.potential[v] -= (uint64_t)fall[v];
    balance += (fall[v] == radius) - (fall[v] == 0);
  }
  int64_t usual = balance > 0 ? radius : 0;
  for (int32_t u = 0; u < n; u++) {
    for (int64_t a = net.arcs.offset[u], end = fall[u] == usual ? a : net.arcs.offset[u + 1];
         a < end; a++) {
      int32_t v = net.arcs.neighbour[a];
      if (u < v ? fall[v] != fall[u] : fall[v] == usual) {
        mark_edge(&net, net.arcs.edge[a], u < v ? a : net.twin[a]);
      }
    }
  }
}

/* Dijkstra's algorithm on the slacks, from all that the levels reached. */
int64_t network_reprice(network *net, int64_t most) {
  const int32_t n = net->g->n;
  int32_t *settled = net->spare_queue;
  start_frontier(net);
  int64_t radius = 0;
  int32_t left = net->stranded;
  while (left > 0 && net->frontier.size > 0 && net->frontier.item[0].key <= most) {
    int32_t start = heap_pop(&net->frontier);
    if (net->level[start] < n) {
      continue;
    }
    radius = net->distance[start];
    int32_t *end = settled;
    *end++ = start;
    for (const int32_t *u = settled; u < end; u++) {
      net->level[*u] = 0;
      left -= net->excess[*u] > 0;
      relax_all(net, *u, &end);
    }
  }
  heap_clear(&net->frontier);
  if (left > 0) {
    return LENGTH_INFINITE;
  }
  lower_by_distance(net, radius);
  return radius;
}
