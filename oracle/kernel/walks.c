#include "oracle/kernel/walks.h"

/*@ requires readable: ReadableSubgraph(g, kept) && ReadableWalks(paths);
    requires walk: 0 <= i < paths->count && !Directed(g);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> IsEdgeWalk(g, kept, paths, i); */
static verdict check_single_edge(const graph *g, const uint8_t *kept, const walks *paths,
                                 int32_t i) {
  int32_t e = paths->first[i];
  if (e < 0 || e >= g->m || !walk_joins(paths, i, g->tail[e], g->head[e])) {
    return verdict_reject(KERNEL_BAD_WALK, i);
  }
  if (g->high[e] == LENGTH_INFINITE || (kept != NULL && kept[e] == 0)) {
    return verdict_reject(KERNEL_WALK_EDGE, i);
  }
  return verdict_accept();
}

/*@ requires readable: ReadableWalks(paths);
    requires walk: 0 <= i < paths->count;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> HasParts(paths, i) && \exists integer x; PartsMeet(paths, i, x); */
static bool parts_fit(const walks *paths, int32_t i) {
  int32_t first = paths->first[i];
  int32_t second = paths->second[i];
  if (first < 0 || first >= i || second < 0 || second >= i) {
    return false;
  }
  int32_t middle = paths->from[first] == paths->from[i] ? paths->to[first] : paths->from[first];
  bool meet = walk_joins(paths, first, paths->from[i], middle) &&
              walk_joins(paths, second, middle, paths->to[i]);
  /*@ assert meet ==> PartsMeet(paths, i, middle); */
  return meet;
}

/*@ requires readable: ReadableSubgraph(g, kept) && ReadableWalks(paths);
    requires walk: 0 <= i < paths->count && WellFormed(g) && !Directed(g);
    requires length: \valid(length + (0 .. paths->count - 1)) && Measured(g, paths, length, i);
    terminates \true;
    assigns length[i];
    ensures checked: Accepted(\result) ==> IsWalk(g, kept, paths, i);
    ensures measured: Accepted(\result) ==>
      length[i] == WalkLength(g, paths, i) && length[i] <= INT64_MAX; */
static verdict check_walk(const graph *g, const uint8_t *kept, const walks *paths, int32_t i,
                          uint64_t *length) {
  if (paths->second[i] != NO_WALK) {
    if (!parts_fit(paths, i)) {
      return verdict_reject(KERNEL_BAD_WALK, i);
    }
    length[i] = length[paths->first[i]] + length[paths->second[i]];
    return length[i] > INT64_MAX ? verdict_reject(KERNEL_WALK_TOO_LONG, i) : verdict_accept();
  }
  if (paths->first[i] == NO_WALK) {
    length[i] = 0;
    bool stays = 0 <= paths->from[i] && paths->from[i] < g->n && paths->from[i] == paths->to[i];
    return stays ? verdict_accept() : verdict_reject(KERNEL_BAD_WALK, i);
  }
  verdict found = check_single_edge(g, kept, paths, i);
  if (found.reason == KERNEL_ACCEPTED) {
    /*@ assert WellFormedEdge(g, paths->first[i]); */
    length[i] = (uint64_t)g->high[paths->first[i]];
  }
  return found;
}

verdict kernel_check_walks(const graph *g, const uint8_t *kept, const walks *paths,
                           uint64_t *length) {
  if (paths->count < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_undirected(g);
  /*@ loop invariant range: 0 <= i <= paths->count;
      loop invariant graph: Accepted(found) ==> WellFormed(g) && !Directed(g);
      loop invariant walks: Accepted(found) ==>
        \forall integer j; 0 <= j < i ==> IsWalk(g, kept, paths, j);
      loop invariant measured: Accepted(found) ==> Measured(g, paths, length, i);
      loop assigns i, found, length[0 .. paths->count - 1];
      loop variant paths->count - i; */
  for (int32_t i = 0; i < paths->count && found.reason == KERNEL_ACCEPTED; i++) {
    found = check_walk(g, kept, paths, i, length);
  }
  /*@ ghost if (found.reason == KERNEL_ACCEPTED) walks_theorem(g, kept, paths); */
  return found;
}
