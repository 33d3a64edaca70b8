#include "reference/core/bourgain.h"

#include "spec/model/random.h"

int32_t ref_bourgain_dimensions(int32_t n, int32_t trials) {
  int32_t dimensions = trials + 1;
  for (int32_t scale = 1; scale < 31 && (INT64_C(1) << scale) < n; scale++) {
    dimensions += trials + 1;
  }
  return dimensions;
}

static void load_fixed_set(search s, const int64_t *zero_class, int64_t bit) {
  for (int32_t v = 0; v < s.net.n; v++) {
    s.start[v] = zero_class[v] / bit % 2 == 1 ? 0 : LENGTH_INFINITE;
  }
}

static void load_random_set(search s, uint64_t seed, int32_t stream, int64_t one_in) {
  for (int32_t v = 0; v < s.net.n; v++) {
    uint64_t draw = random_below(seed, (uint64_t)stream, (uint64_t)v, (uint64_t)one_in);
    s.start[v] = draw == 0 ? 0 : LENGTH_INFINITE;
  }
}

/* The greatest distance within LENGTH_LIMIT, or 0. */
static uint64_t farthest(heap queue) {
  uint64_t most = 0;
  for (uint32_t v = 0; v < queue.n; v++) {
    if (most < queue.distance[v] && queue.distance[v] <= LENGTH_LIMIT) {
      most = queue.distance[v];
    }
  }
  return most;
}

/* Vertices that the set does not reach count as the farthest that it does. */
static void store_coordinate(heap queue, int32_t dimensions, int32_t i, int64_t *coordinate) {
  uint64_t cap = farthest(queue);
  for (int64_t v = 0; v < queue.n; v++) {
    coordinate[v * dimensions + i] = (int64_t)(queue.distance[v] < cap ? queue.distance[v] : cap);
  }
}

bool ref_bourgain(const graph *g, search s, uint64_t seed, int64_t *zero_class, int32_t dimensions,
                  int64_t *coordinate, context *run) {
  ref_label_components(s, g->low, 0);
  ref_copy_distances(s.queue, zero_class);
  ref_load_lengths(s, g->low);
  int64_t bit = 1;
  bool fixed = true;
  for (int32_t i = 0; i < dimensions; i++) {
    if (context_should_stop(run)) {
      return false;
    }
    if (fixed) {
      load_fixed_set(s, zero_class, bit);
    } else {
      load_random_set(s, seed, i, 2 * bit);
    }
    ref_dijkstra(s);
    store_coordinate(s.queue, dimensions, i, coordinate);
    bit = 2 * bit < s.net.n ? 2 * bit : 1;
    fixed = fixed && bit > 1;
  }
  return true;
}
