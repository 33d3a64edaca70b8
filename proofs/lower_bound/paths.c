/* An edge carries any amount at the price of its weight, so a path does at that of its length.
 *
 * A premise such as `Shifted ==> CanShift` always holds. It names the witness for the prover. */
#include "proofs/lower_bound/steps.acsl"
#include "proofs/theorems/push.acsl"

/*@ axiomatic OneEdge {
      predicate Pushable(graph *g, integer e) =
        \forall vector f, p, real d; CanPush(g, f, p, e, d);

      lemma pushed_is_shifted: \forall graph *g, vector f, h, p, integer e, u, v, real a, d, w;
        (TRIGGER: Pushed(g, f, h, p, e, a)) && w == Weight(g, e) &&
        (g->tail[e] == u && g->head[e] == v && a == d ||
         g->tail[e] == v && g->head[e] == u && a == -d) &&
        (Shifted(g, f, h, d, u, v, w) ==> CanShift(g, f, d, u, v, w)) ==>
          (TRIGGER: CanShift(g, f, d, u, v, w));

      lemma edge_shifts: \forall graph *g, vector f, integer e, u, v, real d, w;
        (TRIGGER: Joins(g, e, u, v)) && w == Weight(g, e) && CanPush(g, f, f, e, d) &&
        CanPush(g, f, f, e, -d) ==> (TRIGGER: CanShift(g, f, d, u, v, w));
    }

    predicate EdgesCarry(graph *g, integer k) =
      \forall integer e, u, v; Joins(g, e, u, v) && e < k ==> Carries(g, u, v, Weight(g, e)); */

/*@ ghost /@ requires 0 <= e < g->m && WellFormedEdge(g, e);
             terminates \true;
             assigns \nothing;
             ensures \forall integer u, v; Joins(g, e, u, v) ==> Carries(g, u, v, Weight(g, e)); @/
    void edge_carries(const graph *g, int64_t e) {
      push_along(g, e);
      /@ assert Pushable(g, e); @/
    } */

/*@ axiomatic Chaining {
      predicate Dearer(real d, real a, real b, real w) =
        0 <= d && a + b <= w ==> Times(d, a) + Times(d, b) <= Times(d, w);

      lemma dearer: \forall real d, a, b, w; Dearer(d, a, b, w);

      lemma shifts_add: \forall graph *g, vector f, h, i, integer u, x, v, real d, a, b, w;
        (TRIGGER: Shifted(g, f, h, d, u, x, a)) && (TRIGGER: Shifted(g, h, i, d, x, v, b)) &&
        a + b <= w && Dearer(\abs(d), a, b, w) &&
        (Shifted(g, f, i, d, u, v, w) ==> CanShift(g, f, d, u, v, w)) ==>
          (TRIGGER: CanShift(g, f, d, u, v, w));

      predicate Legs(graph *g, integer u, integer x, integer v, real a, real b, real w) =
        Carries(g, u, x, a) && Carries(g, x, v, b) && a + b <= w;

      lemma second_leg: \forall graph *g, vector f, h, integer u, x, v, real d, a, b, w;
        (TRIGGER: Legs(g, u, x, v, a, b, w)) && (TRIGGER: Shifted(g, f, h, d, u, x, a)) &&
        CanShift(g, h, d, x, v, b) ==> CanShift(g, f, d, u, v, w);

      lemma first_leg: \forall graph *g, vector f, integer u, x, v, real d, a, b, w;
        (TRIGGER: Legs(g, u, x, v, a, b, w)) && CanShift(g, f, d, u, x, a) ==>
          (TRIGGER: CanShift(g, f, d, u, v, w));

      lemma both_legs: \forall graph *g, integer u, x, v, real a, b, w;
        (TRIGGER: Carries(g, u, x, a)) && (TRIGGER: Carries(g, x, v, b)) &&
        Legs(g, u, x, v, a, b, w) ==> (TRIGGER: Carries(g, u, v, w));
    }

    axiomatic Staying {
      predicate Stays(graph *g, integer u) = Carries(g, u, u, 0);

      lemma no_shift: \forall graph *g, vector f, integer u, real d;
        (Shifted(g, f, f, d, u, u, 0) ==> CanShift(g, f, d, u, u, 0)) ==>
          (TRIGGER: CanShift(g, f, d, u, u, 0));

      lemma stays: \forall graph *g, integer u; Stays(g, u);
    } */

/*@ predicate Transitive(graph *g) =
      \forall integer u, x, v, real a, b, w;
        Carries(g, u, x, a) && Carries(g, x, v, b) && a + b <= w ==> Carries(g, u, v, w); */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures Transitive(g); @/
    void carrying_is_transitive(const graph *g) {
      /@ assert !Legs(g, 0, 0, 0, 1, 1, 0); @/
    } */

/*@ axiomatic AlongPaths {
      predicate HopsCarry(graph *g, integer u, integer k) =
        \forall integer v, real w; Hops(g, \null, u, v, w, k) ==> Carries(g, u, v, w);

      lemma hops_carry_step: \forall graph *g, integer u, k;
        Transitive(g) && EdgesCarry(g, g->m) && Carries(g, u, u, 0) &&
        (k <= 0 || HopsCarry(g, u, k - 1)) ==> (TRIGGER: HopsCarry(g, u, k));

      lemma induct_hops_carry: \forall graph *g, integer u, k;
        Transitive(g) && EdgesCarry(g, g->m) && Carries(g, u, u, 0) ==> HopsCarry(g, u, k);
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \forall integer u; Carries(g, u, u, 0); @/
    void vertices_carry(const graph *g) {
      /@ assert Stays(g, 0); @/
    } */

/*@ ghost void paths_carry(const graph *g) {
      /@ loop invariant 0 <= e <= g->m && EdgesCarry(g, e);
         loop assigns e;
         loop variant g->m - e; @/
      for (int64_t e = 0; e < g->m; e++) {
        edge_carries(g, e);
      }
      vertices_carry(g);
      carrying_is_transitive(g);
      /@ assert \forall integer u, v, k, real w; Hops(g, \null, u, v, w, k) ==>
           HopsCarry(g, u, k) && Carries(g, v, v, 0); @/
    } */
