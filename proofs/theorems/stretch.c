/* What the checks of walks, of a spanner and of an embedding imply about distances. */
#include "oracle/kernel/embedding.h"
#include "oracle/kernel/spanner.h"
#include "proofs/theorems/basics.acsl"

/*@ predicate Walked(graph *g, uint8_t *kept, walks *w, integer i) =
      \forall integer u, v; WalkJoins(w, i, u, v) ==> Near(g, kept, u, v, WalkLength(g, w, i)); */

/*@ ghost /@ requires WellFormed(g) && !Directed(g) && IsWalk(g, kept, w, i) && !HasParts(w, i);
             terminates \true;
             assigns \nothing;
             ensures Walked(g, kept, w, i); @/
    void short_walk(const graph *g, const uint8_t *kept, const walks *w, int32_t i) {
      /@ assert w->first[i] != NO_WALK ==> Joins(g, w->first[i], w->to[i], w->from[i]); @/
      /@ assert WalkLength(g, w, i) == (w->first[i] == NO_WALK ? 0 : g->high[w->first[i]]); @/
      /@ assert w->first[i] != NO_WALK ==> Weight(g, w->first[i]) <= WalkLength(g, w, i); @/
      distance_laws(g, kept);
      /@ assert Near(g, kept, w->from[i], w->to[i], WalkLength(g, w, i)); @/
      /@ assert Near(g, kept, w->to[i], w->from[i], WalkLength(g, w, i)); @/
    } */

/*@ ghost /@ requires IsWalk(g, kept, w, i) && HasParts(w, i);
             requires Walked(g, kept, w, w->first[i]) && Walked(g, kept, w, w->second[i]);
             terminates \true;
             assigns \nothing;
             ensures Walked(g, kept, w, i); @/
    void joined_walk(const graph *g, const uint8_t *kept, const walks *w, int32_t i) {
      /@ assert WalkLength(g, w, i) ==
           WalkLength(g, w, w->first[i]) + WalkLength(g, w, w->second[i]); @/
      /@ assert \forall integer middle; PartsMeet(w, i, middle) ==>
           WalkJoins(w, w->first[i], middle, w->from[i]) &&
           WalkJoins(w, w->second[i], w->to[i], middle); @/
      distance_laws(g, kept);
      /@ assert Near(g, kept, w->from[i], w->to[i], WalkLength(g, w, i)); @/
      /@ assert Near(g, kept, w->to[i], w->from[i], WalkLength(g, w, i)); @/
    } */

/*@ ghost void walks_theorem(const graph *g, const uint8_t *kept, const walks *w) {
      /@ loop invariant 0 <= i && \forall integer j; 0 <= j < i ==> Walked(g, kept, w, j);
         loop assigns i;
         loop variant w->count - i; @/
      for (int32_t i = 0; i < w->count; i++) {
        if (0 <= w->first[i] && w->first[i] < i && 0 <= w->second[i] && w->second[i] < i) {
          joined_walk(g, kept, w, i);
        } else {
          short_walk(g, kept, w, i);
        }
      }
      /@ assert \forall integer i, u, v; WalkJoins(w, i, u, v) ==> Walked(g, kept, w, i); @/
    } */

/*@ ghost /@ requires 0 <= e < g->m && WellFormedEdge(g, e) && Spanned(g, h, stretch, e);
             requires stretch.denominator > 0 && \valid_read(h);
             requires WalksPromise(g, h->kept, &h->paths);
             terminates \true;
             assigns \nothing;
             ensures Near(g, h->kept, g->tail[e], g->head[e], Factor(stretch) * Weight(g, e)); @/
    void edge_spanned(const graph *g, const spanner_answer *h, ratio stretch, int64_t e) {
      /@ assert Joins(g, e, g->tail[e], g->head[e]) && 0 <= Weight(g, e); @/
      /@ assert h->kept[e] != 0 ==> 1 <= Factor(stretch); @/
      /@ assert h->kept[e] != 0 ==> Weight(g, e) <= Factor(stretch) * Weight(g, e); @/
      /@ assert h->kept[e] == 0 ==>
           Below(WalkLength(g, &h->paths, h->detour[e]), Factor(stretch), g->low[e]); @/
      /@ assert h->kept[e] == 0 ==>
           Below(WalkLength(g, &h->paths, h->detour[e]), Factor(stretch), Weight(g, e)); @/
      /@ assert h->kept[e] == 0 ==>
           Near(g, h->kept, g->tail[e], g->head[e], Factor(stretch) * Weight(g, e)); @/
      /@ assert h->kept[e] != 0 ==> Keeps(h->kept, e); @/
      distance_laws(g, h->kept);
    } */

/*@ ghost void spanner_theorem(const graph *g, const spanner_answer *h, ratio stretch) {
      if (stretch.denominator > 0) {
        /@ loop invariant 0 <= e && \forall integer d; 0 <= d < e ==>
             Near(g, h->kept, g->tail[d], g->head[d], Factor(stretch) * Weight(g, d));
           loop assigns e;
           loop variant g->m - e; @/
        for (int64_t e = 0; e < g->m; e++) {
          edge_spanned(g, h, stretch, e);
        }
      }
    } */

