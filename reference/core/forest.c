#include "reference/core/forest.h"

#include <math.h>

void ref_forest_of_shortest_paths(search s, const int64_t *weight, int8_t *direction) {
  ref_label_components(s, weight, LENGTH_LIMIT);
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = s.via[v] == NO_ARC ? 0 : LENGTH_INFINITE;
  }
  ref_load_lengths(s, weight);
  ref_dijkstra(s);
  for (int32_t e = 0; e < s.net.m; e++) {
    direction[e] = is_parent_edge(s, e) ? 1 : 0;
  }
}

void ref_forest_hang(search s, const int8_t *direction) {
  for (int32_t e = 0; e < s.net.m; e++) {
    s.length[e] = direction[e] == 0;
  }
  ref_label_components(s, s.length, 0);
}

/* Leaves at each root of the hung forest, in s.start, the lightest edge out of its tree. */
static void choose_lightest(search s, const int64_t *weight) {
  const uint64_t *root = s.queue.distance;
  ref_fill(s.start, s.net.n, NO_EDGE);
  for (int32_t arc = 0; arc < 2 * s.net.m; arc++) {
    int32_t e = arc_edge(s.net, arc);
    uint64_t tree = root[s.net.origin[arc]];
    int64_t held = s.start[tree];
    if (tree != root[arc_target(s.net, arc)] && weight[e] != LENGTH_INFINITE &&
        (held == NO_EDGE || weight[e] < weight[held] || (weight[e] == weight[held] && e < held))) {
      s.start[tree] = e;
    }
  }
}

void ref_forest_of_lightest_edges(search s, const int64_t *weight, int8_t *direction) {
  for (int32_t e = 0; e < s.net.m; e++) {
    direction[e] = 0;
  }
  for (int32_t trees = s.net.n; trees > 1; trees /= 2) {
    ref_forest_hang(s, direction);
    choose_lightest(s, weight);
    for (int32_t v = 0; v < s.net.n; v++) {
      if (s.start[v] != NO_EDGE) {
        direction[s.start[v]] = 1;
      }
    }
  }
}

void ref_forest_route(search s, int64_t *demand, int64_t *flow) {
  for (int32_t i = 0; i < s.net.n; i++) {
    uint32_t v = s.queue.vertex[i];
    if (s.via[v] != NO_ARC) {
      int32_t arc = (int32_t)s.via[v];
      int32_t e = arc_edge(s.net, arc);
      int32_t parent = s.net.origin[arc];
      int64_t amount = summand(demand[v]);
      flow[e] = summand(flow[e]) + (arc == e ? amount : -amount);
      demand[parent] = summand(demand[parent]) + amount;
    }
  }
}

void ref_forest_complete(search s, const double *rough, int64_t *demand, int64_t *flow) {
  int64_t supply = 0; /* no edge of an optimal flow needs more */
  for (int32_t v = 0; v < s.net.n; v++) {
    supply = summand(supply + clamp(demand[v], 0, MASS_LIMIT));
  }
  for (int32_t e = 0; e < s.net.m; e++) {
    int64_t amount = llrint(fmin(fmax(rough[e], -(double)supply), (double)supply));
    int32_t tail = s.net.origin[e];
    int32_t head = s.net.origin[s.net.m + e];
    flow[e] = is_parent_edge(s, e) ? 0 : amount;
    demand[tail] = summand(demand[tail]) + summand(flow[e]);
    demand[head] = summand(demand[head]) - summand(flow[e]);
  }
  ref_forest_route(s, demand, flow);
}

bool ref_forest_potential(search s, const int8_t *direction, const int64_t *weight,
                          int64_t *potential) {
  for (int32_t i = s.net.n - 1; i >= 0; i--) {
    uint32_t v = s.queue.vertex[i];
    int64_t value = 0;
    if (s.via[v] != NO_ARC) {
      int32_t arc = (int32_t)s.via[v];
      int32_t e = arc_edge(s.net, arc);
      int64_t rise = (arc == e) == (direction[e] > 0) ? summand(weight[e]) : -summand(weight[e]);
      value = summand(potential[s.net.origin[arc]]) + rise;
    }
    if (value != summand(value)) {
      return false;
    }
    potential[v] = value;
  }
  return true;
}
