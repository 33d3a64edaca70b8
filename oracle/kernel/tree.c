/* A pass over the edges finds each vertex's edge to its parent, so no search is needed. A byte
 * for each vertex records that it is a source, or that this edge was found and is sound. */
#include "oracle/kernel/tree.h"

#include "oracle/kernel/instance.h"
#include "oracle/kernel/potential.h"

static verdict check_distances(const graph *g, const tree_answer *tree, uint8_t *supported) {
  for (int32_t v = 0; v < g->n; v++) {
    if (tree->distance[v] == LENGTH_INFINITE) {
      if (tree->parent[v] != NO_VERTEX) {
        return verdict_reject(KERNEL_UNREACHED_PARENT, v);
      }
    } else if (tree->distance[v] < 0 || tree->distance[v] > LENGTH_LIMIT) {
      return verdict_reject(KERNEL_DISTANCE_RANGE, v);
    }
    supported[v] = 0;
  }
  return verdict_accept();
}

static verdict check_roots(const tree_answer *tree, uint8_t *supported) {
  for (int32_t i = 0; i < tree->source_count; i++) {
    int32_t s = tree->sources[i];
    if (tree->distance[s] != 0 || tree->parent[s] != NO_VERTEX) {
      return verdict_reject(KERNEL_SOURCE_NOT_ROOT, s);
    }
    supported[s] = 1;
  }
  return verdict_accept();
}

static verdict check_edges(const graph *g, const tree_answer *tree, uint8_t *supported) {
  for (int64_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    if ((tree->distance[u] == LENGTH_INFINITE) != (tree->distance[v] == LENGTH_INFINITE)) {
      return verdict_reject(KERNEL_REACH_CROSSED, e);
    }
    if (tree->parent[u] == v) {
      u = g->head[e];
      v = g->tail[e];
    }
    if (tree->parent[v] == u) {
      if (tree->distance[v] - tree->distance[u] < g->high[e]) {
        return verdict_reject(KERNEL_PARENT_DISTANCE, v);
      }
      if (tree->depth[u] < 0 || tree->depth[v] <= tree->depth[u]) {
        return verdict_reject(KERNEL_PARENT_DEPTH, v);
      }
      supported[v] = 1;
    }
  }
  return verdict_accept();
}

verdict kernel_check_paths(const graph *g, const tree_answer *tree, uint8_t *scratch) {
  verdict found = kernel_check_graph(g);
  if (found.reason == KERNEL_ACCEPTED) {
    found = kernel_check_sources(g, tree);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_distances(g, tree, scratch);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_roots(tree, scratch);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_edges(g, tree, scratch);
  }
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (scratch[v] == 0 && tree->distance[v] != LENGTH_INFINITE) {
      return verdict_reject(KERNEL_NO_PARENT_EDGE, v);
    }
  }
  return verdict_accept();
}

static verdict check_gap(const graph *g, const tree_answer *tree, ratio gap) {
  for (int32_t v = 0; v < g->n; v++) {
    int64_t distance = tree->distance[v];
    int64_t potential = tree->potential[v];
    if (distance == potential) {
      continue;
    }
    if (distance == LENGTH_INFINITE || potential == LENGTH_INFINITE) {
      return verdict_reject(KERNEL_REACH_MISMATCH, v);
    }
    if (!total_within_gap(total_from(distance), gap, total_from(potential))) {
      return verdict_reject(KERNEL_TREE_GAP, v);
    }
  }
  return verdict_accept();
}

verdict kernel_check_tree(const graph *g, const tree_answer *tree, ratio gap, uint8_t *scratch) {
  verdict found = kernel_check_paths(g, tree, scratch);
  if (found.reason == KERNEL_ACCEPTED) {
    found = kernel_check_potential(g, tree);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_gap(g, tree, gap);
  }
  return found;
}
