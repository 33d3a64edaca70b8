#include "reference/paths/shortest_walks.h"

#include "reference/base/failure.h"
#include "reference/base/workspace.h"

walker ref_walker_new(const graph *g, int32_t count, pool *scratch) {
  int32_t n = g->n;
  walker w = {.s = ref_search_new(scratch, g)};
  w.walk = ref_int32s(scratch, count);
  w.pairs = ref_network_new(scratch, n, count);
  w.length = ref_int64s(scratch, count);
  w.known = ref_int64s(scratch, n);
  w.owner = ref_int64s(scratch, n);
  w.stack = ref_int64s(scratch, n);
  return w;
}

/*@ predicate Lists(network net) =
      Arcs(net) &&
      (\forall integer v; 0 <= v < net.n ==> END_OF_LIST <= net.first[v] < 2 * net.m) &&
      \forall integer a; 0 <= a < 2 * net.m ==> END_OF_LIST <= net.next[a] < a;

    predicate Parents(search s) =
      \forall integer v; 0 <= v < s.net.n ==> s.via[v] == NO_ARC || s.via[v] < 2 * s.net.m;

    predicate Listing(walker w, walks *list) =
      WalkerArrays(w) && Arcs(w.s.net) && \valid(list); */

/* The first pair of two different vertices in the list from this arc on. */
/*@ requires arc: Lists(pairs) && END_OF_LIST <= arc < 2 * pairs.m;
    assigns \nothing;
    ensures pair: END_OF_LIST <= \result < pairs.m; */
static int32_t next_pair(network pairs, int32_t arc) {
  /*@ loop invariant range: END_OF_LIST <= arc < 2 * pairs.m;
      loop assigns arc; */
  while (arc != END_OF_LIST && (arc >= pairs.m || pairs.origin[arc] == arc_target(pairs, arc))) {
    arc = pairs.next[arc];
  }
  return arc;
}

/* Searches from the source until the far end of each pair from `first` on is settled. */
/*@ requires search: Search(s) && NotNegative(s.length, s.net.m) && 0 <= source < s.net.n;
    requires pairs: Lists(pairs) && pairs.n == s.net.n && END_OF_LIST <= first < pairs.m;
    assigns OUTPUTS_OF(s), s.start[0 .. s.net.n - 1];
    ensures parents: Parents(s); */
static void reach_goals(search s, int32_t source, network pairs, int32_t first) {
  ref_fill(s.start, s.net.n, LENGTH_INFINITE);
  s.start[source] = 0;
  /*@ assert loaded: Loaded(s); */
  ref_dijkstra_begin(s);
  uint32_t waiting = s.queue.n;
  /*@ loop invariant range: END_OF_LIST <= i < pairs.m;
      loop invariant underway: Underway(s, waiting, END_OF_LIST);
      loop assigns i, waiting, OUTPUTS_OF(s); */
  for (int32_t i = first; i != END_OF_LIST; i = next_pair(pairs, pairs.next[i])) {
    waiting = ref_dijkstra_reach(s, waiting, arc_target(pairs, i));
  }
  /*@ assert witnessed: \forall integer v; 0 <= v < s.net.n ==>
        IsNode(s.net, v) && (s.via[v] == NO_ARC || s.via[v] < 2 * s.net.m); */
}

/* Lists the walk to v, whose parent's is known. False if memory ran out. */
/*@ requires arrays: Listing(w, list) && 0 <= v < w.s.net.n && w.s.via[v] < 2 * w.s.net.m;
    assigns w.known[0 .. w.s.net.n - 1], w.owner[0 .. w.s.net.n - 1]; */
static bool extend_walk(walker w, int32_t source, int32_t v, walks *list) {
  int32_t arc = (int32_t)w.s.via[v];
  int32_t parent = w.s.net.origin[arc];
  int32_t walk = walks_add(list, parent, v, arc_edge(w.s.net, arc), NO_WALK);
  if (walk != NO_WALK && parent != source) {
    walk = walks_add(list, source, v, (int32_t)w.known[parent], walk);
  }
  w.known[v] = walk;
  w.owner[v] = source;
  return walk != NO_WALK;
}

/*@ predicate Stacked(walker w, integer depth) =
      0 <= depth <= w.s.net.n && \forall integer i; 0 <= i < depth ==>
        0 <= w.stack[i] < w.s.net.n && w.s.via[w.stack[i]] < 2 * w.s.net.m; */

