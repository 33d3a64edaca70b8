#include "fast/paper/spanner/detours.h"

#include "fast/graph/walk_book.h"
#include "fast/paper/trace/trace.h"

#include <math.h>
#include <string.h>

/* The searches together may scan this many arcs for each edge of the graph, and this many more. */
enum { SCANS_PER_EDGE = 400, SPARE_SCANS = 1 << 24 };

typedef struct offer {
  int64_t length;
  int32_t arc;
} offer;

typedef struct certifier {
  const graph *g;
  const spanner *sparse;
  walk_book book;
  int32_t *detour;
  selection dropped;
  int32_t *link; /* link, walk and stack serve walk_up_to */
  int32_t *walk;
  int32_t *stack;
  derived_graph kept;
  groups arcs;
  int32_t *settled_for; /* by vertex: the last edge whose search settled it */
  offer *heap;
  int64_t heap_size;
  int64_t scans_left;
} certifier;

static void heap_push(certifier *c, offer added) {
  int64_t at = c->heap_size++;
  for (; at > 0 && c->heap[(at - 1) / 2].length > added.length; at = (at - 1) / 2) {
    c->heap[at] = c->heap[(at - 1) / 2];
  }
  c->heap[at] = added;
}

static offer heap_pop(certifier *c) {
  offer least = c->heap[0];
  offer last = c->heap[--c->heap_size];
  int64_t at = 0;
  for (int64_t child = 1; child < c->heap_size; at = child, child = 2 * at + 1) {
    child += child + 1 < c->heap_size && c->heap[child + 1].length < c->heap[child].length;
    if (c->heap[child].length >= last.length) {
      break;
    }
    c->heap[at] = c->heap[child];
  }
  c->heap[at] = last;
  return least;
}

static void settle(certifier *c, int32_t e, int32_t v, int64_t length) {
  c->settled_for[v] = e;
  c->walk[v] = NO_WALK;
  c->scans_left -= c->arcs.start[v + 1] - c->arcs.start[v];
  for (int32_t i = c->arcs.start[v]; i < c->arcs.start[v + 1]; i++) {
    int32_t arc = c->arcs.item[i];
    if (c->settled_for[arc_target(&c->kept.g, arc)] != e) {
      heap_push(c, (offer){length_add(length, c->kept.g.high[arc_edge(arc)]), arc});
    }
  }
}

/* Dijkstra's search between the ends of e, which the forest connects. Returns the length. */
static int64_t find_shortest_detour(certifier *c, int32_t e) {
  int32_t goal = c->g->head[e];
  int64_t length = 0;
  c->heap_size = 0;
  settle(c, e, c->g->tail[e], 0);
  while (c->settled_for[goal] != e) {
    offer next = heap_pop(c);
    int32_t v = arc_target(&c->kept.g, next.arc);
    if (c->settled_for[v] != e) {
      c->link[v] = arc_target(&c->kept.g, next.arc ^ 1);
      length = next.length;
      settle(c, e, v, length);
    }
  }
  c->detour[e] = walk_up_to(&c->book, goal, c->g->tail[e], c->link, c->walk, c->stack);
  return length;
}

static double stretch_of(const graph *g, int32_t e, int64_t length) {
  return length == 0 ? 0 : (double)length / (double)g->low[e];
}

/* Goes down the edges by their stretch in the forest, until that is no worse than a true stretch
 * already found. Returns the stretch that the walks will show. */
static double shorten_worst(certifier *c, pool *scratch, context *run) {
  uint64_t *key = pool_array(scratch, c->dropped.count, sizeof *key);
  if (!scratch->failed) {
    PARALLEL_FOR(run, i, c->dropped.count) {
      double stretch = stretch_of(c->g, c->dropped.item[i], c->sparse->detour[c->dropped.item[i]]);
      memcpy(&key[i], &stretch, sizeof stretch);
    }
  }
  const int32_t *order = sorted_order(key, c->dropped.count, 64, scratch, run);
  double worst = 1;
  for (int32_t i = c->dropped.count - 1; i >= 0 && !scratch->failed; i--) {
    int32_t e = c->dropped.item[order[i]];
    double in_forest = stretch_of(c->g, e, c->sparse->detour[e]);
    if (in_forest <= worst || c->scans_left < 0 ||
        step_stops(run, "spanner's detours", c->dropped.count - i)) {
      return fmax(worst, in_forest);
    }
    worst = fmax(worst, stretch_of(c->g, e, find_shortest_detour(c, e)));
  }
  return worst;
}

