/* The rule that joins shares: two checked shares of a flow are one checked flow. Used again and
 * again, with the sums that oracle/kernel/shares.h checks, it joins any number. */
#include "oracle/kernel/flow.h"

/*@ predicate SameEdge(graph *g, int64_t *flow, integer start, graph *h, int64_t *part,
                       integer d) =
      \let e = start + d;
      g->tail[e] == h->tail[d] && g->head[e] == h->head[d] && g->low[e] == h->low[d] &&
      g->high[e] == h->high[d] && flow[e] == part[d];

    // Share h has the edges of g from `start` on, and `part` is the flow on them.
    predicate IsShare(graph *g, int64_t *flow, integer start, graph *h, int64_t *part) =
      0 <= start && g->n == h->n && g->directed == h->directed &&
      \forall integer d; 0 <= d < h->m ==> SameEdge(g, flow, start, h, part, d);

    predicate AddUp(int64_t *demand, int64_t *one, int64_t *other, integer n) =
      \forall integer v; 0 <= v < n ==> demand[v] == one[v] + other[v];

    predicate EdgeAccepted(graph *g, int64_t *flow, int64_t *phi, integer e) =
      WellFormedEdge(g, e) && WithinLow(g, phi, e) && (Directed(g) ==> 0 <= flow[e]) &&
      (flow[e] == 0 || g->high[e] != LENGTH_INFINITE); */

/*@ ghost /@ requires IsShare(g, flow, start, h, part) && 0 <= d < h->m;
             requires FeasibleChecked(h, phi) && RunsForward(h, part, h->m);
             requires AvoidsInfinite(h, part, h->m);
             terminates \true;
             assigns \nothing;
             ensures SameEdge(g, flow, start, h, part, d) && EdgeAccepted(g, flow, phi, start + d);
             ensures \abs(flow[start + d]) * g->high[start + d] == \abs(part[d]) * h->high[d]; @/
    void edge_is_shared(const graph *g, const int64_t *flow, const int64_t *phi, int64_t start,
                        const graph *h, const int64_t *part, int64_t d) {
      /@ assert SameEdge(g, flow, start, h, part, d) && EdgeAccepted(h, part, phi, d); @/
    } */

/*@ ghost /@ requires \valid_read(h) && IsShare(g, flow, start, h, part);
             requires FlowChecked(h, demand, part, phi, claim);
             terminates \true;
             assigns \nothing;
             ensures \forall integer e; start <= e < start + h->m ==> EdgeAccepted(g, flow, phi, e);
             ensures HighCost(g, flow, start + h->m) == HighCost(g, flow, start) +
               HighCost(h, part, h->m);
             ensures \forall integer v; Delivered(g, flow, v, start + h->m) ==
               Delivered(g, flow, v, start) + Delivered(h, part, v, h->m); @/
    void share_adds(const graph *g, const int64_t *flow, const int64_t *phi, int64_t start,
                    const graph *h, const int64_t *demand, const int64_t *part, flow_claim claim) {
      /@ loop invariant 0 <= d <= h->m;
         loop invariant \forall integer e; start <= e < start + d ==> EdgeAccepted(g, flow, phi, e);
         loop invariant HighCost(g, flow, start + d) ==
           HighCost(g, flow, start) + HighCost(h, part, d);
         loop invariant \forall integer v; Delivered(g, flow, v, start + d) ==
           Delivered(g, flow, v, start) + Delivered(h, part, v, d);
         loop assigns d;
         loop variant h->m - d; @/
      for (int64_t d = 0; d < h->m; d++) {
        edge_is_shared(g, flow, phi, start, h, part, d);
      }
    } */

/*@ ghost /@ requires 0 <= n && AddUp(demand, one, other, n);
             terminates \true;
             assigns \nothing;
             ensures Worth(demand, phi, n) == Worth(one, phi, n) + Worth(other, phi, n); @/
    void worths_add(const int64_t *demand, const int64_t *one, const int64_t *other,
                    const int64_t *phi, int32_t n) {
      /@ loop invariant 0 <= v <= n;
         loop invariant Worth(demand, phi, v) == Worth(one, phi, v) + Worth(other, phi, v);
         loop assigns v;
         loop variant n - v; @/
      for (int32_t v = 0; v < n; v++) {
        /@ assert demand[v] * phi[v] == one[v] * phi[v] + other[v] * phi[v]; @/
      }
    } */

/*@ ghost /@ requires \valid_read(g) && \valid_read(g1) && \valid_read(g2);
             requires edges: g->m == g1->m + g2->m <= EDGE_LIMIT &&
               IsShare(g, flow, 0, g1, flow1) && IsShare(g, flow, g1->m, g2, flow2);
             requires demands: AddUp(demand, demand1, demand2, g->n);
             requires shares: FlowChecked(g1, demand1, flow1, phi, claim1) &&
               FlowChecked(g2, demand2, flow2, phi, claim2);
             requires claims: Value(claim.lower) <= Value(claim1.lower) + Value(claim2.lower) &&
               Value(claim1.upper) + Value(claim2.upper) <= Value(claim.upper) &&
               WithinGap(Value(claim.upper), claim.gap, Value(claim.lower));
             terminates \true;
             assigns \nothing;
             ensures checked: FlowChecked(g, demand, flow, phi, claim);
             ensures theorem: FlowPromise(g, Vector(demand, g->n), Vector(flow, g->m), claim); @/
    void shares_join(const graph *g, const int64_t *demand, const int64_t *flow, flow_claim claim,
                     const graph *g1, const int64_t *demand1, const int64_t *flow1,
                     flow_claim claim1, const graph *g2, const int64_t *demand2,
                     const int64_t *flow2, flow_claim claim2, const int64_t *phi) {
      share_adds(g, flow, phi, 0, g1, demand1, flow1, claim1);
      share_adds(g, flow, phi, g1->m, g2, demand2, flow2, claim2);
      /@ loop invariant 0 <= e <= g->m && RunsForward(g, flow, e) && AvoidsInfinite(g, flow, e);
         loop invariant \forall integer d; 0 <= d < e ==> WellFormedEdge(g, d);
         loop invariant \forall integer d; 0 <= d < e ==> WithinLow(g, phi, d);
         loop assigns e;
         loop variant g->m - e; @/
      for (int64_t e = 0; e < g->m; e++) {
        /@ assert EdgeAccepted(g, flow, phi, e); @/
      }
      /@ assert \forall integer v; IsVertex(g, v) ==> IsVertex(g1, v) && IsVertex(g2, v); @/
      /@ assert FeasibleChecked(g, phi); @/
      /@ assert Delivers(g, flow, demand); @/
      worths_add(demand, demand1, demand2, phi, g->n);
      flow_theorem(g, demand, flow, phi, claim);
    } */
