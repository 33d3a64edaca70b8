#include "fast/paper/spanner/reduction.h"

#include "fast/graph/boruvka.h"
#include "fast/paper/trace/trace.h"

/* A root with terminals under it joins the core, which spares finding their common ancestor. */
static void mark_core(const reduction *reduced, pool *arrays, const context *run) {
  const graph *g = reduced->g;
  const int32_t *parent = reduced->trees.parent;
  pool scratch = {.failed = arrays->failed};
  int64_t *terminals = pool_zeroed(&scratch, g->n, sizeof *terminals);
  if (!scratch.failed) {
    PARALLEL_FOR(run, i, reduced->extra.count) {
      SHARED_ADD(&terminals[g->tail[reduced->extra.item[i]]], 1);
      SHARED_ADD(&terminals[g->head[reduced->extra.item[i]]], 1);
    }
    forest_sum_subtrees(&reduced->trees, terminals, &scratch, run);
  }
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) {
      reduced->in_skeleton[v] = terminals[v] > 0;
      reduced->in_core[v] = terminals[v] > 0;
      reduced->below.end[v] = v;
      reduced->below.length[v] = 0;
    }
    /* A vertex is inside a path when one child has all of its terminals. */
    PARALLEL_FOR(run, v, g->n) {
      int32_t up = parent[v];
      if (terminals[v] > 0 && up != NO_VERTEX && terminals[up] == terminals[v] &&
          parent[up] != NO_VERTEX) {
        reduced->in_core[up] = 0;
        reduced->below.end[up] = v;
        reduced->below.length[up] = reduced->trees.span[0][v];
      }
    }
  }
  pool_close(&scratch, arrays);
}

static chains chains_new(int32_t n, pool *arrays) {
  return (chains){pool_array(arrays, n, sizeof(int32_t)), pool_array(arrays, n, sizeof(int64_t))};
}

static chains chains_up_to(const forest *trees, const uint8_t *stops, pool *arrays,
                           const context *run) {
  chains up = chains_new(trees->n, arrays);
  if (!arrays->failed) {
    PARALLEL_FOR(run, v, trees->n) {
      bool ends = stops[v] || trees->parent[v] == NO_VERTEX;
      up.end[v] = ends ? v : trees->parent[v];
      up.length[v] = ends ? 0 : trees->span[0][v];
    }
    jump_to_ends(up.end, up.length, trees->n, arrays, run);
  }
  return up;
}

reduction reduction_build(const graph *g, pool *arrays, const context *run) {
  stage outer = trace_enter(run, STAGE_REDUCTION, g->m);
  reduction reduced = {.g = g};
  uint8_t *marked = boruvka(g, g->high, NULL, 0, arrays, run);
  reduced.trees = forest_build(g, marked, NULL, 0, arrays, run);
  if (!arrays->failed) {
    PARALLEL_FOR(run, e, g->m) { marked[e] = !marked[e]; }
  }
  reduced.extra = select_marked(marked, (int32_t)g->m, arrays, run);
  reduced.in_core = pool_array(arrays, g->n, sizeof *reduced.in_core);
  reduced.in_skeleton = pool_array(arrays, g->n, sizeof *reduced.in_skeleton);
  reduced.below = chains_new(g->n, arrays);
  mark_core(&reduced, arrays, run);
  jump_to_ends(reduced.below.end, reduced.below.length, g->n, arrays, run);
  reduced.above = chains_up_to(&reduced.trees, reduced.in_core, arrays, run);
  reduced.hanging = chains_up_to(&reduced.trees, reduced.in_skeleton, arrays, run);
  reduced.core = select_marked(reduced.in_core, g->n, arrays, run);
  trace_leave(run, outer);
  return reduced;
}

int64_t reduction_core_bound(const reduction *reduced) {
  return 2 * (int64_t)reduced->core.count + reduced->extra.count;
}

/* The list holds each core vertex's edge from the source, then each one's contracted path upward,
 * then the extra edges. An edge from the source that a path already implies is left out. */
