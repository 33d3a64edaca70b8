/* Network simplex on a spanning forest, in passes that price every edge.
 *
 * With no capacities and no directions, every spanning forest carries exactly one flow that
 * meets the demands. A pivot walks its cycle and touches nothing else. */
#include "fast/exact/exact.h"

#include "fast/paths/paths.h"
#include "spec/model/int128.h"
#include "spec/model/memory.h"
#include "spec/model/sets.h"

#include <stdlib.h>
#include <string.h>

typedef struct branch {
  int32_t parent;
  int32_t size;
  int64_t down;
  int64_t weight;
  int32_t edge;
  int32_t stamp;
} branch;

typedef struct ranked_edge {
  int64_t rank;
  int32_t edge;
} ranked_edge;

static int by_rank(const void *left, const void *right) {
  const ranked_edge *a = left;
  const ranked_edge *b = right;
  return a->rank != b->rank ? (a->rank < b->rank ? -1 : 1) : a->edge - b->edge;
}

/* Peels leaves: the exclusive-or of a leaf's edges is its one edge. */
static void plant(const flow_instance *instance, const ranked_edge *order, int32_t *degree,
                  branch *tree) {
  const graph *g = instance->g;
  for (int32_t v = 0; v < g->n; v++) {
    tree[v] = (branch){.parent = NO_VERTEX, .size = 1, .down = instance->demand[v]};
    degree[v] = v;
  }
  for (int64_t i = 0; i < g->m; i++) {
    int32_t e = order[i].edge;
    if (sets_join(degree, g->tail[e], g->head[e])) {
      tree[g->tail[e]].edge ^= e;
      tree[g->head[e]].edge ^= e;
      tree[g->tail[e]].stamp++;
      tree[g->head[e]].stamp++;
    }
  }
  for (int32_t leaf = 0; leaf < g->n; leaf++) {
    for (int32_t v = leaf; tree[v].stamp == 1; v = tree[v].parent) {
      int32_t e = tree[v].edge;
      branch *above = &tree[g->tail[e] ^ g->head[e] ^ v];
      tree[v].parent = (int32_t)(above - tree);
      tree[v].weight = g->low[e];
      tree[v].stamp = 0;
      above->stamp--;
      above->edge ^= e;
      above->size += tree[v].size;
      above->down += tree[v].down;
    }
  }
}

static int64_t rise(const branch *b) { return b->down >= 0 ? b->weight : -b->weight; }

static void find_potential(branch *tree, int32_t n, int32_t pass, int32_t *stack, uint64_t *phi) {
  for (int32_t start = 0; start < n; start++) {
    int32_t count = 0;
    for (int32_t v = start; v != NO_VERTEX && tree[v].stamp != pass; v = tree[v].parent) {
      stack[count++] = v;
    }
    while (count > 0) {
      int32_t v = stack[--count];
      tree[v].stamp = pass;
      phi[v] = tree[v].parent == NO_VERTEX ? 0 : phi[tree[v].parent] + (uint64_t)rise(&tree[v]);
    }
  }
}

static void pivot(const graph *g, branch *tree, int32_t e) {
  int32_t end[2] = {g->tail[e], g->head[e]};
  int32_t at[2] = {end[0], end[1]};
  int128 climb[2] = {0, 0};
  while (at[0] != at[1]) {
    int side = tree[at[1]].size < tree[at[0]].size;
    climb[side] += rise(&tree[at[side]]);
    at[side] = tree[at[side]].parent;
  }
  int to = climb[1] > climb[0];
  if (climb[to] - climb[!to] <= g->low[e]) {
    return;
  }
  int64_t amount = INT64_MAX;
  int32_t leaving = NO_VERTEX;
  int cut = to;
  for (int32_t v = end[to]; v != at[0]; v = tree[v].parent) {
    if (tree[v].down >= 0 && tree[v].down < amount) {
      amount = tree[v].down;
      leaving = v;
    }
  }
  for (int32_t v = end[!to]; v != at[0]; v = tree[v].parent) {
    if (tree[v].down < 0 && -tree[v].down <= amount) {
      amount = -tree[v].down;
      leaving = v;
      cut = !to;
    }
  }
  int64_t moved = tree[leaving].down;
  int32_t size = tree[leaving].size;
  for (int32_t v = tree[leaving].parent; v != at[0]; v = tree[v].parent) {
    tree[v].down -= moved;
    tree[v].size -= size;
  }
  for (int32_t v = end[!cut]; v != at[0]; v = tree[v].parent) {
    tree[v].down += moved;
    tree[v].size += size;
  }
  branch next = {end[!cut], size, moved, g->low[e], e, 0};
  for (int32_t v = end[cut]; next.parent != leaving;) {
    branch old = tree[v];
    tree[v] = next;
    next = (branch){v, size - old.size, moved - old.down, old.weight, old.edge, 0};
    v = old.parent;
  }
}

static psssp_status improve(const graph *g, branch *tree, int32_t *stack, flow_pair *pair,
                            context *run) {
  uint64_t *phi = (uint64_t *)pair->potential;
  bool optimal = false;
  for (int32_t pass = 1; !optimal && !context_should_stop(run); pass++) {
    find_potential(tree, g->n, pass, stack, phi);
    optimal = true;
    for (int32_t e = 0; e < g->m; e++) {
      uint64_t w = (uint64_t)g->low[e];
      if (phi[g->head[e]] - phi[g->tail[e]] + w > 2 * w) {
        optimal = false;
        pivot(g, tree, e);
      }
    }
  }
  memset(pair->flow, 0, (size_t)g->m * sizeof *pair->flow);
  for (int32_t v = 0; v < g->n; v++) {
    if (tree[v].parent != NO_VERTEX) {
      pair->flow[tree[v].edge] = tree[v].parent < v ? tree[v].down : -tree[v].down;
    }
    pair->potential[v] = optimal ? pair->potential[v] : 0;
  }
  return optimal ? PSSSP_OK : PSSSP_STOPPED;
}

static psssp_status solve(const flow_instance *instance, bool warm, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  pool scratch = {0};
  branch *tree = pool_array(&scratch, g->n, sizeof *tree);
  int32_t *stack = pool_array(&scratch, g->n, sizeof *stack);
  ranked_edge *order = pool_array(&scratch, g->m, sizeof *order);
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t e = 0; e < g->m; e++) {
    order[e] = (ranked_edge){warm && pair->flow[e] != 0 ? -llabs(pair->flow[e]) : g->low[e], e};
  }
  qsort(order, (size_t)g->m, sizeof *order, by_rank);
  plant(instance, order, stack, tree);
  psssp_status status = improve(g, tree, stack, pair, run);
  pool_release(&scratch);
  return status;
}

psssp_status exact_solve(const flow_instance *instance, flow_pair *pair, context *run) {
  return solve(instance, false, pair, run);
}

psssp_status exact_finish(const flow_instance *instance, flow_pair *pair, context *run) {
  return solve(instance, true, pair, run);
}
