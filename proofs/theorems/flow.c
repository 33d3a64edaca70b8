/* Weak duality: an accepted flow is near the optimum among all real flows. */
#include "proofs/theorems/duality.acsl"

/*@ axiomatic Listing {
      predicate Copies(vector x, int64_t *a, integer k) = \length(x) == k && Holds(x, a, k);

      predicate Appends(vector x, vector y, int64_t *a, integer k) =
        y == \concat(x, [| (real)a[k] |]) && Copies(x, a, k) ==> Copies(y, a, k + 1);

      lemma appends: \forall vector x, y, int64_t *a, integer k; Appends(x, y, a, k);

      predicate IsListed(int64_t *a, integer k) = k < 0 || Copies(Vector(a, k), a, k);

      lemma listed_step: \forall int64_t *a, integer k;
        k <= 0 || IsListed(a, k - 1) && Appends(Vector(a, k - 1), Vector(a, k), a, k - 1) ==>
          (TRIGGER: IsListed(a, k));

      lemma induct_listed: \forall int64_t *a, integer k; IsListed(a, k);
    } */

/*@ ghost void vector_holds(const int64_t *a, int64_t k) {
      /@ assert IsListed(a, k); @/
    } */

/*@ axiomatic Primal {
      logic real HighToll(graph *g, int64_t *flow, integer e) = Times(\abs(flow[e]), g->high[e]);

      lemma high_cost_step: \forall graph *g, int64_t *flow, integer k;
        0 < k ==>
          (TRIGGER: HighCost(g, flow, k)) == HighCost(g, flow, k - 1) + HighToll(g, flow, k - 1);

      lemma toll_within_high: \forall graph *g, vector f, int64_t *flow, integer e;
        \nth(f, e) == flow[e] && WellFormedEdge(g, e) &&
        (flow[e] == 0 || g->high[e] != LENGTH_INFINITE) ==>
          (TRIGGER: Toll(g, f, e)) <= (TRIGGER: HighToll(g, flow, e));

      lemma induct_high_cost: \forall graph *g, vector f, int64_t *flow, integer k;
        Holds(f, flow, g->m) && AvoidsInfinite(g, flow, g->m) && WellFormed(g) && k <= g->m ==>
          CostOfFirst(g, f, k) <= HighCost(g, flow, k);

      lemma induct_delivered: \forall graph *g, vector f, int64_t *flow, integer v, k;
        Holds(f, flow, g->m) && k <= g->m ==> Inflow(g, f, v, k) == Delivered(g, flow, v, k);

      predicate Costs(graph *g, vector f, int64_t *flow) = Cost(g, f) <= HighCost(g, flow, g->m);
    } */

/*@ ghost void upper_bound(const graph *g, const int64_t *demand, const int64_t *flow) {
      vector_holds(flow, g->m);
      /@ assert Costs(g, Vector(flow, g->m), flow); @/
      /@ assert Follows(g, Vector(flow, g->m)); @/
      vector_holds(demand, g->n);
      /@ assert \forall integer v; IsVertex(g, v) ==>
           Inflow(g, Vector(flow, g->m), v, g->m) == Delivered(g, flow, v, g->m); @/
    } */

