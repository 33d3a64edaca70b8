#include "reference/core/dijkstra.h"

/*@ requires arrays: SearchArrays(s) && 0 <= v < s.net.n && arc >= 0;
    requires heap: Permutation(s.queue) && Ordered(s.queue, waiting);
    requires nearer: s.queue.slot[v] < waiting <= s.net.n && distance <= s.queue.distance[v];
    terminates \true;
    assigns OUTPUTS_OF(s);
    ensures heap: Permutation(s.queue) && Ordered(s.queue, waiting);
    ensures behind: SameBehind{Pre, Post}(s.queue, waiting);
    ensures only_v: \forall integer x; 0 <= x < s.net.n ==>
      s.via[x] == (x == v ? arc : \old(s.via[x])) &&
      s.queue.distance[x] == (x == v ? distance : \old(s.queue.distance[x])); */
static void adopt(search s, uint32_t waiting, int32_t v, int32_t arc, uint64_t distance) {
  s.via[v] = (uint32_t)arc;
  /*@ assert slots: \forall integer x; 0 <= x < s.net.n ==>
        s.queue.slot[x] == \at(s.queue.slot[x], Pre) &&
        s.queue.vertex[x] == \at(s.queue.vertex[x], Pre); */
  /*@ assert keys: \forall integer i; 0 <= i < s.net.n ==>
        Key(s.queue, i) == \at(Key(s.queue, i), Pre); */
  ref_heap_lower(s.queue, waiting, v, distance);
}

/*@ requires arc: Loaded(s) && IsArc(s.net, arc);
    terminates \true;
    assigns \nothing;
    ensures length: \result == ArcLength(s, arc) && \result <= LENGTH_INFINITE; */
static uint64_t arc_length(search s, int32_t arc) {
  return (uint64_t)(s.one_way && arc >= s.net.m ? LENGTH_INFINITE : s.length[arc_edge(s.net, arc)]);
}

/*@ requires arc: Loaded(s) && IsArc(s.net, arc) && s.queue.slot[s.net.origin[arc]] == waiting;
    requires underway: Underway(s, waiting, arc);
    terminates \true;
    assigns OUTPUTS_OF(s);
    ensures latest: s.queue.slot[s.net.origin[arc]] == waiting;
    ensures heap: Permutation(s.queue) && Ordered(s.queue, waiting);
    ensures frontier: Frontier(s.queue, waiting);
    ensures witnessed: Witnessed(s, waiting);
    ensures relaxed: Relaxed(s, waiting, arc - 1); */
static void relax(search s, uint32_t waiting, int32_t arc) {
  int32_t v = arc_target(s.net, arc);
  /*@ assert origin: IsNode(s.net, s.net.origin[arc]); */
  uint64_t through = s.queue.distance[s.net.origin[arc]] + arc_length(s, arc);
  if (through < s.queue.distance[v]) {
    adopt(s, waiting, v, arc, through);
  }
}

/*@ requires underway: Loaded(s) && Underway(s, waiting, END_OF_LIST) && waiting > 0;
    terminates \true;
    assigns OUTPUTS_OF(s);
    ensures underway: Underway(s, waiting - 1, END_OF_LIST); */
static void settle_nearest(search s, uint32_t waiting) {
  ref_heap_pop(s.queue, waiting);
  uint32_t u = s.queue.vertex[waiting - 1];
  /*@ assert parents: \forall integer x; 0 <= x < s.net.n ==> s.via[x] == \at(s.via[x], Pre); */
  /*@ assert popped: u == \at(s.queue.vertex[0], Pre); */
  /*@ assert previous: waiting < s.net.n ==>
        \at(s.queue.slot[s.queue.vertex[waiting]] == waiting, Pre); */
  /*@ loop invariant arc: END_OF_LIST <= arc < 2 * s.net.m && s.queue.slot[u] == waiting - 1 &&
        (arc >= 0 ==> s.net.origin[arc] == u);
      loop invariant heap: Permutation(s.queue) && Ordered(s.queue, waiting - 1);
      loop invariant frontier: Frontier(s.queue, waiting - 1);
      loop invariant witnessed: Witnessed(s, waiting - 1);
      loop invariant relaxed: Relaxed(s, waiting - 1, arc);
      loop assigns arc, OUTPUTS_OF(s);
      loop variant arc; */
  for (int32_t arc = s.net.first[u]; arc != END_OF_LIST; arc = s.net.next[arc]) {
    relax(s, waiting - 1, arc);
    /*@ assert latest: s.queue.vertex[waiting - 1] == u; */
    /*@ assert skipped: \forall integer a; s.net.next[arc] < a < arc ==>
          s.net.origin[a] != u && s.queue.slot[s.net.origin[a]] != s.queue.slot[u]; */
  }
}

void ref_dijkstra_begin(search s) {
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant started: \forall integer u; 0 <= u < v ==>
        s.queue.distance[u] == s.start[u] && s.via[u] == NO_ARC;
      loop assigns v, s.queue.distance[0 .. s.queue.n - 1], s.via[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    s.queue.distance[v] = (uint64_t)s.start[v];
    s.via[v] = NO_ARC;
  }
  ref_heap_build(s.queue);
}

uint32_t ref_dijkstra_reach(search s, uint32_t waiting, int32_t goal) {
  /*@ loop invariant underway: Underway(s, waiting, END_OF_LIST);
      loop assigns waiting, OUTPUTS_OF(s);
      loop variant waiting; */
  for (; s.queue.slot[goal] < waiting; waiting--) {
    settle_nearest(s, waiting);
  }
  return waiting;
}

void ref_dijkstra(search s) {
  ref_dijkstra_begin(s);
  /*@ loop invariant underway: Underway(s, waiting, END_OF_LIST);
      loop assigns waiting, OUTPUTS_OF(s);
      loop variant waiting; */
  for (uint32_t waiting = s.queue.n; waiting > 0; waiting--) {
    settle_nearest(s, waiting);
  }
  /*@ assert witnessed: \forall integer v; 0 <= v < s.net.n ==>
        IsNode(s.net, v) && s.queue.distance[v] <= s.start[v] &&
        (s.via[v] == NO_ARC || s.via[v] < 2 * s.net.m); */
}
