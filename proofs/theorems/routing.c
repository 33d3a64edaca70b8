/* The bound on each edge gives the upper bound for every demand, since a flow is a sum of edges. */
#include "oracle/kernel/routing.h"
#include "proofs/theorems/by_parts.acsl"
#include "proofs/theorems/rows.acsl"

/*@ // The quanta that the flow on the first k edges puts through row x.
    logic real Carried(graph *g, columns *c, vector f, integer x, integer k) =
      k <= 0 ? 0 : Carried(g, c, f, x, k - 1) + Times(\nth(f, k - 1), Excess(g, c, k - 1, x)); */

/*@ axiomatic Rows {
      predicate CopiesRow(vector p, columns *c, integer x, integer k) =
        \length(p) == k && IsRow(p, c, x, k);

      predicate RowAppends(vector p, vector q, columns *c, integer x, integer k) =
        q == \concat(p, [| (real)Quanta(c, k, x) |]) && CopiesRow(p, c, x, k) ==>
          CopiesRow(q, c, x, k + 1);

      lemma row_appends: \forall vector p, q, columns *c, integer x, k; RowAppends(p, q, c, x, k);

      predicate RowIsListed(columns *c, integer x, integer k) =
        k < 0 || CopiesRow(Row(c, x, k), c, x, k);

      lemma row_listed_step: \forall columns *c, integer x, k;
        k <= 0 ||
        RowIsListed(c, x, k - 1) && RowAppends(Row(c, x, k - 1), Row(c, x, k), c, x, k - 1) ==>
          (TRIGGER: RowIsListed(c, x, k));

      lemma induct_row_listed: \forall columns *c, integer x, k; RowIsListed(c, x, k);
    }

    axiomatic RowsByParts {
      lemma through_step: \forall columns *c, vector b, integer x, k;
        0 < k ==> (TRIGGER: Through(c, b, x, k)) ==
          Through(c, b, x, k - 1) + Times(\nth(b, k - 1), Quanta(c, k - 1, x));

      lemma induct_through: \forall columns *c, vector b, p, integer x, n, k;
        IsRow(p, c, x, n) && k <= n ==> Dot(b, p, k) == Through(c, b, x, k);

      lemma rise_is_excess: \forall graph *g, columns *c, vector p, integer x, e;
        (TRIGGER: IsRow(p, c, x, g->n)) && WellFormedEdge(g, e) ==>
          (TRIGGER: Rise(g, p, e)) == Excess(g, c, e, x);

      lemma induct_carried: \forall graph *g, columns *c, vector f, p, integer x, k;
        WellFormed(g) && IsRow(p, c, x, g->n) && k <= g->m ==>
          Gain(g, f, p, k) == Carried(g, c, f, x, k);

      predicate SumsByParts(graph *g, vector f, vector b, vector p) =
        Meets(g, f, b) ==> Dot(b, p, g->n) == Gain(g, f, p, g->m);

      lemma row_by_parts: \forall graph *g, columns *c, vector f, b, integer x;
        WellFormed(g) && (TRIGGER: Meets(g, f, b)) && IsRow(Row(c, x, g->n), c, x, g->n) &&
        SumsByParts(g, f, b, Row(c, x, g->n)) ==>
          (TRIGGER: Through(c, b, x, g->n)) == Carried(g, c, f, x, g->m);
    } */

/*@ ghost void rows_listed(const graph *g, const columns *c) {
      /@ assert \forall integer x; RowIsListed(c, x, g->n); @/
    } */

/*@ ghost /@ requires WellFormed(g);
             terminates \true;
             assigns \nothing;
             ensures \forall vector f, b, integer x; Meets(g, f, b) ==>
               Through(c, b, x, g->n) == Carried(g, c, f, x, g->m); @/
    void through_is_carried(const graph *g, const columns *c) {
      rows_listed(g, c);
      by_parts(g);
      /@ assert \forall vector f, b, p; SumsByParts(g, f, b, p); @/
    } */

/*@ // 2^mass_bits |Rb|_1 over the first k rows, for the demand b that the first e edges meet.
    logic real Spread(graph *g, routing_answer *r, columns *c, vector f, integer e, integer k) =
      k <= 0 ? 0 : Spread(g, r, c, f, e, k - 1) +
                   Times(r->weight[k - 1], \abs(Carried(g, c, f, k - 1, e)));

    predicate Weighted(routing_answer *r) =
      \forall integer x; 0 <= x < r->rows ==> 0 <= r->weight[x];

    predicate EdgesBounded(graph *g, routing_answer *r, columns *c, real bound) =
      \forall integer e; 0 <= e < g->m ==>
        EdgeLoad(g, r, c, e, r->rows) <= Times(bound, Weight(g, e)); */

