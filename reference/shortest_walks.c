#include "reference/shortest_walks.h"

#include "reference/core/labels.h"
#include "reference/workspace.h"

/* The walks of one search's tree that are already listed, so that longer ones can share them. */
typedef struct listed {
  int32_t source;
  int32_t *walk;  /* by vertex, where owner is the source */
  int32_t *owner; /* by vertex */
  int32_t *stack;
} listed;

/*@ predicate Listed(listed known, integer n) =
      0 <= known.source < n && \valid(known.walk + (0 .. n - 1)) &&
      \valid(known.owner + (0 .. n - 1)) && \valid(known.stack + (0 .. n - 1)); */

/* The walk from the source to another vertex, which is settled. NO_WALK if memory ran out. */
/*@ requires arrays: Search(s) && Listed(known, s.net.n) && \valid(list);
    requires reached: IsNode(s.net, goal) && s.via[goal] != NO_ARC;
    ensures ends: \result != NO_WALK ==>
      list->from[\result] == known.source && list->to[\result] == goal; */
static int32_t list_walk(search s, listed known, int32_t goal, walks *list) {
  int32_t depth = 0;
  for (int32_t v = goal; v != known.source && known.owner[v] != known.source;
       v = s.net.origin[s.via[v]]) {
    known.stack[depth++] = v;
  }
  while (depth > 0) {
    int32_t v = known.stack[--depth];
    int32_t parent = s.net.origin[s.via[v]];
    int32_t walk = walks_add(list, parent, v, arc_edge(s.net, (int32_t)s.via[v]), NO_WALK);
    if (walk != NO_WALK && parent != known.source) {
      walk = walks_add(list, known.source, v, known.walk[parent], walk);
    }
    if (walk == NO_WALK) {
      return NO_WALK;
    }
    known.walk[v] = walk;
    known.owner[v] = known.source;
  }
  return known.walk[goal];
}

/* Serves the pairs that start at the source. False if memory ran out. */
/*@ requires arrays: Search(s) && Listed(known, s.net.n) && Pairs(wanted, s.net.n) && \valid(list);
    requires requests: Linked(requests, 2 * wanted.count) &&
                       HasEdges(requests, wanted.from, wanted.to, 2 * wanted.count);
    ensures served: \result ==> \forall integer i; 0 <= i < wanted.count ==>
      wanted.from[i] == known.source && wanted.to[i] != known.source ==> wanted.walk[i] != NO_WALK;
 */
static bool serve_source(search s, listed known, network requests, pairs wanted, walks *list) {
  bool begun = false;
  uint32_t waiting = s.queue.n;
  for (int32_t i = requests.first[known.source]; i != END_OF_LIST; i = requests.next[i]) {
    if (i >= wanted.count || wanted.to[i] == known.source) {
      continue;
    }
    if (!begun) {
      ref_load_sources(s, &known.source, 1);
      ref_dijkstra_begin(s);
      begun = true;
    }
    waiting = ref_dijkstra_reach(s, waiting, wanted.to[i]);
    wanted.length[i] = (int64_t)s.queue.distance[wanted.to[i]];
    wanted.walk[i] = list_walk(s, known, wanted.to[i], list);
    if (wanted.walk[i] == NO_WALK) {
      return false;
    }
  }
  return true;
}

psssp_status ref_shortest_walks(const graph *g, const int64_t *weight, pairs wanted, walks *list,
                                context *run) {
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  network requests = ref_network_new(&scratch, g->n, wanted.count, wanted.from, wanted.to);
  listed known = {0};
  known.walk = pool_array(&scratch, g->n, sizeof *known.walk);
  known.owner = pool_array(&scratch, g->n, sizeof *known.owner);
  known.stack = pool_array(&scratch, g->n, sizeof *known.stack);
  psssp_status status = scratch.failed ? FAIL_NO_MEMORY(run->error) : PSSSP_OK;
  if (status == PSSSP_OK) {
    ref_load_lengths(s, weight);
    ref_fill(wanted.length, wanted.count, 0);
    for (int32_t i = 0; i < wanted.count; i++) {
      wanted.walk[i] = NO_WALK;
    }
    for (int32_t v = 0; v < g->n; v++) {
      known.owner[v] = NO_VERTEX;
    }
  }
  for (; status == PSSSP_OK && known.source < g->n; known.source++) {
    if (context_should_stop(run)) {
      status = FAIL(run->error, PSSSP_STOPPED, "stopped while finding the certificate's walks");
    } else if (!serve_source(s, known, requests, wanted, list)) {
      status = FAIL_NO_MEMORY(run->error);
    }
  }
  pool_release(&scratch);
  return status;
}
