/* Cancels a flow's cycles, and orders the vertices along what is left.
 *
 * It is a depth-first search, inlined into each caller with that caller's view of the edges. */
#ifndef PSSSP_FORMATS_RESULTS_DOWNSTREAM_H
#define PSSSP_FORMATS_RESULTS_DOWNSTREAM_H

#include "spec/base/memory.h"

/* The edges at a vertex are its ports, from 0 to degree - 1. */
typedef struct flow_view {
  void *self;
  int32_t (*degree)(const void *self, int32_t v);
  int32_t (*neighbour)(const void *self, int32_t v, int32_t port);
  int64_t (*outflow)(const void *self, int32_t v, int32_t port);
  void (*reduce)(void *self, int32_t v, int32_t port, int64_t amount);
} flow_view;

enum { TRAIL_UNSEEN, TRAIL_ON_PATH, TRAIL_ORDERED };

/* A path of vertices, each joined to the next by its current port. */
typedef struct trail {
  int32_t *path;
  int32_t length;
  int32_t *port;
  uint8_t *state;
} trail;

#define WITH_VIEW static inline __attribute__((always_inline))

/* The path's last port leads back to `start`. Cuts the path at the first edge that runs dry. */
WITH_VIEW void cancel_cycle(flow_view flow, trail *t, int32_t start) {
  int32_t at = t->length;
  int32_t driest = at - 1;
  int64_t least = INT64_MAX;
  do {
    int32_t u = t->path[--at];
    if (flow.outflow(flow.self, u, t->port[u]) <= least) {
      least = flow.outflow(flow.self, u, t->port[u]);
      driest = at;
    }
  } while (t->path[at] != start);
  for (; at < t->length; at++) {
    int32_t u = t->path[at];
    flow.reduce(flow.self, u, t->port[u], least);
    t->state[u] = at > driest ? TRAIL_UNSEEN : TRAIL_ON_PATH;
  }
  t->length = driest + 1;
}

/* The flow then runs from earlier vertices of `order` to later ones. False if memory ran out. */
WITH_VIEW bool order_downstream(flow_view flow, int32_t n, int32_t *order) {
  pool scratch = {0};
  trail t = {.path = order, /* the path grows from the front, and the ordered from the back */
             .port = pool_zeroed(&scratch, n, sizeof *t.port),
             .state = pool_zeroed(&scratch, n, sizeof *t.state)};
  bool enough = !scratch.failed;
  /* A vertex cut from the path is never below the root: those are ordered already. */
  for (int32_t root = 0, unordered = n; root < n && enough; root++) {
    if (t.state[root] == TRAIL_UNSEEN) {
      t.path[t.length++] = root;
      t.state[root] = TRAIL_ON_PATH;
    }
    while (t.length > 0) {
      int32_t u = t.path[t.length - 1];
      if (t.port[u] == flow.degree(flow.self, u)) {
        t.state[u] = TRAIL_ORDERED;
        order[--unordered] = u;
        t.length--;
        continue;
      }
      int32_t v = flow.neighbour(flow.self, u, t.port[u]);
      if (flow.outflow(flow.self, u, t.port[u]) <= 0 || t.state[v] == TRAIL_ORDERED) {
        t.port[u]++;
      } else if (t.state[v] == TRAIL_ON_PATH) {
        cancel_cycle(flow, &t, v);
      } else {
        t.path[t.length++] = v;
        t.state[v] = TRAIL_ON_PATH;
      }
    }
  }
  pool_release(&scratch);
  return enough;
}

#endif