/*@ axiomatic OneMoreEdge {
      predicate RowTriangle(real w, real before, real after, real f, real excess, real load,
                            real more) =
        0 <= w && after == before + Times(f, excess) && more == load + Times(w, \abs(excess)) ==>
          Times(w, \abs(after)) + Times(\abs(f), load) <=
          Times(w, \abs(before)) + Times(\abs(f), more);

      lemma row_triangle: \forall real w, before, after, f, excess, load, more;
        RowTriangle(w, before, after, f, excess, load, more);

      lemma edge_load_step: \forall graph *g, routing_answer *r, columns *c, integer e, k;
        0 < k ==> (TRIGGER: EdgeLoad(g, r, c, e, k)) == EdgeLoad(g, r, c, e, k - 1) +
          Times(r->weight[k - 1], \abs((real)Excess(g, c, e, k - 1)));

      predicate Grows(graph *g, routing_answer *r, columns *c, vector f, integer e, integer k) =
        Spread(g, r, c, f, e + 1, k) <=
        Spread(g, r, c, f, e, k) + Times(\abs(\nth(f, e)), EdgeLoad(g, r, c, e, k));

      lemma grows_step: \forall graph *g, routing_answer *r, columns *c, vector f, integer e, k;
        0 <= e && (k <= 0 ||
          0 <= r->weight[k - 1] && Grows(g, r, c, f, e, k - 1) &&
          RowTriangle(r->weight[k - 1], Carried(g, c, f, k - 1, e), Carried(g, c, f, k - 1, e + 1),
                      \nth(f, e), Excess(g, c, e, k - 1), EdgeLoad(g, r, c, e, k - 1),
                      EdgeLoad(g, r, c, e, k))) ==>
          (TRIGGER: Grows(g, r, c, f, e, k));

      lemma induct_grows: \forall graph *g, routing_answer *r, columns *c, vector f, integer e, k;
        0 <= e && Weighted(r) && k <= r->rows ==> Grows(g, r, c, f, e, k);
    }

    axiomatic AllEdges {
      predicate Pays(real f, real load, real bound, real weight, real before, real after) =
        0 <= f && load <= Times(bound, weight) && after == before + Times(f, weight) ==>
          Times(bound, before) + Times(f, load) <= Times(bound, after);

      lemma pays: \forall real f, load, bound, weight, before, after;
        Pays(f, load, bound, weight, before, after);

      lemma induct_no_spread:
        \forall graph *g, routing_answer *r, columns *c, vector f, integer e, k;
        e <= 0 ==> Spread(g, r, c, f, e, k) == 0;

      predicate Affordable(graph *g, routing_answer *r, columns *c, vector f, real bound,
                           integer k) =
        Spread(g, r, c, f, k, r->rows) <= Times(bound, CostOfFirst(g, f, k));

      lemma affordable_step:
        \forall graph *g, routing_answer *r, columns *c, vector f, real bound, integer k;
        EdgesBounded(g, r, c, bound) && k <= g->m && (k <= 0 ||
          Affordable(g, r, c, f, bound, k - 1) && Grows(g, r, c, f, k - 1, r->rows) &&
          CostOfFirst(g, f, k) == CostOfFirst(g, f, k - 1) + Toll(g, f, k - 1) &&
          Pays(\abs(\nth(f, k - 1)), EdgeLoad(g, r, c, k - 1, r->rows), bound, Weight(g, k - 1),
               CostOfFirst(g, f, k - 1), CostOfFirst(g, f, k))) ==>
          (TRIGGER: Affordable(g, r, c, f, bound, k));

      lemma induct_affordable:
        \forall graph *g, routing_answer *r, columns *c, vector f, real bound, integer k;
        Weighted(r) && EdgesBounded(g, r, c, bound) && k <= g->m ==>
          Affordable(g, r, c, f, bound, k);
    } */

/*@ axiomatic Loads {
      predicate Matches(graph *g, columns *c, vector f, vector b) =
        \forall integer x; Through(c, b, x, g->n) == Carried(g, c, f, x, g->m);

      lemma load_step: \forall graph *g, routing_answer *r, columns *c, vector b, integer k;
        0 < k ==> (TRIGGER: Load(g, r, c, b, k)) ==
          Load(g, r, c, b, k - 1) + Times(r->weight[k - 1], \abs(Through(c, b, k - 1, g->n)));

      lemma induct_load: \forall graph *g, routing_answer *r, columns *c, vector f, b, integer k;
        (TRIGGER: Matches(g, c, f, b)) ==>
          (TRIGGER: Load(g, r, c, b, k)) == Spread(g, r, c, f, g->m, k);
    } */

