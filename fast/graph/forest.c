#include "fast/graph/forest.h"

#include <stdlib.h>

static void choose_roots(const graph *tree, const int32_t *sources, int32_t source_count,
                         int32_t *root, pool *scratch, const context *run) {
  int32_t *root_of_least = pool_array(scratch, tree->n, sizeof *root_of_least);
  if (scratch->failed) {
    return;
  }
  groups_reset(root, tree->n, run);
  groups_reset(root_of_least, tree->n, run);
  groups_connect(tree, NULL, root, scratch, run);
  PARALLEL_FOR(run, i, source_count) { root_of_least[root[sources[i]]] = sources[i]; }
  PARALLEL_FOR(run, v, tree->n) { root[v] = root_of_least[root[v]]; }
}

/* By arc: how many follow it on a tour round its tree, which starts and ends at the root. */
static int64_t *rank_tour(const graph *tree, const int32_t *root, pool *scratch,
                          const context *run) {
  int32_t count = (int32_t)(2 * tree->m);
  groups arcs = arcs_by_vertex(tree, scratch, run);
  int32_t *next = pool_array(scratch, count, sizeof *next);
  int64_t *remaining = pool_array(scratch, count, sizeof *remaining);
  if (!scratch->failed) {
    PARALLEL_FOR(run, i, count) {
      int32_t arriving = arcs.item[i] ^ 1;
      int32_t v = arc_target(tree, arriving);
      bool wraps = i + 1 == arcs.start[v + 1];
      bool ends = wraps && root[v] == v;
      next[arriving] = ends ? arriving : arcs.item[wraps ? arcs.start[v] : i + 1];
      remaining[arriving] = !ends;
    }
    jump_to_ends(next, remaining, count, scratch, run);
  }
  return remaining;
}

/* The tour goes down each edge before it comes back up. */
static void orient(const derived_graph *tree, const int64_t *remaining, forest *trees,
                   const context *run) {
  PARALLEL_FOR(run, v, trees->n) {
    trees->parent[v] = NO_VERTEX;
    trees->edge[v] = NO_EDGE;
    trees->span[0][v] = 0;
  }
  PARALLEL_FOR(run, e, tree->g.m) {
    int32_t arc = 2 * e;
    int32_t down = remaining[arc] > remaining[arc + 1] ? arc : arc + 1;
    int32_t child = arc_target(&tree->g, down);
    trees->parent[child] = arc_target(&tree->g, down ^ 1);
    trees->edge[child] = tree->origin[e];
    trees->span[0][child] = tree->g.high[e];
  }
}

/* False when no vertex has an ancestor that far up. */
static bool add_level(forest *trees, pool *arrays, const context *run) {
  const int32_t *half = trees->ancestor[trees->levels - 1];
  const int64_t *half_span = trees->span[trees->levels - 1];
  int32_t *ancestor = pool_array(arrays, trees->n, sizeof *ancestor);
  int64_t *span = pool_array(arrays, trees->n, sizeof *span);
  if (arrays->failed) {
    return false;
  }
  int found = 0;
  PARALLEL_WITH(run, v, trees->n, reduction(| : found)) {
    ancestor[v] = half[v] == NO_VERTEX ? NO_VERTEX : half[half[v]];
    span[v] = half[v] == NO_VERTEX ? 0 : length_add(half_span[v], half_span[half[v]]);
    found |= ancestor[v] != NO_VERTEX;
  }
  trees->ancestor[trees->levels] = ancestor;
  trees->span[trees->levels] = span;
  trees->levels += found;
  return found;
}

static int32_t climb(const forest *trees, int32_t level, int32_t v, int64_t *length) {
  *length = length_add(*length, trees->span[level][v]);
  return trees->ancestor[level][v];
}

static void measure_depths(const forest *trees, const context *run) {
  PARALLEL_FOR(run, v, trees->n) {
    trees->hops[v] = 0;
    trees->length[v] = 0;
    int32_t at = v;
    for (int32_t level = trees->levels - 1; level >= 0; level--) {
      if (trees->ancestor[level][at] != NO_VERTEX) {
        at = climb(trees, level, at, &trees->length[v]);
        trees->hops[v] += 1 << level;
      }
    }
  }
  trace_count(run, (int64_t)trees->n * trees->levels, trees->levels);
}

forest forest_build(const graph *g, const uint8_t *chosen, const int32_t *sources,
                    int32_t source_count, pool *arrays, const context *run) {
  forest trees = {.n = g->n, .levels = 1};
  trees.root = pool_array(arrays, g->n, sizeof *trees.root);
  trees.parent = pool_array(arrays, g->n, sizeof *trees.parent);
  trees.edge = pool_array(arrays, g->n, sizeof *trees.edge);
  trees.hops = pool_array(arrays, g->n, sizeof *trees.hops);
  trees.length = pool_array(arrays, g->n, sizeof *trees.length);
  trees.ancestor[0] = trees.parent;
  trees.span[0] = pool_array(arrays, g->n, sizeof *trees.span[0]);
  pool scratch = {.failed = arrays->failed};
  derived_graph tree = graph_image(g, chosen, NULL, g->n, &scratch, run);
  choose_roots(&tree.g, sources, source_count, trees.root, &scratch, run);
  const int64_t *remaining = rank_tour(&tree.g, trees.root, &scratch, run);
  if (!scratch.failed) {
    orient(&tree, remaining, &trees, run);
  }
  bool growing = pool_close(&scratch, arrays);
  while (growing) {
    growing = add_level(&trees, arrays, run);
  }
  if (!arrays->failed) {
    measure_depths(&trees, run);
  }
  return trees;
}

