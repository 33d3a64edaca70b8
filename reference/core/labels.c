#include "reference/core/labels.h"

void ref_fill(int64_t *array, int32_t count, int64_t value) {
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant filled: \forall integer j; 0 <= j < i ==> array[j] == value;
      loop assigns i, array[0 .. count - 1];
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    array[i] = value;
  }
}

void ref_copy(int64_t *to, const int64_t *from, int32_t count) {
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant copied: \separated(to + (0 .. count - 1), from + (0 .. count - 1)) ==>
        \forall integer j; 0 <= j < i ==> to[j] == \at(from[j], Pre);
      loop assigns i, to[0 .. count - 1];
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    to[i] = from[i];
  }
}

void ref_copy_distances(heap queue, int64_t *distance) {
  /*@ loop invariant range: 0 <= v <= queue.n;
      loop invariant copied: \forall integer u; 0 <= u < v ==>
        distance[u] == (int64_t)queue.distance[u];
      loop assigns v, distance[0 .. queue.n - 1];
      loop variant queue.n - v; */
  for (uint32_t v = 0; v < queue.n; v++) {
    distance[v] = (int64_t)queue.distance[v];
  }
}

void ref_load_lengths(search s, const int64_t *weight) {
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop invariant loaded: NotNegative(s.length, e);
      loop invariant copied: Apart(s, weight, s.net.m) ==> Copied(s.length, weight, e);
      loop assigns e, s.length[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    s.length[e] = weight[e] < 0 ? 0 : weight[e];
  }
}

void ref_load_sources(search s, const int32_t *sources, int32_t count) {
  ref_fill(s.start, s.net.n, LENGTH_INFINITE);
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant loaded: StartsAt(s, sources, i);
      loop assigns i, s.start[0 .. s.net.n - 1];
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    s.start[sources[i]] = 0;
  }
}

void ref_label_components(search s, const int64_t *weight, int64_t heaviest) {
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop invariant loaded: NotNegative(s.length, e);
      loop assigns e, s.length[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    s.length[e] = weight[e] <= heaviest ? 0 : LENGTH_INFINITE;
  }
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant own: \forall integer u; 0 <= u < v ==> s.start[u] == u;
      loop assigns v, s.start[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = v;
  }
  ref_dijkstra(s);
}

void ref_repair_potential(search s, const graph *g, int64_t *potential, int64_t *least) {
  ref_label_components(s, g->high, LENGTH_LIMIT);
  const uint64_t *root = s.queue.distance;
  ref_fill(least, s.net.n, INT64_MAX);
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop assigns v, least[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    least[root[v]] = clamp(potential[v], INT64_MIN, least[root[v]]);
  }
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant loaded: NotNegative(s.start, v);
      loop assigns v, s.start[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = clamp(summand(potential[v]) - summand(least[root[v]]), 0, LENGTH_LIMIT);
  }
  ref_load_lengths(s, g->low);
  s.one_way = g->directed;
  ref_dijkstra(s);
  ref_copy_distances(s.queue, potential);
}
