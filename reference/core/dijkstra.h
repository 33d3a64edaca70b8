/* Dijkstra's algorithm from any start labels: distance[v] becomes the least start[u] + d(u, v).
 *
 * Labels and lengths go up to LENGTH_INFINITE, and two of those still fit in 64 unsigned bits.
 * So an absent source or edge is just a long one, and so is the way back along a one-way arc. */
#ifndef PSSSP_REFERENCE_DIJKSTRA_H
#define PSSSP_REFERENCE_DIJKSTRA_H

#include "reference/core/heap.h"
#include "reference/core/network.h"

#define NO_ARC UINT32_MAX

typedef struct search {
  network net;
  bool one_way;    /* input: edges lead only from tail to head */
  int64_t *length; /* input, by edge */
  int64_t *start;  /* input, by vertex */
  heap queue;      /* ends with the distances, and with every vertex before its parent */
  uint32_t *via;   /* by vertex: the arc from its parent, or NO_ARC if it kept its start */
} search;

/*@ predicate SearchArrays(search s) =
      HeapArrays(s.queue) && s.queue.n == s.net.n &&
      \valid(s.length + (0 .. s.net.m - 1)) && \valid(s.start + (0 .. s.net.n - 1)) &&
      \separated(s.length + (0 .. s.net.m - 1), s.start + (0 .. s.net.n - 1)) &&
      \valid(s.via + (0 .. s.net.n - 1)) &&
      \separated(s.via + (0 .. s.net.n - 1), s.queue.vertex + (0 .. s.net.n - 1),
                 s.queue.slot + (0 .. s.net.n - 1));

    predicate Search(search s) = SearchArrays(s) && Arcs(s.net) && Linked(s.net, 2 * s.net.m);

    predicate NotNegative(int64_t *a, integer count) =
      \forall integer i; 0 <= i < count ==> a[i] >= 0;

    predicate Loaded(search s) =
      Search(s) && NotNegative(s.length, s.net.m) && NotNegative(s.start, s.net.n);

    logic integer ArcLength(search s, integer a) =
      s.one_way && a >= s.net.m ? LENGTH_INFINITE : s.length[EdgeOf(s.net, a)];

    logic integer Through(search s, integer a) =
      s.queue.distance[s.net.origin[a]] + ArcLength(s, a);

    // The distance is the start label, or comes by one arc from a vertex settled earlier.
    predicate WitnessedAt(search s, integer waiting, integer v) =
      \let a = s.via[v];
      s.queue.distance[v] <= s.start[v] &&
      (a == NO_ARC ? s.queue.distance[v] == s.start[v]
                   : IsArc(s.net, a) && Target(s.net, a) == v &&
                     s.queue.distance[v] == Through(s, a) &&
                     s.queue.slot[s.net.origin[a]] >= waiting &&
                     s.queue.slot[s.net.origin[a]] > s.queue.slot[v]);

    predicate Witnessed(search s, integer waiting) =
      \forall integer v; IsNode(s.net, v) ==> WitnessedAt(s, waiting, v);

    // No arc out of a settled vertex is a shortcut, bar those up to `arc` out of the latest.
    predicate RelaxedAt(search s, integer waiting, integer arc, integer a) =
      \let slot = s.queue.slot[s.net.origin[a]];
      slot > waiting || slot == waiting && a > arc ==>
        s.queue.distance[Target(s.net, a)] <= Through(s, a);

    predicate Relaxed(search s, integer waiting, integer arc) =
      \forall integer a; IsArc(s.net, a) ==> RelaxedAt(s, waiting, arc, a);

    // The latest vertex to be settled is the farthest of those, and no waiting one is nearer.
    predicate Frontier(heap h, integer waiting) =
      \forall integer u, v; 0 <= u < h.n && 0 <= v < h.n && h.slot[u] == waiting ==>
        (h.slot[v] < waiting ? h.distance[u] <= h.distance[v] : h.distance[v] <= h.distance[u]);

    predicate Underway(search s, integer waiting, integer arc) =
      0 <= waiting <= s.net.n && Permutation(s.queue) && Ordered(s.queue, waiting) &&
      Frontier(s.queue, waiting) && Witnessed(s, waiting) && Relaxed(s, waiting, arc);

    predicate Finished(search s) =
      Permutation(s.queue) && Witnessed(s, 0) && Relaxed(s, 0, END_OF_LIST);

    // As much of Finished as walking the forest needs.
    predicate Forest(search s) =
      (\forall integer i; 0 <= i < s.net.n ==> s.queue.vertex[i] < s.net.n) &&
      (\forall integer v; 0 <= v < s.net.n ==> s.via[v] == NO_ARC || s.via[v] < 2 * s.net.m); */

/*@ requires loaded: Loaded(s);
    terminates \true;
    assigns OUTPUTS_OF(s);
    ensures finished: Finished(s);
    ensures forest: Forest(s);
    ensures lowered: \forall integer v; 0 <= v < s.net.n ==> s.queue.distance[v] <= s.start[v]; */
void ref_dijkstra(search s);

/* The same in instalments. This leaves all n vertices waiting. */
/*@ requires loaded: Loaded(s);
    terminates \true;
    assigns OUTPUTS_OF(s);
    ensures underway: Underway(s, s.net.n, END_OF_LIST); */
void ref_dijkstra_begin(search s);

/* Goes on until the goal is settled, and returns how many vertices are then waiting. */
/*@ requires underway: Loaded(s) && Underway(s, waiting, END_OF_LIST) && 0 <= goal < s.net.n;
    terminates \true;
    assigns OUTPUTS_OF(s);
    ensures settled: Underway(s, \result, END_OF_LIST) && s.queue.slot[goal] >= \result; */
uint32_t ref_dijkstra_reach(search s, uint32_t waiting, int32_t goal);

/*@ requires edge: Search(s) && 0 <= e < s.net.m;
    terminates \true;
    assigns \nothing; */
static inline bool is_parent_edge(search s, int32_t e) {
  int32_t back = s.net.m + e;
  return s.via[s.net.origin[back]] == (uint32_t)e || s.via[s.net.origin[e]] == (uint32_t)back;
}

#endif