/*@ ghost /@ requires WellFormed(g);
             terminates \true;
             assigns \nothing;
             ensures \forall vector f, b; Meets(g, f, b) ==>
               Load(g, r, c, b, r->rows) == Spread(g, r, c, f, g->m, r->rows); @/
    void load_is_spread(const graph *g, const routing_answer *r, const columns *c) {
      through_is_carried(g, c);
      /@ assert \forall vector f, b; Meets(g, f, b) ==> Matches(g, c, f, b); @/
    } */

/*@ logic real Bound(routing_answer *r, ratio kappa) =
      Times(PowerOfTwo(r->mass_bits), Factor(kappa));

    axiomatic Units {
      predicate Unscales(real load, integer unit, real kappa, real cost) =
        0 < unit && load <= Times(Times(unit, kappa), cost) ==> load / unit <= kappa * cost;

      lemma unscales: \forall real load, kappa, cost, integer unit;
        Unscales(load, unit, kappa, cost);

      predicate Scales(integer load, integer unit, ratio kappa, integer low, real weight) =
        0 < unit && 0 < kappa.denominator && low <= weight && Within(load, kappa, unit * low) ==>
          load <= Times(Times(unit, Factor(kappa)), weight);

      lemma scales: \forall integer load, unit, low, ratio kappa, real weight;
        Scales(load, unit, kappa, low, weight);

      lemma induct_unit: \forall integer k; 0 < PowerOfTwo(k);

      predicate Routes(graph *g, routing_answer *r, columns *c, ratio kappa, vector f, vector b) =
        Load(g, r, c, b, r->rows) <= Times(Bound(r, kappa), Cost(g, f));

      lemma norm_bounded: \forall graph *g, routing_answer *r, columns *c, ratio kappa, vector f, b;
        (TRIGGER: Routes(g, r, c, kappa, f, b)) &&
        Unscales(Load(g, r, c, b, r->rows), PowerOfTwo(r->mass_bits), Factor(kappa), Cost(g, f)) ==>
          Norm(g, r, c, b) <= Factor(kappa) * Cost(g, f);
    } */

/*@ ghost /@ requires \valid_read(g) && \valid_read(r);
             requires RoutingChecked(g, r, c, kappa) && kappa.denominator > 0;
             terminates \true;
             assigns \nothing;
             ensures Weighted(r) && EdgesBounded(g, r, c, Bound(r, kappa)); @/
    void edges_bounded(const graph *g, const routing_answer *r, const columns *c, ratio kappa) {
      /@ loop invariant 0 <= x && \forall integer y; 0 <= y < x ==> 0 <= r->weight[y];
         loop assigns x;
         loop variant r->rows - x; @/
      for (int32_t x = 0; x < r->rows; x++) {
        /@ assert RowChecked(g, r, x); @/
      }
      /@ loop invariant 0 <= e && \forall integer d; 0 <= d < e ==>
           EdgeLoad(g, r, c, d, r->rows) <= Times(Bound(r, kappa), Weight(g, d));
         loop assigns e;
         loop variant g->m - e; @/
      for (int64_t e = 0; e < g->m; e++) {
        /@ assert EdgeChecked(g, r, c, kappa, PowerOfTwo(r->mass_bits), e); @/
        /@ assert Scales(EdgeLoad(g, r, c, e, r->rows), PowerOfTwo(r->mass_bits), kappa,
                         g->low[e], Weight(g, e)); @/
      }
    } */

/*@ ghost /@ requires WellFormed(g) && Weighted(r) && EdgesBounded(g, r, c, Bound(r, kappa));
             terminates \true;
             assigns \nothing;
             ensures \forall vector f, b; Meets(g, f, b) ==>
               Load(g, r, c, b, r->rows) <= Times(Bound(r, kappa), Cost(g, f)); @/
    void load_within_cost(const graph *g, const routing_answer *r, const columns *c, ratio kappa) {
      /@ assert \forall vector f, b; Meets(g, f, b) ==>
           Affordable(g, r, c, f, Bound(r, kappa), g->m); @/
      load_is_spread(g, r, c);
    } */

/*@ ghost void routing_theorem(const graph *g, const routing_answer *r, const columns *c,
                               ratio kappa) {
      if (kappa.denominator > 0) {
        edges_bounded(g, r, c, kappa);
        load_within_cost(g, r, c, kappa);
        /@ assert \forall vector f, b; Meets(g, f, b) ==> Routes(g, r, c, kappa, f, b); @/
      }
    } */
