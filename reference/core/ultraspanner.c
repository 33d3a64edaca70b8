#include "reference/core/ultraspanner.h"

#include "spec/model/random.h"

#include <math.h>

#define SHIFT_LIMIT INT64_C(4000000000)

void ref_est_cluster(search s, double beta, uint64_t seed, uint64_t stream) {
  for (int32_t v = 0; v < s.net.n; v++) {
    double shift = floor(log1p(-random_unit(seed, stream, (uint64_t)v)) / log1p(-beta));
    s.start[v] = (SHIFT_LIMIT - clamp(llrint(shift), 0, SHIFT_LIMIT)) * s.net.n + v;
  }
  ref_dijkstra(s);
}

/* Makes hops of the edges whose weight is surely at least `from` and below `to`, and hides the
 * others. Zero-weight edges stay 0, so that they contract whole. False if the class is empty. */
static bool load_class(const graph *g, search s, int64_t from, int64_t to) {
  bool any = false;
  int64_t hop = from == 0 ? 0 : s.net.n;
  for (int32_t e = 0; e < s.net.m; e++) {
    bool member = from <= g->low[e] && g->high[e] < to;
    s.length[e] = member ? hop : LENGTH_INFINITE;
    any = any || member;
  }
  return any;
}

static void drop_inner_edges(search s, uint8_t *kept) {
  for (int32_t e = 0; e < s.net.m; e++) {
    if (s.length[e] != LENGTH_INFINITE && !is_parent_edge(s, e) &&
        cluster_centre(s, s.net.origin[e]) == cluster_centre(s, s.net.origin[s.net.m + e])) {
      kept[e] = 0;
    }
  }
}

static void contract_clusters(search s) {
  for (int32_t arc = 0; arc < 2 * s.net.m; arc++) {
    s.net.origin[arc] = cluster_centre(s, s.net.origin[arc]);
  }
  ref_network_link(s.net);
}

/* The classes are {0}, and then from each power of k to the next. */
static int64_t class_end(int64_t from, int32_t k) {
  int64_t ratio = k < 2 ? 2 : k;
  if (from == 0) {
    return 1;
  }
  return from > LENGTH_LIMIT / ratio ? LENGTH_LIMIT + 1 : from * ratio;
}

void ref_ultraspanner(const graph *g, search s, int32_t k, double beta, uint64_t seed,
                      uint8_t *kept) {
  for (int32_t e = 0; e < s.net.m; e++) {
    kept[e] = 1;
  }
  for (int64_t from = 0; from <= LENGTH_LIMIT; from = class_end(from, k)) {
    if (load_class(g, s, from, class_end(from, k))) {
      ref_est_cluster(s, beta, seed, (uint64_t)from);
      drop_inner_edges(s, kept);
      contract_clusters(s);
    }
  }
}

bool ref_spanner_is_small(const graph *g, const uint8_t *kept, double beta) {
  int64_t size = 0;
  for (int64_t e = 0; e < g->m; e++) {
    size += kept[e];
  }
  return size == 0 || (double)(size - g->n + 1) <= 2 * beta * (double)g->m;
}

bool ref_spanner_is_short(const graph *g, const int64_t *detour_length, int32_t k) {
  for (int64_t e = 0; e < g->m; e++) {
    int64_t length = detour_length[e];
    if (length > LENGTH_LIMIT || (length > 0 && (length - 1) / k / k >= g->low[e])) {
      return false;
    }
  }
  return true;
}
