#include "reference/core/labels.h"

#include "spec/model/answer.h"

void ref_fill(int64_t *array, int32_t count, int64_t value) {
  for (int32_t i = 0; i < count; i++) {
    array[i] = value;
  }
}

void ref_copy_distances(heap queue, int64_t *distance) {
  for (uint32_t v = 0; v < queue.n; v++) {
    distance[v] = (int64_t)queue.distance[v];
  }
}

void ref_load_lengths(search s, const int64_t *weight) {
  for (int32_t e = 0; e < s.net.m; e++) {
    s.length[e] = weight[e] < 0 ? 0 : weight[e];
  }
}

void ref_load_sources(search s, const int32_t *sources, int32_t count) {
  ref_fill(s.start, s.net.n, LENGTH_INFINITE);
  for (int32_t i = 0; i < count; i++) {
    s.start[sources[i]] = 0;
  }
}

void ref_shortest_paths(search s, const int64_t *weight, const int32_t *sources, int32_t count,
                        int64_t *distance, int32_t *parent) {
  ref_load_lengths(s, weight);
  ref_load_sources(s, sources, count);
  ref_dijkstra(s);
  ref_copy_distances(s.queue, distance);
  for (int32_t v = 0; v < s.net.n; v++) {
    parent[v] = s.via[v] == NO_ARC ? NO_VERTEX : s.net.origin[s.via[v]];
  }
}

void ref_label_components(search s, const int64_t *weight, int64_t heaviest) {
  for (int32_t e = 0; e < s.net.m; e++) {
    s.length[e] = weight[e] <= heaviest ? 0 : LENGTH_INFINITE;
  }
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = v;
  }
  ref_dijkstra(s);
}

void ref_repair_potential(search s, const graph *g, int64_t *potential, int64_t *floor) {
  ref_label_components(s, g->high, LENGTH_LIMIT);
  const uint64_t *root = s.queue.distance;
  ref_fill(floor, s.net.n, INT64_MAX);
  for (int32_t v = 0; v < s.net.n; v++) {
    floor[root[v]] = clamp(potential[v], INT64_MIN, floor[root[v]]);
  }
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = clamp(summand(potential[v]) - summand(floor[root[v]]), 0, LENGTH_LIMIT);
  }
  ref_load_lengths(s, g->low);
  ref_dijkstra(s);
  ref_copy_distances(s.queue, potential);
}
