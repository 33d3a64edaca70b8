/* Dijkstra's invariants, at its end, make the labels the distances: no path is shorter, by
 * induction on its hops, and the parents trace one as short, by induction on the order of pops. */
#include "proofs/theorems/basics.acsl"
#include "reference/core/paths.h"

/*@ axiomatic NoPathIsShorter {
      predicate NoShortcut(graph *g, uint64_t *d) =
        \forall integer e, u, v; Joins(g, e, u, v) ==> d[v] <= d[u] + Weight(g, e);

      predicate BelowHops(graph *g, uint64_t *d, integer u, integer k) =
        \forall integer v, real length; Hops(g, \null, u, v, length, k) ==> d[v] <= length;

      lemma below_hops_step: \forall graph *g, uint64_t *d, integer u, k;
        NoShortcut(g, d) && d[u] == 0 && (k <= 0 || BelowHops(g, d, u, k - 1)) ==>
          (TRIGGER: BelowHops(g, d, u, k));

      lemma induct_below_hops: \forall graph *g, uint64_t *d, integer u, k;
        NoShortcut(g, d) && d[u] == 0 ==> BelowHops(g, d, u, k);
    } */

/*@ ghost /@ requires Solved(g, s, t);
             terminates \true;
             assigns \nothing;
             ensures Copied(s.length, g->low, g->m) ==> AtMostDistance(g, t, s.queue.distance); @/
    void no_path_is_shorter(const graph *g, search s, const tree_answer *t) {
      /@ assert arcs: \forall integer e, u, v; Joins(g, e, u, v) ==>
           IsArc(s.net, e) && IsArc(s.net, g->m + e) && WellFormedEdge(g, e); @/
      /@ assert edges: \forall integer e, u, v; Joins(g, e, u, v) ==>
           s.queue.distance[v] <= s.queue.distance[u] + s.length[e]; @/
      /@ assert weights: Copied(s.length, g->low, g->m) ==> NoShortcut(g, s.queue.distance); @/
      /@ assert nodes: \forall integer u; IsSource(t, u) ==> IsNode(s.net, u) && s.start[u] == 0; @/
      /@ assert sources: \forall integer u; IsSource(t, u) ==> s.queue.distance[u] == 0; @/
      /@ assert hops: Copied(s.length, g->low, g->m) ==> \forall integer u, v, k, real length;
           IsSource(t, u) && Hops(g, \null, u, v, length, k) ==>
             BelowHops(g, s.queue.distance, u, k); @/
    } */

/*@ predicate Traced(graph *g, tree_answer *t, uint64_t *d, integer v) =
      d[v] != LENGTH_INFINITE ==> NearSources(g, t, v, d[v]);

    // The vertex is a source, or it hangs by an edge from a vertex popped before it.
    predicate Descends(graph *g, tree_answer *t, heap h, integer v) =
      h.distance[v] == 0 && IsSource(t, v) ||
      \exists integer e, u; Joins(g, e, u, v) && IsVertex(g, u) && h.slot[u] > h.slot[v] &&
        h.distance[u] != LENGTH_INFINITE && h.distance[u] + Weight(g, e) <= h.distance[v]; */

/*@ ghost /@ requires Solved(g, s, t) && IsNode(s.net, v);
             terminates \true;
             assigns \nothing;
             ensures Copied(s.length, g->high, g->m) && s.queue.distance[v] != LENGTH_INFINITE ==>
               Descends(g, t, s.queue, v); @/
    void vertex_descends(const graph *g, search s, const tree_answer *t, uint32_t v) {
      /@ assert parent: \let a = s.via[v]; a != NO_ARC && s.queue.distance[v] != LENGTH_INFINITE ==>
           Joins(g, EdgeOf(s.net, a), s.net.origin[a], v) && IsVertex(g, s.net.origin[a]) &&
           WellFormedEdge(g, EdgeOf(s.net, a)); @/
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures Descends(g, t, h, v) &&
               (\forall integer u; IsVertex(g, u) && h.slot[u] > h.slot[v] ==>
                  Traced(g, t, h.distance, u)) ==> Traced(g, t, h.distance, v); @/
    void vertex_is_traced(const graph *g, heap h, const tree_answer *t, uint32_t v) {
      distance_laws(g, 0);
      /@ assert source: h.distance[v] == 0 ==> Near(g, \null, v, v, h.distance[v]); @/
      /@ assert edge: \forall integer e, u; Joins(g, e, u, v) ==>
           Near(g, \null, u, v, Weight(g, e)); @/
    } */

/*@ ghost void dijkstra_theorem(const graph *g, search s, const tree_answer *t) {
      no_path_is_shorter(g, s, t);
      /@ loop invariant range: 0 <= i <= g->n;
         loop invariant traced: Copied(s.length, g->high, g->m) ==>
           \forall integer v; IsVertex(g, v) && s.queue.slot[v] >= i ==>
             Traced(g, t, s.queue.distance, v);
         loop assigns i;
         loop variant i; @/
      for (uint32_t i = s.queue.n; i > 0; i--) {
        uint32_t v = s.queue.vertex[i - 1];
        /@ assert slot: s.queue.slot[v] == i - 1; @/
        vertex_descends(g, s, t, v);
        vertex_is_traced(g, s.queue, t, v);
      }
    } */
