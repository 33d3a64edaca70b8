#include "fast/graph/graphs.h"

groups arcs_by_vertex(const graph *g, pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  int32_t count = (int32_t)(2 * g->m);
  int32_t *from = pool_array(&scratch, count, sizeof *from);
  groups arcs = {0};
  if (!scratch.failed) {
    PARALLEL_FOR(run, arc, count) { from[arc] = arc_target(g, arc ^ 1); }
    arcs = group_by_key(from, count, g->n, arrays, run);
  }
  pool_close(&scratch, arrays);
  return arcs;
}

void groups_reset(int32_t *least, int32_t n, const context *run) {
  PARALLEL_FOR(run, v, n) { least[v] = v; }
}

void groups_of_sources(int32_t *least, int32_t n, const int32_t *sources, int32_t source_count,
                       const context *run) {
  groups_reset(least, n, run);
  PARALLEL_FOR(run, i, source_count) { least[sources[i]] = sources[0]; }
}

/* Links only ever point to lesser vertices, so the root is the same in any interleaving. A link is
 * halved only if no other thread has changed it meanwhile. */
static int32_t find_root(int32_t *link, int32_t v) {
  for (;;) {
    int32_t up = SHARED_LOAD(&link[v]);
    int32_t above = SHARED_LOAD(&link[up]);
    if (up == above) {
      return up;
    }
    SHARED_REPLACE(&link[v], &up, above);
    v = above;
  }
}

static void join_roots(int32_t *link, int32_t u, int32_t v) {
  for (;;) {
    u = find_root(link, u);
    v = find_root(link, v);
    int32_t greater = u > v ? u : v;
    if (u == v || SHARED_REPLACE(&link[greater], &greater, u > v ? v : u)) {
      return;
    }
  }
}

void groups_connect(const graph *g, const uint8_t *used, int32_t *least, const context *run) {
  PARALLEL_FOR(run, e, g->m) {
    if (used == NULL || used[e]) {
      join_roots(least, g->tail[e], g->head[e]);
    }
  }
  PARALLEL_FOR(run, v, g->n) { SHARED_STORE(&least[v], find_root(least, v)); }
  trace_count(run, 0, bit_length((uint64_t)g->n));
}

edge_list edge_list_new(int64_t count, pool *arrays) {
  arrays->failed = arrays->failed || count > EDGE_LIMIT;
  count = arrays->failed ? 0 : count;
  return (edge_list){(int32_t)count, pool_array(arrays, count, sizeof(int32_t)),
                     pool_array(arrays, count, sizeof(int32_t)),
                     pool_array(arrays, count, sizeof(int64_t))};
}

static selection real_edges(const edge_list *list, pool *arrays, const context *run) {
  uint8_t *real = pool_array(arrays, list->count, sizeof *real);
  if (!arrays->failed) {
    PARALLEL_FOR(run, i, list->count) {
      real[i] = list->tail[i] != list->head[i] && list->weight[i] != LENGTH_INFINITE;
    }
  }
  return select_marked(real, list->count, arrays, run);
}

/* The place in the list of the lightest edge between each two vertices, in the graph's order. */
static selection lightest_edges(int32_t n, const edge_list *list, pool *arrays,
                                const context *run) {
  int32_t bits = bit_length((uint64_t)n);
  selection real = real_edges(list, arrays, run);
  uint64_t *ends = pool_array(arrays, real.count, sizeof *ends);
  uint8_t *first = pool_array(arrays, real.count, sizeof *first);
  if (arrays->failed) {
    return real;
  }
  PARALLEL_FOR(run, i, real.count) {
    uint64_t u = (uint64_t)list->tail[real.item[i]];
    uint64_t v = (uint64_t)list->head[real.item[i]];
    ends[i] = u < v ? u << bits | v : v << bits | u;
  }
  const int32_t *order = sorted_order(ends, real.count, 2 * bits, arrays, run);
  if (!arrays->failed) {
    PARALLEL_FOR(run, i, real.count) { first[i] = i == 0 || ends[order[i]] != ends[order[i - 1]]; }
  }
  selection pairs = select_marked(first, real.count, arrays, run);
  if (!arrays->failed) {
    PARALLEL_FOR(run, e, pairs.count) {
      int32_t best = real.item[order[pairs.item[e]]];
      for (int32_t i = pairs.item[e] + 1; i < real.count && !first[i]; i++) {
        best = list->weight[real.item[order[i]]] < list->weight[best] ? real.item[order[i]] : best;
      }
      pairs.item[e] = best;
    }
  }
  return pairs;
}

derived_graph graph_of_edges(int32_t n, const edge_list *list, pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  selection kept = lightest_edges(n, list, &scratch, run);
  edge_list edges = edge_list_new(kept.count, arrays);
  int32_t *origin = pool_array(arrays, kept.count, sizeof *origin);
  if (!scratch.failed && !arrays->failed) {
    PARALLEL_FOR(run, e, kept.count) {
      int32_t i = kept.item[e];
      int32_t u = list->tail[i];
      int32_t v = list->head[i];
      edge_list_set(&edges, e, u < v ? u : v, u < v ? v : u,
                    list->weight[i] < LENGTH_LIMIT ? list->weight[i] : LENGTH_LIMIT);
      origin[e] = i;
    }
  }
  pool_close(&scratch, arrays);
  graph g = {.n = n,
             .m = edges.count,
             .tail = edges.tail,
             .head = edges.head,
             .low = edges.weight,
             .high = edges.weight};
  return (derived_graph){g, origin};
}

derived_graph graph_image(const graph *g, const uint8_t *used, const int32_t *image, int32_t n,
                          pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  edge_list list = edge_list_new(g->m, &scratch);
  derived_graph result = {0};
  if (!scratch.failed) {
    PARALLEL_FOR(run, e, g->m) {
      edge_list_set(&list, e, image == NULL ? g->tail[e] : image[g->tail[e]],
                    image == NULL ? g->head[e] : image[g->head[e]],
                    used == NULL || used[e] ? g->high[e] : LENGTH_INFINITE);
    }
    result = graph_of_edges(n, &list, arrays, run);
  }
  pool_close(&scratch, arrays);
  return result;
}

metric metric_of(const graph *g, const int32_t *sources, int32_t source_count, pool *arrays,
                 const context *run) {
  pool scratch = {0};
  uint8_t *weightless = pool_array(&scratch, g->m, sizeof *weightless);
  uint8_t *leads = pool_array(&scratch, g->n, sizeof *leads);
  metric result = {.image = pool_array(arrays, g->n, sizeof *result.image)};
  if (!scratch.failed && !arrays->failed) {
    groups_of_sources(result.image, g->n, sources, source_count, run);
    PARALLEL_FOR(run, e, g->m) { weightless[e] = g->high[e] == 0; }
    groups_connect(g, weightless, result.image, run);
    PARALLEL_FOR(run, v, g->n) { leads[v] = result.image[v] == v; }
    selection leaders = select_marked(leads, g->n, &scratch, run);
    if (!scratch.failed) {
      PARALLEL_FOR(run, v, g->n) { result.image[v] = leaders.place[result.image[v]]; }
      result.merged = graph_image(g, NULL, result.image, leaders.count, arrays, run);
    }
  }
  pool_close(&scratch, arrays);
  return result;
}
