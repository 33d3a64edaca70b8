/* Walks with shared parts, the witness that two vertices are close. */
#ifndef PSSSP_KERNEL_WALKS_H
#define PSSSP_KERNEL_WALKS_H

#include "oracle/kernel/instance.h"

/*@ predicate ReadableWalks(walks *w) =
      \valid_read(w) &&
      \valid_read(w->from + (0 .. w->count - 1)) && \valid_read(w->to + (0 .. w->count - 1)) &&
      \valid_read(w->first + (0 .. w->count - 1)) && \valid_read(w->second + (0 .. w->count - 1));

    predicate ReadableSubgraph(graph *g, uint8_t *kept) =
      ReadableGraph(g) && (kept == \null || \valid_read(kept + (0 .. g->m - 1)));

    predicate WalkJoins(walks *w, integer i, integer u, integer v) =
      0 <= i < w->count && (w->from[i] == u && w->to[i] == v || w->from[i] == v && w->to[i] == u);

    predicate HasParts(walks *w, integer i) = 0 <= w->first[i] < i && 0 <= w->second[i] < i;

    predicate PartsMeet(walks *w, integer i, integer middle) =
      WalkJoins(w, w->first[i], w->from[i], middle) && WalkJoins(w, w->second[i], middle, w->to[i]);

    predicate IsEdgeWalk(graph *g, uint8_t *kept, walks *w, integer i) =
      Joins(g, w->first[i], w->from[i], w->to[i]) && Keeps(kept, w->first[i]) &&
      g->high[w->first[i]] != LENGTH_INFINITE;

    predicate IsWalk(graph *g, uint8_t *kept, walks *w, integer i) =
      HasParts(w, i) ? \exists integer middle; PartsMeet(w, i, middle) :
      w->first[i] == NO_WALK ? w->from[i] == w->to[i] : IsEdgeWalk(g, kept, w, i);

    logic integer WalkLength(graph *g, walks *w, integer i) =
      0 <= w->first[i] < i && 0 <= w->second[i] < i
        ? WalkLength(g, w, w->first[i]) + WalkLength(g, w, w->second[i])
        : w->first[i] == NO_WALK ? 0 : g->high[w->first[i]];

    predicate Measured(graph *g, walks *w, uint64_t *length, integer k) =
      \forall integer i; 0 <= i < k ==> length[i] == WalkLength(g, w, i) && length[i] <= INT64_MAX;

    predicate WalksChecked(graph *g, uint8_t *kept, walks *w) =
      WellFormed(g) && !Directed(g) &&
      \forall integer i; 0 <= i < w->count ==> IsWalk(g, kept, w, i);

    predicate WalksPromise(graph *g, uint8_t *kept, walks *w) =
      \forall integer i, u, v; WalkJoins(w, i, u, v) ==> Near(g, kept, u, v, WalkLength(g, w, i));
 */

/*@ ghost /@ requires ReadableWalks(w) && WalksChecked(g, kept, w);
             terminates \true;
             assigns \nothing;
             ensures WalksPromise(g, kept, w); @/
    void walks_theorem(const graph *g, const uint8_t *kept, const walks *w); */

/* Accepts if g is undirected and each walk is well formed, on edges with kept[e] != 0, or on any
 * if kept is NULL. Then length[i] is the length of walk i by the upper ends of the weights. */
/*@ requires readable: ReadableSubgraph(g, kept) && ReadableWalks(paths);
    requires length: \valid(length + (0 .. paths->count - 1));
    terminates \true;
    assigns length[0 .. paths->count - 1];
    ensures checked: Accepted(\result) ==> WalksChecked(g, kept, paths);
    ensures measured: Accepted(\result) ==> Measured(g, paths, length, paths->count);
    ensures theorem: Accepted(\result) ==> WalksPromise(g, kept, paths); */
verdict kernel_check_walks(const graph *g, const uint8_t *kept, const walks *paths,
                           uint64_t *length);

/* Whether walk i exists and runs between u and v, in either direction. */
/*@ requires readable: ReadableWalks(paths);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> WalkJoins(paths, i, u, v); */
static inline bool walk_joins(const walks *paths, int32_t i, int32_t u, int32_t v) {
  return 0 <= i && i < paths->count &&
         ((paths->from[i] == u && paths->to[i] == v) || (paths->from[i] == v && paths->to[i] == u));
}

#endif
