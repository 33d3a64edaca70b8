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

/* Each group links to its least neighbour, if that is lesser. False if none has a neighbour. */
static bool hook(const graph *g, const uint8_t *used, const int32_t *least, int32_t *link,
                 const context *run) {
  int hooked = 0;
  PARALLEL_WITH(run, e, g->m, reduction(| : hooked)) {
    int32_t u = least[g->tail[e]];
    int32_t v = least[g->head[e]];
    if (u != v && (used == NULL || used[e])) {
      shared_lower_index(&link[u > v ? u : v], u > v ? v : u);
      hooked = 1;
    }
  }
  return hooked;
}

static bool double_links(const int32_t *link, int32_t *doubled, int32_t n, const context *run) {
  int moved = 0;
  PARALLEL_WITH(run, v, n, reduction(| : moved)) {
    doubled[v] = link[link[v]];
    moved |= doubled[v] != link[v];
  }
  return moved;
}

/* A group that one hooking leaves alone has a lesser neighbour at the next, so two of them halve
 * the groups. The doubling ends with both arrays the same. */
void groups_connect(const graph *g, const uint8_t *used, int32_t *least, pool *arrays,
                    const context *run) {
  pool scratch = {.failed = arrays->failed};
  int32_t *link = pool_array(&scratch, g->n, sizeof *link);
  PARALLEL_FOR(run, v, scratch.failed ? 0 : g->n) { link[v] = least[v]; }
  while (!scratch.failed && hook(g, used, least, link, run)) {
    while (double_links(link, least, g->n, run) && double_links(least, link, g->n, run)) {
    }
  }
  pool_close(&scratch, arrays);
}

int32_t *components_of(const graph *g, const uint8_t *used, pool *arrays, const context *run) {
  int32_t *least = pool_array(arrays, g->n, sizeof *least);
  groups_reset(least, arrays->failed ? 0 : g->n, run);
  groups_connect(g, used, least, arrays, run);
  return least;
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
  int64_t *weight = pool_array(arrays, pairs.count, sizeof *weight);
  if (arrays->failed) {
    return pairs;
  }
  PARALLEL_FOR(run, e, pairs.count) {
    weight[e] = LENGTH_INFINITE;
    pairs.item[e] = INT32_MAX;
  }
  PARALLEL_FOR(run, i, real.count) {
    shared_lower(&weight[pairs.place[i] + first[i] - 1], list->weight[real.item[order[i]]]);
  }
  PARALLEL_FOR(run, i, real.count) {
    int32_t e = pairs.place[i] + first[i] - 1;
    if (list->weight[real.item[order[i]]] == weight[e]) {
      shared_lower_index(&pairs.item[e], real.item[order[i]]);
    }
  }
  return pairs;
}

static derived_graph graph_of_selected(int32_t n, const edge_list *list, selection kept,
                                       pool *arrays, const context *run) {
  edge_list edges = edge_list_new(kept.count, arrays);
  int32_t *origin = pool_array(arrays, kept.count, sizeof *origin);
  if (!arrays->failed) {
    PARALLEL_FOR(run, e, kept.count) {
      int32_t i = kept.item[e];
      int32_t u = list->tail[i];
      int32_t v = list->head[i];
      edge_list_set(&edges, e, u < v ? u : v, u < v ? v : u,
                    list->weight[i] < LENGTH_LIMIT ? list->weight[i] : LENGTH_LIMIT);
      origin[e] = i;
    }
  }
  graph g = {.n = n,
             .m = edges.count,
             .tail = edges.tail,
             .head = edges.head,
             .low = edges.weight,
             .high = edges.weight};
  return (derived_graph){g, origin};
}

derived_graph graph_of_edges(int32_t n, const edge_list *list, pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  selection kept = lightest_edges(n, list, &scratch, run);
  arrays->failed |= scratch.failed;
  derived_graph result = graph_of_selected(n, list, kept, arrays, run);
  pool_release(&scratch);
  return result;
}

/* Edges that keep their ends are in order already. */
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
    selection kept =
        image == NULL ? real_edges(&list, &scratch, run) : lightest_edges(n, &list, &scratch, run);
    arrays->failed |= scratch.failed;
    result = graph_of_selected(n, &list, kept, arrays, run);
  }
  pool_close(&scratch, arrays);
  return result;
}

metric metric_of(const graph *g, int64_t lightest, const int32_t *sources, int32_t source_count,
                 pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  uint8_t *merges = pool_array(&scratch, g->m, sizeof *merges);
  uint8_t *leads = pool_array(&scratch, g->n, sizeof *leads);
  metric result = {.image = pool_array(arrays, g->n, sizeof *result.image)};
  if (!scratch.failed && !arrays->failed) {
    groups_of_sources(result.image, g->n, sources, source_count, run);
    PARALLEL_FOR(run, e, g->m) { merges[e] = g->high[e] < lightest; }
    groups_connect(g, merges, result.image, &scratch, run);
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

weight_span weights_of(const graph *g, const context *run) {
  int64_t lightest = LENGTH_LIMIT;
  int64_t heaviest = 0;
  PARALLEL_WITH(run, e, g->m, reduction(min : lightest) reduction(max : heaviest)) {
    lightest = lesser(lightest, g->high[e]);
    heaviest = g->high[e] > heaviest ? g->high[e] : heaviest;
  }
  return (weight_span){lightest, heaviest};
}

graph graph_at_lower_ends(const graph *g, pool *arrays, const context *run) {
  graph lower = {.n = g->n, .m = g->m, .tail = g->tail, .head = g->head, .exponent = g->exponent};
  lower.low = lower.high = pool_array(arrays, g->m, sizeof *lower.low);
  PARALLEL_FOR(run, e, arrays->failed ? 0 : g->m) {
    lower.low[e] = g->high[e] == LENGTH_INFINITE ? LENGTH_INFINITE : g->low[e];
  }
  return lower;
}