/* Taking the deepest common ancestors first, no compressed link passes one that is still to come.
 */
static void add_forest_paths(const certifier *c, pool *scratch, const context *run) {
  const graph *g = c->g;
  const forest *trees = &c->sparse->trees;
  int32_t *top = pool_array(scratch, c->dropped.count, sizeof *top);
  uint64_t *depth = pool_array(scratch, c->dropped.count, sizeof *depth);
  if (scratch->failed) {
    return;
  }
  PARALLEL_FOR(run, i, c->dropped.count) {
    int64_t length = 0;
    top[i] = forest_meet(trees, g->tail[c->dropped.item[i]], g->head[c->dropped.item[i]], &length);
    depth[i] = (uint64_t)trees->hops[top[i]];
  }
  PARALLEL_FOR(run, v, g->n) {
    c->link[v] = trees->parent[v];
    c->walk[v] = NO_WALK;
  }
  const int32_t *order = sorted_order(depth, c->dropped.count, trees->levels, scratch, run);
  for (int32_t i = c->dropped.count - 1; i >= 0 && !scratch->failed; i--) {
    int32_t e = c->dropped.item[order[i]];
    if (c->detour[e] == NO_WALK) {
      int32_t up = walk_up_to(&c->book, g->tail[e], top[order[i]], c->link, c->walk, c->stack);
      int32_t down = walk_up_to(&c->book, g->head[e], top[order[i]], c->link, c->walk, c->stack);
      c->detour[e] = walk_join(&c->book, g->tail[e], g->head[e], up, down);
    }
  }
}

psssp_status spanner_certify(const graph *g, const spanner *sparse, spanner_answer *result,
                             context *run) {
  trace *counts = run->trace;
  run->trace = NULL;
  double stretch = 0;
  result->kept = memory_copy(sparse->kept, g->m, sizeof *result->kept);
  result->detour = memory_array(g->m, sizeof *result->detour);
  pool scratch = {.failed = result->kept == NULL || result->detour == NULL};
  certifier c = {.g = g, .sparse = sparse, .detour = result->detour};
  c.scans_left = SCANS_PER_EDGE * g->m + SPARE_SCANS;
  c.book = walk_book_open(g, &result->paths, &scratch, run);
  c.link = pool_array(&scratch, g->n, sizeof *c.link);
  c.walk = pool_array(&scratch, g->n, sizeof *c.walk);
  c.stack = pool_array(&scratch, g->n, sizeof *c.stack);
  c.settled_for = pool_array(&scratch, g->n, sizeof *c.settled_for);
  c.kept = graph_image(g, sparse->kept, NULL, g->n, &scratch, run);
  c.arcs = arcs_by_vertex(&c.kept.g, &scratch, run);
  c.heap = pool_array(&scratch, c.kept.g.m, sizeof *c.heap);
  uint8_t *is_dropped = pool_array(&scratch, g->m, sizeof *is_dropped);
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) { c.settled_for[v] = NO_EDGE; }
    PARALLEL_FOR(run, e, g->m) {
      is_dropped[e] = !sparse->kept[e];
      c.detour[e] = NO_WALK;
    }
    c.dropped = select_marked(is_dropped, (int32_t)g->m, &scratch, run);
    stretch = shorten_worst(&c, &scratch, run);
    add_forest_paths(&c, &scratch, run);
  }
  run->trace = counts;
  trace_measure(run, STAGE_SPANNER, stretch);
  psssp_status status = pool_status(&scratch, run);
  pool_release(&scratch);
  return status == PSSSP_OK && run->stopping ? PSSSP_STOPPED : status;
}
