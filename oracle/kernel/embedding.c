#include "oracle/kernel/embedding.h"

#include "oracle/kernel/blocks.h"

/*@ predicate AreLengths(int64_t *x, integer k) =
      \forall integer i; 0 <= i < k ==> -LENGTH_LIMIT <= x[i] <= LENGTH_LIMIT;

    predicate IsPoint(int64_t *x, integer dimensions) =
      0 <= dimensions && \valid_read(x + (0 .. dimensions - 1)) && AreLengths(x, dimensions);

    predicate HasPoint(embedding_answer *x, integer v) = IsPoint(Point(x, v), x->dimensions); */

/*@ requires readable: \valid_read(embedding);
    requires nonnegative: 0 <= v && 0 <= embedding->dimensions;
    terminates \true;
    assigns \result \from embedding->coordinate, embedding->dimensions, v;
    ensures exact: \result == Point(embedding, v); */
static const int64_t *point_of(const embedding_answer *embedding, int32_t v) {
  return embedding->coordinate + narrow_product(v, embedding->dimensions);
}

/*@ requires points: IsPoint(x, dimensions) && IsPoint(y, dimensions);
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= Value(\result) == L1(x, y, dimensions); */
static total l1_distance(const int64_t *x, const int64_t *y, int32_t dimensions) {
  total sum = total_from(0);
  /*@ loop invariant range: 0 <= i <= dimensions;
      loop invariant room: 0 <= Value(sum) <= 2 * LENGTH_LIMIT * i;
      loop invariant sum: Value(sum) == L1(x, y, i);
      loop assigns i, sum;
      loop variant dimensions - i; */
  for (int32_t i = 0; i < dimensions; i++) {
    sum = total_add(sum, total_from(magnitude(x[i] - y[i])));
  }
  return sum;
}

/*@ requires readable: ReadablePoints(g, embedding) && 0 <= g->n;
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==>
      \forall integer v; IsVertex(g, v) ==> HasPoint(embedding, v); */
static verdict check_points(const graph *g, const embedding_answer *embedding) {
  if (embedding->dimensions < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant points: \forall integer u; 0 <= u < v ==> HasPoint(embedding, u);
      loop assigns v;
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    /*@ ghost block_fits(v, g->n, embedding->dimensions); */
    const int64_t *x = point_of(embedding, v);
    /*@ loop invariant range: 0 <= i <= embedding->dimensions;
        loop invariant lengths: AreLengths(x, i);
        loop assigns i;
        loop variant embedding->dimensions - i; */
    for (int32_t i = 0; i < embedding->dimensions; i++) {
      if (x[i] < -LENGTH_LIMIT || x[i] > LENGTH_LIMIT) {
        return verdict_reject(KERNEL_COORDINATE_RANGE, v);
      }
    }
  }
  return verdict_accept();
}

/*@ requires readable: \valid_read(embedding);
    requires points: 0 <= u && HasPoint(embedding, u) && 0 <= v && HasPoint(embedding, v);
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= Value(\result) == Apart(embedding, u, v); */
static total apart(const embedding_answer *embedding, int32_t u, int32_t v) {
  return l1_distance(point_of(embedding, u), point_of(embedding, v), embedding->dimensions);
}

verdict kernel_check_expansion(const graph *g, const embedding_answer *embedding, ratio expansion) {
  verdict found = kernel_check_undirected(g);
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_points(g, embedding);
  }
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant edges:
        \forall integer d; 0 <= d < e ==> EdgeExpansion(g, embedding, expansion, d);
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    if (!total_within(apart(embedding, g->tail[e], g->head[e]), expansion, total_from(g->low[e]))) {
      return verdict_reject(KERNEL_EXPANSION, e);
    }
  }
  /*@ ghost expansion_theorem(g, embedding, expansion); */
  return verdict_accept();
}

verdict kernel_check_contraction(const graph *g, const embedding_answer *embedding,
                                 ratio contraction, const tree_answer *tree, int32_t first,
                                 uint8_t *scratch) {
  if (g->directed) {
    return verdict_reject(KERNEL_DIRECTED, -1);
  }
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
  /*@ loop invariant range: first <= v;
      loop invariant pairs:
        \forall integer u; first <= u < v ==> PairContraction(embedding, contraction, tree, u);
      loop assigns v;
      loop variant g->n - v; */
  for (int32_t v = first; v < g->n; v++) {
    /*@ assert IsVertex(g, v) && IsVertex(g, tree->sources[0]) && 0 <= tree->distance[v]; */
    if (tree->distance[v] != LENGTH_INFINITE &&
        !total_within(total_from(tree->distance[v]), contraction,
                      apart(embedding, tree->sources[0], v))) {
      return verdict_reject(KERNEL_CONTRACTION, v);
    }
  }
  /*@ ghost contraction_theorem(g, embedding, contraction, tree, first); */
  return verdict_accept();
}