int32_t forest_meet(const forest *trees, int32_t u, int32_t v, int64_t *length) {
  int32_t deep = trees->hops[u] > trees->hops[v] ? u : v;
  int32_t shallow = deep == u ? v : u;
  int32_t excess = trees->hops[deep] - trees->hops[shallow];
  *length = 0;
  for (int32_t level = 0; level < trees->levels; level++) {
    deep = excess >> level & 1 ? climb(trees, level, deep, length) : deep;
  }
  if (deep == shallow) {
    return deep;
  }
  for (int32_t level = trees->levels - 1; level >= 0; level--) {
    if (trees->ancestor[level][deep] != trees->ancestor[level][shallow]) {
      deep = climb(trees, level, deep, length);
      shallow = climb(trees, level, shallow, length);
    }
  }
  climb(trees, 0, deep, length);
  return climb(trees, 0, shallow, length);
}

/* After round j, a value sums the descendants fewer than 2^(j + 1) edges down. */
void forest_sum_subtrees(const forest *trees, int64_t *value, pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  int64_t *before = pool_array(&scratch, trees->n, sizeof *before);
  for (int32_t level = 0; !scratch.failed && level < trees->levels; level++) {
    const int32_t *ancestor = trees->ancestor[level];
    PARALLEL_FOR(run, v, trees->n) { before[v] = value[v]; }
    PARALLEL_FOR(run, v, trees->n) {
      if (ancestor[v] != NO_VERTEX && before[v] != 0) {
        SHARED_ADD(&value[ancestor[v]], before[v]);
      }
    }
  }
  pool_close(&scratch, arrays);
}

static void relax(int64_t *label, int32_t from, int32_t to, int64_t length) {
  int64_t start = SHARED_LOAD(&label[from]);
  if (start != LENGTH_INFINITE) {
    shared_lower(&label[to], length_add(start, length));
  }
}

/* A shortest path in a tree goes up and then down. Within a round a thread may see a label early,
 * but every label is the length of a real path, so the last ones are the same. */
void forest_lower_labels(const forest *trees, int64_t *label, const context *run) {
  for (int32_t round = 0; round < 2 * trees->levels; round++) {
    bool upward = round < trees->levels;
    const int32_t *ancestor = trees->ancestor[round % trees->levels];
    const int64_t *span = trees->span[round % trees->levels];
    PARALLEL_FOR(run, v, trees->n) {
      if (ancestor[v] != NO_VERTEX) {
        relax(label, upward ? v : ancestor[v], upward ? ancestor[v] : v, span[v]);
      }
    }
  }
}

/* A flow that meets the demands modulo 2^64 meets them exactly if its upper halves nearly do. */
static bool flow_is_exact(const graph *g, const int64_t *demand, const int64_t *flow,
                          int64_t *missing, const context *run) {
  int wrong = 0;
  PARALLEL_FOR(run, v, g->n) { missing[v] = demand[v] >> 32; }
  PARALLEL_WITH(run, e, g->m, reduction(| : wrong)) {
    wrong |= flow[e] > MASS_LIMIT || flow[e] < -MASS_LIMIT;
    SHARED_ADD(&missing[g->tail[e]], flow[e] >> 32);
    SHARED_ADD(&missing[g->head[e]], -(flow[e] >> 32));
  }
  PARALLEL_WITH(run, v, g->n, reduction(| : wrong)) { wrong |= llabs(missing[v]) > INT32_MAX; }
  return !wrong;
}

bool forest_route_residual(const forest *trees, const graph *g, const int64_t *demand,
                           int64_t *flow, pool *arrays, const context *run) {
  pool scratch = {.failed = arrays->failed};
  int64_t *missing = pool_array(&scratch, g->n, sizeof *missing);
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) { missing[v] = demand[v]; }
    PARALLEL_FOR(run, e, g->m) {
      SHARED_ADD(&missing[g->tail[e]], flow[e]);
      SHARED_ADD(&missing[g->head[e]], -flow[e]);
    }
    forest_sum_subtrees(trees, missing, &scratch, run);
  }
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) {
      int32_t e = trees->edge[v];
      if (e != NO_EDGE) {
        uint64_t more = g->head[e] == v ? (uint64_t)missing[v] : -(uint64_t)missing[v];
        flow[e] = (int64_t)((uint64_t)flow[e] + more);
      }
    }
  }
  bool exact = !scratch.failed && flow_is_exact(g, demand, flow, missing, run);
  return pool_close(&scratch, arrays) && exact;
}
