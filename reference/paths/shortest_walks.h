/* Shortest paths between given pairs, as the walks of a certificate. */
#ifndef PSSSP_REFERENCE_PATHS_SHORTEST_WALKS_H
#define PSSSP_REFERENCE_PATHS_SHORTEST_WALKS_H

#include "reference/core/contracts.acsl"

/* The caller fills in the search's lengths and the origins of the pairs: edge i of that network
 * asks for a path from its tail to its head. */
typedef struct walker {
  search s;
  network pairs;
  int32_t *walk;   /* output, by pair: NO_WALK where the two are one vertex, or have no path */
  int64_t *length; /* output, by pair */
  int64_t *known;  /* by vertex: the walk to it from its owner, for longer ones to share */
  int64_t *owner;  /* by vertex */
  int64_t *stack;
} walker;

/*@ predicate WalkerArrays(walker w) =
      SearchArrays(w.s) && NetworkArrays(w.s.net) && NetworkArrays(w.pairs) &&
      w.pairs.n == w.s.net.n && \valid(w.walk + (0 .. w.pairs.m - 1)) &&
      \valid(w.length + (0 .. w.pairs.m - 1)) && \valid(w.known + (0 .. w.s.net.n - 1)) &&
      \valid(w.owner + (0 .. w.s.net.n - 1)) && \valid(w.stack + (0 .. w.s.net.n - 1)) &&
      SERIAL(w.s.net.origin) < SERIAL(w.walk) && SERIAL(w.s.net.first) < SERIAL(w.walk) &&
      SERIAL(w.s.net.next) < SERIAL(w.walk) && SERIAL(w.s.length) < SERIAL(w.walk) &&
      NetworkIn(w.pairs, SERIAL(w.walk), SERIAL(w.length) - 1) &&
      SERIAL(w.length) < SERIAL(w.known) < SERIAL(w.owner) < SERIAL(w.stack);

    predicate Walker(walker w) = WalkerArrays(w) && Search(w.s);

    predicate ListOrNone(walks *list) = list == \null || \valid(list);

    predicate WalkerAfter(walker w, integer t) = SearchIn(w.s, t, SERIAL(w.walk) - 1); */

/* Room for `count` pairs, with the search on g's edges. */
/*@ requires instance: Instance(g, scratch) && 0 <= count <= EDGE_LIMIT;
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures walker: !scratch->failed ==> !\old(scratch->failed) && Walker(\result) &&
      WalkerAfter(\result, \old(ref_newest)) && SERIAL(\result.stack) <= ref_newest &&
      \result.s.net.n == \old(g->n) && \result.s.net.m == \old(g->m) && \result.pairs.m == count; */
walker ref_walker_new(const graph *g, int32_t count, pool *scratch);

/* Appends the walks to the list, or without one finds only their lengths. Runs one search from each
 * vertex that a pair starts at. */
/*@ requires walker: Walker(w) && NotNegative(w.s.length, w.s.net.m);
    requires outputs: ListOrNone(list) && \valid(run);
    assigns LISTS_OF(w.pairs), WALKS_OF(w), run->stopping;
    check ensures stated: \result == PSSSP_OK && list != \null ==>
      \forall integer i; 0 <= i < w.pairs.m ==>
      (w.walk[i] == NO_WALK
         ? w.length[i] == (w.pairs.origin[i] == Target(w.pairs, i) ? 0 : LENGTH_INFINITE)
         : list->from[w.walk[i]] == w.pairs.origin[i] &&
           list->to[w.walk[i]] == Target(w.pairs, i)); */
psssp_status ref_shortest_walks(walker w, walks *list, context *run);

#endif