/* Lists the walk from the source to a settled vertex. False if memory ran out. */
/*@ requires arrays: Listing(w, list) && Parents(w.s) && 0 <= goal < w.s.net.n;
    assigns w.known[0 .. w.s.net.n - 1], w.owner[0 .. w.s.net.n - 1], w.stack[0 .. w.s.net.n - 1];
 */
static bool list_walk(walker w, int32_t source, int32_t goal, walks *list) {
  int32_t depth = 0;
  int32_t v = goal;
  /*@ loop invariant stacked: Stacked(w, depth) && 0 <= v < w.s.net.n;
      loop assigns v, depth, w.stack[0 .. w.s.net.n - 1]; */
  for (; depth < w.s.net.n && w.s.via[v] != NO_ARC && w.owner[v] != source; depth++) {
    w.stack[depth] = v;
    v = w.s.net.origin[w.s.via[v]];
  }
  bool listed = true;
  /*@ loop invariant stacked: Stacked(w, depth);
      loop assigns listed, depth, w.known[0 .. w.s.net.n - 1], w.owner[0 .. w.s.net.n - 1]; */
  for (; listed && depth > 0; depth--) {
    listed = extend_walk(w, source, (int32_t)w.stack[depth - 1], list);
  }
  return listed;
}

/* Serves the pairs that start at the source. False if memory ran out. */
/*@ requires walker: Walker(w) && ListOrNone(list) && NotNegative(w.s.length, w.s.net.m);
    requires pairs: Lists(w.pairs) && 0 <= source < w.s.net.n;
    assigns WALKS_OF(w);
    ensures search: Search(w.s);
    ensures pairs: Lists(w.pairs); */
static bool serve_source(walker w, int32_t source, walks *list) {
  int32_t first = next_pair(w.pairs, w.pairs.first[source]);
  if (first == END_OF_LIST) {
    return true;
  }
  reach_goals(w.s, source, w.pairs, first);
  /*@ loop invariant range: END_OF_LIST <= i < w.pairs.m;
      loop invariant pairs: Lists(w.pairs);
      loop assigns i, w.walk[0 .. w.pairs.m - 1], w.length[0 .. w.pairs.m - 1],
        w.known[0 .. w.s.net.n - 1], w.owner[0 .. w.s.net.n - 1], w.stack[0 .. w.s.net.n - 1]; */
  for (int32_t i = first; i != END_OF_LIST; i = next_pair(w.pairs, w.pairs.next[i])) {
    int32_t goal = arc_target(w.pairs, i);
    if (list != NULL && !list_walk(w, source, goal, list)) {
      return false;
    }
    w.length[i] = (int64_t)w.s.queue.distance[goal];
    w.walk[i] = w.owner[goal] == source ? (int32_t)w.known[goal] : NO_WALK;
  }
  return true;
}

/*@ requires pairs: NetworkArrays(pairs);
    assigns \nothing;
    ensures arcs: \result ==> Arcs(pairs); */
static bool are_vertices(network pairs) {
  /*@ loop invariant arcs: arc >= 0 && Below(pairs.origin, arc, pairs.n);
      loop assigns arc; */
  for (int32_t arc = 0; arc < 2 * pairs.m; arc++) {
    if (pairs.origin[arc] < 0 || pairs.origin[arc] >= pairs.n) {
      return false;
    }
  }
  return true;
}

psssp_status ref_shortest_walks(walker w, walks *list, context *run) {
  ref_fill(w.length, w.pairs.m, 0);
  /*@ loop invariant range: i >= 0;
      loop assigns i, w.walk[0 .. w.pairs.m - 1]; */
  for (int32_t i = 0; i < w.pairs.m; i++) {
    w.walk[i] = NO_WALK;
  }
  ref_fill(w.owner, w.s.net.n, NO_VERTEX);
  if (!are_vertices(w.pairs)) {
    return ref_fail(run, PSSSP_REJECTED, "a walk was asked to end outside the graph");
  }
  ref_network_link(w.pairs);
  /*@ loop invariant range: source >= 0;
      loop invariant search: Search(w.s);
      loop invariant pairs: Lists(w.pairs);
      loop assigns source, WALKS_OF(w), run->stopping; */
  for (int32_t source = 0; source < w.s.net.n; source++) {
    if (context_should_stop(run)) {
      return ref_fail(run, PSSSP_STOPPED, "stopped while finding the certificate's walks");
    }
    if (!serve_source(w, source, list)) {
      return ref_out_of_memory(run);
    }
  }
  return PSSSP_OK;
}
