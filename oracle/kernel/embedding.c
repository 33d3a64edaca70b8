#include "oracle/kernel/embedding.h"

#include "oracle/kernel/instance.h"
#include "oracle/kernel/tree.h"

static const int64_t *point_of(const embedding_answer *embedding, int32_t v) {
  return embedding->coordinate + (int64_t)v * embedding->dimensions;
}

static total l1_distance(const int64_t *x, const int64_t *y, int32_t dimensions) {
  total sum = total_from(0);
  for (int32_t i = 0; i < dimensions; i++) {
    sum = total_add(sum, total_from(magnitude(x[i] - y[i])));
  }
  return sum;
}

static verdict check_points(const graph *g, const embedding_answer *embedding) {
  if (embedding->dimensions < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  for (int32_t v = 0; v < g->n; v++) {
    const int64_t *x = point_of(embedding, v);
    for (int32_t i = 0; i < embedding->dimensions; i++) {
      if (x[i] < -LENGTH_LIMIT || x[i] > LENGTH_LIMIT) {
        return verdict_reject(KERNEL_COORDINATE_RANGE, v);
      }
    }
  }
  return verdict_accept();
}

static total apart(const embedding_answer *embedding, int32_t u, int32_t v) {
  return l1_distance(point_of(embedding, u), point_of(embedding, v), embedding->dimensions);
}

verdict kernel_check_expansion(const graph *g, const embedding_answer *embedding, ratio expansion) {
  verdict found = kernel_check_graph(g);
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_points(g, embedding);
  }
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  for (int64_t e = 0; e < g->m; e++) {
    if (!total_within(apart(embedding, g->tail[e], g->head[e]), expansion, total_from(g->low[e]))) {
      return verdict_reject(KERNEL_EXPANSION, e);
    }
  }
  return verdict_accept();
}

verdict kernel_check_contraction(const graph *g, const embedding_answer *embedding,
                                 ratio contraction, const tree_answer *tree, int32_t first,
                                 uint8_t *scratch) {
  if (tree->source_count != 1 || first < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_paths(g, tree, scratch);
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_points(g, embedding);
  }
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  for (int32_t v = first; v < g->n; v++) {
    if (tree->distance[v] != LENGTH_INFINITE &&
        !total_within(total_from(tree->distance[v]), contraction,
                      apart(embedding, tree->sources[0], v))) {
      return verdict_reject(KERNEL_CONTRACTION, v);
    }
  }
  return verdict_accept();
}
