#include "reference/core/forest.h"

#include <math.h>

void ref_forest_of_shortest_paths(search s, const int64_t *weight, int8_t *direction) {
  ref_label_components(s, weight, LENGTH_LIMIT);
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant loaded: NotNegative(s.start, v);
      loop assigns v, s.start[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = s.via[v] == NO_ARC ? 0 : LENGTH_INFINITE;
  }
  ref_load_lengths(s, weight);
  ref_dijkstra(s);
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e, direction[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    direction[e] = is_parent_edge(s, e) ? 1 : 0;
  }
}

void ref_forest_hang(search s, const int8_t *direction) {
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e, s.length[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    s.length[e] = direction[e] == 0;
  }
  ref_label_components(s, s.length, 0);
}

/*@ predicate Chosen(search s) =
      \forall integer v; 0 <= v < s.net.n ==> NO_EDGE <= s.start[v] < s.net.m; */

/* Leaves at each root of the hung forest, in s.start, the lightest edge out of its tree. */
/*@ requires hung: Search(s) && Labelled(s) && \valid_read(weight + (0 .. s.net.m - 1));
    terminates \true;
    assigns s.start[0 .. s.net.n - 1];
    ensures chosen: Chosen(s); */
static void choose_lightest(search s, const int64_t *weight) {
  const uint64_t *root = s.queue.distance;
  ref_fill(s.start, s.net.n, NO_EDGE);
  /*@ loop invariant range: 0 <= arc <= 2 * s.net.m;
      loop invariant chosen: Chosen(s);
      loop assigns arc, s.start[0 .. s.net.n - 1];
      loop variant 2 * s.net.m - arc; */
  for (int32_t arc = 0; arc < 2 * s.net.m; arc++) {
    int32_t e = arc_edge(s.net, arc);
    uint64_t tree = root[s.net.origin[arc]];
    int64_t held = s.start[tree];
    int64_t to_beat = held == NO_EDGE ? LENGTH_INFINITE : weight[held];
    bool lighter = weight[e] < to_beat || (weight[e] == to_beat && e < held);
    if (lighter && tree != root[arc_target(s.net, arc)]) {
      s.start[tree] = e;
    }
  }
}

void ref_forest_of_lightest_edges(search s, const int64_t *weight, int8_t *direction) {
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e, direction[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    direction[e] = 0;
  }
  /*@ loop invariant range: trees >= 0;
      loop assigns trees, ALL_OF(s), direction[0 .. s.net.m - 1];
      loop variant trees; */
  for (int32_t trees = s.net.n; trees > 1; trees /= 2) {
    ref_forest_hang(s, direction);
    choose_lightest(s, weight);
    /*@ loop invariant range: 0 <= v <= s.net.n;
        loop assigns v, direction[0 .. s.net.m - 1];
        loop variant s.net.n - v; */
    for (int32_t v = 0; v < s.net.n; v++) {
      if (s.start[v] != NO_EDGE) {
        direction[s.start[v]] = 1;
      }
    }
  }
}

void ref_forest_route(search s, int64_t *demand, int64_t *flow) {
  /*@ loop invariant range: 0 <= i <= s.net.n;
      loop assigns i, demand[0 .. s.net.n - 1], flow[0 .. s.net.m - 1];
      loop variant s.net.n - i; */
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
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant bounded: -SUMMAND_LIMIT <= supply <= SUMMAND_LIMIT;
      loop assigns v, supply;
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    supply = summand(supply + clamp(demand[v], 0, MASS_LIMIT));
  }
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e, demand[0 .. s.net.n - 1], flow[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    double capped = fmin(fmax(rough[e], -(double)supply), (double)supply);
    int64_t amount = is_parent_edge(s, e) ? 0 : summand(llrint(capped));
    int32_t tail = s.net.origin[e];
    int32_t head = s.net.origin[s.net.m + e];
    flow[e] = amount;
    demand[tail] = summand(demand[tail]) + amount;
    demand[head] = summand(demand[head]) - amount;
  }
  ref_forest_route(s, demand, flow);
}

bool ref_forest_potential(search s, const int8_t *direction, const int64_t *weight,
                          int64_t *potential) {
  /*@ loop invariant range: -1 <= i < s.net.n;
      loop assigns i, potential[0 .. s.net.n - 1];
      loop variant i; */
  for (int32_t i = s.net.n - 1; i >= 0; i--) {
    uint32_t v = s.queue.vertex[i];
    int64_t value = 0;
    if (s.via[v] != NO_ARC) {
      int32_t arc = (int32_t)s.via[v];
      int32_t e = arc_edge(s.net, arc);
      int64_t length = summand(weight[e]);
      int64_t rise = (arc == e) == (direction[e] > 0) ? length : -length;
      value = summand(potential[s.net.origin[arc]]) + rise;
    }
    if (value != summand(value)) {
      return false;
    }
    potential[v] = value;
  }
  return true;
}
