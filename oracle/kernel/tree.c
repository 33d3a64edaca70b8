/* A pass over the edges finds each vertex's edge to its parent, so no search is needed. A byte
 * for each vertex records what was found. A source needs no edge, and is SOUND. */
#include "oracle/kernel/tree.h"

enum { NO_EDGE, SOUND, TOO_LONG };

/*@ predicate DistanceInRange(tree_answer *t, integer v) =
      Reached(t, v) ? 0 <= t->distance[v] <= LENGTH_LIMIT : t->parent[v] == NO_VERTEX;

    predicate DistancesInRange(graph *g, tree_answer *t) =
      \forall integer v; IsVertex(g, v) ==> DistanceInRange(t, v);

    predicate Supported(graph *g, tree_answer *t, uint8_t *supported) =
      \forall integer v; IsVertex(g, v) && supported[v] == SOUND ==> InTree(g, t, v); */

/*@ requires valid: ReadablePaths(g, tree) && \valid(supported + (0 .. g->n - 1));
    requires size: 0 <= g->n;
    terminates \true;
    assigns supported[0 .. g->n - 1];
    ensures checked: Accepted(\result) ==>
      DistancesInRange(g, tree) && Supported(g, tree, supported); */
static verdict check_distances(const graph *g, const tree_answer *tree, uint8_t *supported) {
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant values: \forall integer u; 0 <= u < v ==> DistanceInRange(tree, u);
      loop invariant cleared: \forall integer u; 0 <= u < v ==> supported[u] == NO_EDGE;
      loop assigns v, supported[0 .. g->n - 1];
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    if (tree->distance[v] == LENGTH_INFINITE) {
      if (tree->parent[v] != NO_VERTEX) {
        return verdict_reject(KERNEL_UNREACHED_PARENT, v);
      }
    } else if (tree->distance[v] < 0 || tree->distance[v] > LENGTH_LIMIT) {
      return verdict_reject(KERNEL_DISTANCE_RANGE, v);
    }
    supported[v] = NO_EDGE;
  }
  return verdict_accept();
}

/*@ requires valid: ReadablePaths(g, tree) && \valid(supported + (0 .. g->n - 1));
    requires supported: Supported(g, tree, supported);
    terminates \true;
    assigns supported[0 .. g->n - 1];
    ensures sources: Accepted(\result) ==> SourcesAreVertices(g, tree);
    ensures zero: Accepted(\result) ==>
      \forall integer i; 0 <= i < tree->source_count ==> tree->distance[tree->sources[i]] == 0;
    ensures supported: Accepted(\result) ==> Supported(g, tree, supported); */
static verdict check_roots(const graph *g, const tree_answer *tree, uint8_t *supported) {
  verdict found = kernel_check_sources(g, tree);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= i <= tree->source_count;
      loop invariant zero: \forall integer j; 0 <= j < i ==> tree->distance[tree->sources[j]] == 0;
      loop invariant supported: Supported(g, tree, supported);
      loop assigns i, supported[0 .. g->n - 1];
      loop variant tree->source_count - i; */
  for (int32_t i = 0; i < tree->source_count; i++) {
    int32_t s = tree->sources[i];
    if (tree->distance[s] != 0 || tree->parent[s] != NO_VERTEX) {
      return verdict_reject(KERNEL_SOURCE_NOT_ROOT, s);
    }
    /*@ assert IsRoot(tree, s); */
    supported[s] = SOUND;
  }
  return verdict_accept();
}

/*@ requires valid: ReadablePaths(g, tree) && \valid(supported + (0 .. g->n - 1));
    requires ranges: WellFormed(g) && DistancesInRange(g, tree);
    requires supported: Supported(g, tree, supported);
    terminates \true;
    assigns supported[0 .. g->n - 1];
    ensures closed: Accepted(\result) ==>
      \forall integer e; 0 <= e < g->m ==> StaysWithin(g, tree, e);
    ensures supported: Accepted(\result) ==> Supported(g, tree, supported); */
static verdict check_edges(const graph *g, const tree_answer *tree, uint8_t *supported) {
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant closed: \forall integer d; 0 <= d < e ==> StaysWithin(g, tree, d);
      loop invariant supported: Supported(g, tree, supported);
      loop assigns e, supported[0 .. g->n - 1];
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    /*@ assert WellFormedEdge(g, e) && DistanceInRange(tree, u) && DistanceInRange(tree, v); */
    bool reached = tree->distance[u] != LENGTH_INFINITE;
    if (reached != (tree->distance[v] != LENGTH_INFINITE) && (reached || !g->directed)) {
      return verdict_reject(KERNEL_REACH_CROSSED, e);
    }
    if (tree->parent[u] == v && !g->directed) {
      u = g->head[e];
      v = g->tail[e];
    }
    if (tree->parent[v] == u) {
      if (tree->distance[v] - tree->distance[u] < g->high[e]) {
        /* A parallel edge may still serve. */
        supported[v] = supported[v] == SOUND ? SOUND : TOO_LONG;
        continue;
      }
      if (tree->depth[u] < 0 || tree->depth[v] <= tree->depth[u]) {
        return verdict_reject(KERNEL_PARENT_DEPTH, v);
      }
      /*@ assert HangsBy(g, tree, v, e); */
      supported[v] = SOUND;
    }
  }
  return verdict_accept();
}

verdict kernel_check_paths(const graph *g, const tree_answer *tree, uint8_t *scratch) {
  verdict found = kernel_check_graph(g);
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_distances(g, tree, scratch);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_roots(g, tree, scratch);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_edges(g, tree, scratch);
  }
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant hang: \forall integer u; 0 <= u < v && Reached(tree, u) ==> InTree(g, tree, u);
      loop assigns v;
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    if (scratch[v] != SOUND && tree->distance[v] != LENGTH_INFINITE) {
      return verdict_reject(scratch[v] == TOO_LONG ? KERNEL_PARENT_DISTANCE : KERNEL_NO_PARENT_EDGE,
                            v);
    }
  }
  /*@ ghost paths_theorem(g, tree); */
  return verdict_accept();
}

/*@ requires readable: ReadablePaths(g, tree) && \valid_read(tree->potential + (0 .. g->n - 1));
    requires ranges: 0 <= g->n && Tree(g, tree);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==>
      \forall integer v; IsVertex(g, v) ==> GapChecked(tree, gap, v); */
static verdict check_gap(const graph *g, const tree_answer *tree, ratio gap) {
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant gaps: \forall integer u; 0 <= u < v ==> GapChecked(tree, gap, u);
      loop assigns v;
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    /*@ assert IsVertex(g, v) && 0 <= tree->distance[v]; */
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
  /*@ ghost if (found.reason == KERNEL_ACCEPTED) tree_theorem(g, tree, gap); */
  return found;
}