static void list_core_edges(const reduction *reduced, const sourced_core *core,
                            const edge_list *list, const context *run) {
  const graph *g = reduced->g;
  const selection *vertices = &reduced->core;
  const int64_t *distance = core->in_forest;
  PARALLEL_FOR(run, i, vertices->count) {
    edge_list_set(list, i, core->source, core->image[i], distance[vertices->item[i]]);
  }
  PARALLEL_FOR(run, i, vertices->count) {
    int32_t v = vertices->item[i];
    int32_t parent = reduced->trees.parent[v];
    if (parent == NO_VERTEX || distance[v] == LENGTH_INFINITE) {
      edge_list_set(list, vertices->count + i, 0, 0, LENGTH_INFINITE);
      continue;
    }
    int32_t top = reduced->above.end[parent];
    int64_t length = length_add(reduced->trees.span[0][v], reduced->above.length[parent]);
    edge_list_set(list, vertices->count + i, core->image[i], core->image[vertices->place[top]],
                  length);
    if (distance[v] == distance[top] + length || distance[top] == distance[v] + length) {
      int32_t farther = distance[v] > distance[top] ? v : top;
      SHARED_STORE(&list->weight[vertices->place[farther]], LENGTH_INFINITE);
    }
  }
  PARALLEL_FOR(run, i, reduced->extra.count) {
    int32_t e = reduced->extra.item[i];
    edge_list_set(list, 2 * vertices->count + i, core->image[vertices->place[g->tail[e]]],
                  core->image[vertices->place[g->head[e]]], g->high[e]);
  }
}

sourced_core reduction_attach_sources(const reduction *reduced, const uint8_t *is_source,
                                      pool *arrays, const context *run) {
  const selection *vertices = &reduced->core;
  sourced_core core = {.image = pool_array(arrays, vertices->count, sizeof *core.image),
                       .in_forest = pool_array(arrays, reduced->g->n, sizeof *core.in_forest)};
  edge_list list = edge_list_new(reduction_core_bound(reduced), arrays);
  uint8_t *stays = pool_array(arrays, vertices->count, sizeof *stays);
  if (arrays->failed) {
    return core;
  }
  PARALLEL_FOR(run, v, reduced->g->n) { core.in_forest[v] = is_source[v] ? 0 : LENGTH_INFINITE; }
  forest_lower_labels(&reduced->trees, core.in_forest, run);
  PARALLEL_FOR(run, i, vertices->count) { stays[i] = !is_source[vertices->item[i]]; }
  selection others = select_marked(stays, vertices->count, arrays, run);
  if (arrays->failed) {
    return core;
  }
  core.source = others.count;
  PARALLEL_FOR(run, i, vertices->count) {
    core.image[i] = stays[i] ? others.place[i] : core.source;
  }
  list_core_edges(reduced, &core, &list, run);
  core.g = graph_of_edges(others.count + 1, &list, arrays, run).g;
  return core;
}

static void extend_to_paths(const reduction *reduced, const sourced_core *core,
                            const int64_t *core_potential, int64_t *potential, const context *run) {
  const int32_t *place = reduced->core.place;
  PARALLEL_FOR(run, v, reduced->g->n) {
    potential[v] = LENGTH_TOO_LONG;
    if (reduced->in_skeleton[v] && core->in_forest[v] != LENGTH_INFINITE) {
      int64_t top = core_potential[core->image[place[reduced->above.end[v]]]];
      int64_t bottom = core_potential[core->image[place[reduced->below.end[v]]]];
      potential[v] = lesser(length_add(top, reduced->above.length[v]),
                            length_add(bottom, reduced->below.length[v]));
    }
  }
}

static void extend_to_trees(const reduction *reduced, int64_t *potential, const context *run) {
  PARALLEL_FOR(run, v, reduced->g->n) {
    if (reduced->hanging.end[v] != v) {
      potential[v] = length_add(potential[reduced->hanging.end[v]], reduced->hanging.length[v]);
    }
  }
}

void reduction_extend(const reduction *reduced, const sourced_core *core,
                      const int64_t *core_potential, int64_t *potential, const context *run) {
  extend_to_paths(reduced, core, core_potential, potential, run);
  extend_to_trees(reduced, potential, run);
  PARALLEL_FOR(run, v, reduced->g->n) {
    int64_t direct = core->in_forest[v];
    potential[v] = direct == LENGTH_INFINITE ? 0 : lesser(potential[v], direct);
  }
}
