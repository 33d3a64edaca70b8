#include "reference/core/paths.h"

void ref_shortest_paths(const graph *g, search s, bool by_high, const tree_answer *tree) {
  const int64_t *weight = by_high ? g->high : g->low;
  ref_load_sources(s, tree->sources, tree->source_count);
  ref_load_lengths(s, weight);
  /*@ assert same_size: g->m == s.net.m; */
  /*@ assert same_edges: \forall integer e; \at(WellFormedEdge(g, e), Pre) && 0 <= e < s.net.m ==>
        WellFormedEdge(g, e); */
  /*@ assert same_sources: StartsAt(s, tree->sources, tree->source_count); */
  s.one_way = g->directed;
  ref_dijkstra(s);
  /*@ ghost dijkstra_theorem(g, s, tree); */
}

void ref_copy_parents(search s, int32_t *parent) {
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop assigns v, parent[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    parent[v] = s.via[v] == NO_ARC ? NO_VERTEX : s.net.origin[s.via[v]];
  }
}
