/* The pushed flow is listed entry by entry, and each sum over it changes in one term. */
#include "proofs/theorems/push.acsl"

/*@ axiomatic Pushing {
      logic vector Push(vector f, integer e, real d, integer k) =
        k <= 0 ? \Nil
               : \concat(Push(f, e, d, k - 1), [| \nth(f, k - 1) + (k - 1 == e ? d : 0) |]);

      predicate PushAppends(vector f, vector x, vector y, integer e, real d, integer k) =
        y == \concat(x, [| \nth(f, k) + (k == e ? d : 0) |]) && \length(x) == k &&
        Adds(f, x, e, d, k) ==> \length(y) == k + 1 && Adds(f, y, e, d, k + 1);

      lemma push_appends: \forall vector f, x, y, integer e, k, real d;
        PushAppends(f, x, y, e, d, k);

      predicate PushIsListed(vector f, integer e, real d, integer k) =
        k < 0 || \length(Push(f, e, d, k)) == k && Adds(f, Push(f, e, d, k), e, d, k);

      lemma push_listed_step: \forall vector f, integer e, k, real d;
        k <= 0 || PushIsListed(f, e, d, k - 1) &&
                  PushAppends(f, Push(f, e, d, k - 1), Push(f, e, d, k), e, d, k - 1) ==>
          (TRIGGER: PushIsListed(f, e, d, k));

      lemma induct_push_listed: \forall vector f, integer e, k, real d; PushIsListed(f, e, d, k);
    }

    axiomatic PushedSums {
      lemma induct_pushed_inflow: \forall graph *g, vector f, h, integer e, m, v, k, real d;
        (TRIGGER: Adds(f, h, e, d, m)) && k <= m ==>
          (TRIGGER: Inflow(g, h, v, k)) == Inflow(g, f, v, k) +
            (0 <= e < k ? (g->head[e] == v ? d : 0) - (g->tail[e] == v ? d : 0) : 0);

      predicate Splits(real before, real after, real d, real w) =
        after == before + d ==> Times(after, w) == Times(before, w) + Times(d, w) &&
          (0 <= w ==> Times(\abs(after), w) <= Times(\abs(before), w) + Times(\abs(d), w));

      lemma splits: \forall real before, after, d, w; Splits(before, after, d, w);

      predicate CostRises(graph *g, vector f, vector h, integer e, real d, integer k) =
        CostOfFirst(g, h, k) <=
          CostOfFirst(g, f, k) + (0 <= e < k ? Times(\abs(d), Weight(g, e)) : 0);

      predicate TollRises(graph *g, vector f, vector h, integer e, real d, integer i) =
        Toll(g, h, i) <= Toll(g, f, i) + (i == e ? Times(\abs(d), Weight(g, e)) : 0);

      lemma toll_rises: \forall graph *g, vector f, h, integer e, i, real d;
        \nth(h, i) == \nth(f, i) + (i == e ? d : 0) && 0 <= Weight(g, e) &&
        Splits(\nth(f, e), \nth(h, e), d, Weight(g, e)) ==> (TRIGGER: TollRises(g, f, h, e, d, i));

      lemma cost_rises_step: \forall graph *g, vector f, h, integer e, k, real d;
        k <= 0 || CostRises(g, f, h, e, d, k - 1) && TollRises(g, f, h, e, d, k - 1) ==>
          (TRIGGER: CostRises(g, f, h, e, d, k));

      lemma induct_cost_rises: \forall graph *g, vector f, h, integer e, k, real d;
        Adds(f, h, e, d, g->m) && k <= g->m && 0 <= Weight(g, e) ==> CostRises(g, f, h, e, d, k);

      predicate GainRises(graph *g, vector f, vector h, vector p, integer e, real d, integer k) =
        Gain(g, h, p, k) == Gain(g, f, p, k) + (0 <= e < k ? Times(d, Rise(g, p, e)) : 0);

      predicate TermRises(graph *g, vector f, vector h, vector p, integer e, real d, integer i) =
        Times(\nth(h, i), Rise(g, p, i)) ==
          Times(\nth(f, i), Rise(g, p, i)) + (i == e ? Times(d, Rise(g, p, e)) : 0);

      lemma term_rises: \forall graph *g, vector f, h, p, integer e, i, real d;
        \nth(h, i) == \nth(f, i) + (i == e ? d : 0) &&
        Splits(\nth(f, e), \nth(h, e), d, Rise(g, p, e)) ==>
          (TRIGGER: TermRises(g, f, h, p, e, d, i));

      lemma gain_rises_step: \forall graph *g, vector f, h, p, integer e, k, real d;
        k <= 0 || GainRises(g, f, h, p, e, d, k - 1) && TermRises(g, f, h, p, e, d, k - 1) ==>
          (TRIGGER: GainRises(g, f, h, p, e, d, k));

      lemma induct_gain_rises: \forall graph *g, vector f, h, p, integer e, k, real d;
        Adds(f, h, e, d, g->m) && k <= g->m ==> GainRises(g, f, h, p, e, d, k);

      lemma diverts: \forall graph *g, vector f, h, integer e, real d;
        0 <= e < g->m && Adds(f, h, e, d, g->m) ==> (TRIGGER: Diverts(g, f, h, e, d));

      lemma charges: \forall graph *g, vector f, h, p, integer e, real d;
        0 <= e < g->m && CostRises(g, f, h, e, d, g->m) && GainRises(g, f, h, p, e, d, g->m) ==>
          (TRIGGER: Charges(g, f, h, p, e, d));

      lemma pushed: \forall graph *g, vector f, h, p, integer e, real d;
        0 <= e < g->m && 0 <= Weight(g, e) && Adds(f, h, e, d, g->m) ==>
          (TRIGGER: Pushed(g, f, h, p, e, d));

      lemma can_push: \forall graph *g, vector f, p, integer e, real d;
        PushIsListed(f, e, d, g->m) && Pushed(g, f, Push(f, e, d, g->m), p, e, d) ==>
          (TRIGGER: CanPush(g, f, p, e, d));
    } */

/*@ ghost void push_along(const graph *g, int64_t e) {
      /@ assert 0 <= Weight(g, e) && PushIsListed(\Nil, e, 0, 0) && Splits(0, 0, 0, 0); @/
    } */
