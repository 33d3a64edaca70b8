#include "reference/core/ultraspanner.h"

#include "spec/numbers/random.h"

#include <math.h>

#define SHIFT_LIMIT INT64_C(4000000000)

void ref_est_cluster(search s, double beta, uint64_t seed, uint64_t stream) {
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant loaded: NotNegative(s.start, v);
      loop assigns v, s.start[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    double shift = floor(log1p(-random_unit(seed, stream, (uint64_t)v)) / log1p(-beta));
    s.start[v] = (SHIFT_LIMIT - clamp(llrint(shift), 0, SHIFT_LIMIT)) * s.net.n + v;
  }
  ref_dijkstra(s);
}

/* Makes hops of the edges whose weight is surely at least `from` and below `to`, and hides the
 * others. Zero-weight edges stay 0, so that they contract whole. False if the class is empty. */
/*@ requires arrays: Search(s) && Weights(g, s.net.m);
    terminates \true;
    assigns s.length[0 .. s.net.m - 1];
    ensures loaded: NotNegative(s.length, s.net.m); */
static bool load_class(const graph *g, search s, int64_t from, int64_t to) {
  bool any = false;
  int64_t hop = from == 0 ? 0 : s.net.n;
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop invariant loaded: NotNegative(s.length, e);
      loop assigns e, any, s.length[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    bool member = from <= g->low[e] && g->high[e] < to;
    s.length[e] = member ? hop : LENGTH_INFINITE;
    any = any || member;
  }
  return any;
}

/*@ requires arrays: Search(s) && \valid(kept + (0 .. s.net.m - 1));
    terminates \true;
    assigns kept[0 .. s.net.m - 1]; */
static void drop_inner_edges(search s, uint8_t *kept) {
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e, kept[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    if (s.length[e] != LENGTH_INFINITE && !is_parent_edge(s, e) &&
        cluster_centre(s, s.net.origin[e]) == cluster_centre(s, s.net.origin[s.net.m + e])) {
      kept[e] = 0;
    }
  }
}

/*@ requires search: Search(s);
    terminates \true;
    assigns s.net.origin[0 .. 2 * s.net.m - 1], s.net.first[0 .. s.net.n - 1],
            s.net.next[0 .. 2 * s.net.m - 1];
    ensures search: Search(s); */
static void contract_clusters(search s) {
  /*@ loop invariant range: 0 <= arc <= 2 * s.net.m;
      loop invariant arcs: Arcs(s.net);
      loop assigns arc, s.net.origin[0 .. 2 * s.net.m - 1];
      loop variant 2 * s.net.m - arc; */
  for (int32_t arc = 0; arc < 2 * s.net.m; arc++) {
    s.net.origin[arc] = cluster_centre(s, s.net.origin[arc]);
  }
  ref_network_link(s.net);
}

/* The classes are {0}, and then from each power of k to the next. */
/*@ requires weight: 0 <= from <= LENGTH_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures later: from < \result <= LENGTH_LIMIT + 1; */
static int64_t class_end(int64_t from, int32_t k) {
  int64_t ratio = k < 2 ? 2 : k;
  if (from == 0) {
    return 1;
  }
  return from > LENGTH_LIMIT / ratio ? LENGTH_LIMIT + 1 : from * ratio;
}

void ref_ultraspanner(const graph *g, search s, int32_t k, double beta, uint64_t seed,
                      uint8_t *kept) {
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e, kept[0 .. s.net.m - 1];
      loop variant s.net.m - e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    kept[e] = 1;
  }
  /*@ loop invariant search: from >= 0 && Search(s);
      loop assigns from, ALL_OF(s), kept[0 .. s.net.m - 1],
        s.net.origin[0 .. 2 * s.net.m - 1], s.net.first[0 .. s.net.n - 1],
        s.net.next[0 .. 2 * s.net.m - 1];
      loop variant LENGTH_LIMIT - from; */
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
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant bounded: 0 <= size <= 255 * e;
      loop assigns e, size;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    size += g->high[e] == LENGTH_INFINITE ? 0 : kept[e];
  }
  return size == 0 || (double)(size - g->n + 1) <= 2 * beta * (double)g->m;
}

bool ref_spanner_is_short(const graph *g, const int64_t *detour_length, int32_t k) {
  /*@ loop invariant range: 0 <= e <= g->m;
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    int64_t length = detour_length[e];
    if (length > LENGTH_LIMIT || (length > 0 && (length - 1) / k / k >= g->low[e])) {
      return false;
    }
  }
  return true;
}