/*@ axiomatic Metric {
      predicate Triangle(embedding_answer *x, integer s, integer u, integer v) =
        Apart(x, s, v) <= Apart(x, s, u) + Apart(x, u, v) && Apart(x, u, v) == Apart(x, v, u) &&
        Apart(x, s, s) == 0;

      lemma induct_l1_itself: \forall int64_t *x, integer k; L1(x, x, k) == 0;

      lemma induct_l1_symmetric: \forall int64_t *x, *y, integer k; L1(x, y, k) == L1(y, x, k);

      lemma induct_l1_triangle: \forall int64_t *x, *y, *z, integer k;
        L1(x, z, k) <= L1(x, y, k) + L1(y, z, k);
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \forall integer s; Apart(x, s, s) == 0;
             ensures \forall integer s, e, u, v; Joins(g, e, u, v) ==>
               Apart(x, s, v) <= Apart(x, s, u) + Apart(x, g->tail[e], g->head[e]); @/
    void l1_is_metric(const graph *g, const embedding_answer *x) {
      /@ assert \forall integer s, u, v; Triangle(x, s, u, v); @/
    } */

/*@ axiomatic ExpansionAlongPaths {
      predicate HopsExpand(graph *g, embedding_answer *x, integer s, real alpha) =
        Apart(x, s, s) == 0 && \forall integer e, u, v; Joins(g, e, u, v) ==>
          Apart(x, s, v) <= Apart(x, s, u) + alpha * Weight(g, e);

      predicate StaysClose(graph *g, embedding_answer *x, integer s, real alpha, integer k) =
        \forall integer v, real length; Hops(g, \null, s, v, length, k) ==>
          Apart(x, s, v) <= alpha * length;

      lemma stays_close_step: \forall graph *g, embedding_answer *x, integer s, k, real alpha;
        HopsExpand(g, x, s, alpha) && (k <= 0 || StaysClose(g, x, s, alpha, k - 1)) ==>
          (TRIGGER: StaysClose(g, x, s, alpha, k));

      lemma induct_stays_close: \forall graph *g, embedding_answer *x, integer s, k, real alpha;
        HopsExpand(g, x, s, alpha) ==> StaysClose(g, x, s, alpha, k);
    } */

/*@ ghost /@ requires ExpansionChecked(g, x, r) && r.denominator > 0;
             terminates \true;
             assigns \nothing;
             ensures \forall integer s; Apart(x, s, s) == 0;
             ensures \forall integer s, e, u, v; Joins(g, e, u, v) ==>
               Apart(x, s, v) <= Apart(x, s, u) + Factor(r) * Weight(g, e); @/
    void hops_expand(const graph *g, const embedding_answer *x, ratio r) {
      /@ assert \forall integer e, u, v; Joins(g, e, u, v) ==> EdgeExpansion(g, x, r, e); @/
      /@ assert \forall integer e; EdgeExpansion(g, x, r, e) ==>
           Apart(x, g->tail[e], g->head[e]) <= Factor(r) * Weight(g, e); @/
      l1_is_metric(g, x);
    } */

/*@ ghost void expansion_theorem(const graph *g, const embedding_answer *x, ratio expansion) {
      if (expansion.denominator > 0) {
        hops_expand(g, x, expansion);
        /@ assert \forall integer s; HopsExpand(g, x, s, Factor(expansion)); @/
        /@ assert \forall integer s, v, k, real length; Hops(g, \null, s, v, length, k) ==>
             StaysClose(g, x, s, Factor(expansion), k); @/
      }
    } */

/*@ ghost /@ requires t->source_count == 1;
             terminates \true;
             assigns \nothing;
             ensures \forall integer s; IsSource(t, s) ==> s == t->sources[0]; @/
    void only_source(const tree_answer *t) {} */

/*@ ghost /@ requires t->source_count == 1 && BoundsFromAbove(g, t) && IsVertex(g, v);
             requires r.denominator > 0 && PairContraction(x, r, t, v);
             terminates \true;
             assigns \nothing;
             ensures Contraction(g, x, t->sources[0], v, Factor(r)); @/
    void pair_contracts(const graph *g, const embedding_answer *x, ratio r, const tree_answer *t,
                        int32_t v) {
      only_source(t);
      /@ assert IsSource(t, t->sources[0]); @/
      /@ assert Reached(t, v) ==> t->distance[v] <= Factor(r) * Apart(x, t->sources[0], v); @/
      /@ assert Reached(t, v) ==> Near(g, \null, t->sources[0], v, t->distance[v]); @/
    } */

/*@ ghost void contraction_theorem(const graph *g, const embedding_answer *x, ratio contraction,
                                   const tree_answer *t, int32_t first) {
      paths_theorem(g, t);
      if (contraction.denominator > 0) {
        /@ loop invariant first <= v && \forall integer u; first <= u < v ==>
             Contraction(g, x, t->sources[0], u, Factor(contraction));
           loop assigns v;
           loop variant g->n - v; @/
        for (int32_t v = first; v < g->n; v++) {
          pair_contracts(g, x, contraction, t, v);
        }
      }
    } */