/*@ axiomatic Dual {
      predicate Feasible(graph *g, vector p) =
        \forall integer e; 0 <= e < g->m ==> Gains(g, Rise(g, p, e), Weight(g, e));

      predicate WithinToll(graph *g, vector f, vector p, integer e) =
        Times(\nth(f, e), Rise(g, p, e)) <= Toll(g, f, e);

      lemma within_toll: \forall graph *g, vector f, p, integer e;
        Feasible(g, p) && Follows(g, f) && 0 <= e < g->m ==> (TRIGGER: WithinToll(g, f, p, e));

      predicate GainsLess(graph *g, vector h, vector p, integer k) =
        Gain(g, h, p, k) <= CostOfFirst(g, h, k);

      lemma gains_less_step: \forall graph *g, vector h, p, integer k;
        k <= 0 || GainsLess(g, h, p, k - 1) && WithinToll(g, h, p, k - 1) ==>
          (TRIGGER: GainsLess(g, h, p, k));

      lemma induct_gains_less: \forall graph *g, vector h, p, integer k;
        Feasible(g, p) && Follows(g, h) && k <= g->m ==> GainsLess(g, h, p, k);
    }

    axiomatic Worths {
      predicate Worthy(vector b, vector p, int64_t *demand, int64_t *phi, integer k) =
        Dot(b, p, k) == Worth(demand, phi, k);

      lemma worth_step: \forall int64_t *demand, *phi, integer k;
        0 < k ==> (TRIGGER: Worth(demand, phi, k)) ==
          Worth(demand, phi, k - 1) + Times(demand[k - 1], phi[k - 1]);

      lemma worthy_step: \forall vector b, p, int64_t *demand, *phi, integer k;
        k <= 0 || Worthy(b, p, demand, phi, k - 1) && \nth(b, k - 1) == demand[k - 1] &&
                  \nth(p, k - 1) == phi[k - 1] ==> (TRIGGER: Worthy(b, p, demand, phi, k));

      lemma induct_worth: \forall vector b, p, int64_t *demand, *phi, integer n, k;
        Holds(b, demand, n) && Holds(p, phi, n) && k <= n ==> Worthy(b, p, demand, phi, k);
    } */

/*@ ghost void dot_is_worth(const int64_t *demand, const int64_t *phi, int32_t n) {
      vector_holds(phi, n);
      vector_holds(demand, n);
      /@ assert Worthy(Vector(demand, n), Vector(phi, n), demand, phi, n); @/
    } */

/*@ ghost void gain_is_worth(const graph *g, const int64_t *demand, const int64_t *phi) {
      dot_is_worth(demand, phi, g->n);
      by_parts(g);
    } */

/*@ ghost void weak_duality(const graph *g, const int64_t *phi) {
      feasible_theorem(g, phi);
      vector_holds(phi, g->n);
      /@ assert Feasible(g, Vector(phi, g->n)); @/
      by_parts(g);
      /@ assert \forall vector h, b; Meets(g, h, b) ==>
           GainsLess(g, h, Vector(phi, g->n), g->m); @/
      /@ assert \forall vector h, b; Meets(g, h, b) ==>
           Dot(b, Vector(phi, g->n), g->n) <= Cost(g, h); @/
    } */

/*@ ghost /@ requires gap.denominator > 0 && WithinGap(Value(upper), gap, Value(lower));
             terminates \true;
             assigns \nothing;
             ensures near: \forall vector f, b; Meets(g, f, b) && Cost(g, f) <= Value(upper) &&
               BelowOptimum(g, b, Value(lower)) ==> ApproximateFlow(g, f, b, 1 + Factor(gap));
             ensures exact: gap.numerator == 0 ==> Value(upper) <= Value(lower); @/
    void bounds_close(const graph *g, total lower, total upper, ratio gap) {
      /@ assert \forall vector h; Value(lower) <= Cost(g, h) ==>
           Below(Value(upper), 1 + Factor(gap), Cost(g, h)); @/
    } */

/*@ ghost void flow_theorem(const graph *g, const int64_t *demand, const int64_t *flow,
                            const int64_t *phi, flow_claim claim) {
      upper_bound(g, demand, flow);
      weak_duality(g, phi);
      gain_is_worth(g, demand, phi);
      /@ assert BelowOptimum(g, Vector(demand, g->n), Worth(demand, phi, g->n)); @/
      /@ assert BelowOptimum(g, Vector(demand, g->n), Value(claim.lower)); @/
      if (claim.gap.denominator > 0) {
        bounds_close(g, claim.lower, claim.upper, claim.gap);
        /@ assert ApproximateFlow(g, Vector(flow, g->m), Vector(demand, g->n),
                                  1 + Factor(claim.gap)); @/
        /@ assert claim.gap.numerator == 0 ==>
             OptimalFlow(g, Vector(flow, g->m), Vector(demand, g->n)); @/
      }
    } */
