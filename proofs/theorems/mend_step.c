/* A move keeps a flow mended: it pushes the giver's true need, or surplus, over the edge. */
#include "proofs/theorems/mend.acsl"
#include "proofs/theorems/push.acsl"

/*@ axiomatic OneMove {
      logic real Part(handover step, real r) = step.surplus != 0 ? \min(r, 0.) : \max(r, 0.);

      // What a move pushes from tail to head.
      logic real Amount(graph *g, handover step, vector b, vector f) =
        step.from_head != 0 ? Part(step, Residue(g, b, f, g->head[step.edge]))
                            : -Part(step, Residue(g, b, f, g->tail[step.edge]));

      predicate Movable(graph *g, handover step, vector p, real price) =
        \let e = step.edge;
        0 <= e < g->m && 0 <= g->tail[e] < g->n && 0 <= g->head[e] < g->n &&
        0 <= Weight(g, e) <= price && \abs(Rise(g, p, e)) <= price;

      predicate IsSmall(graph *g, handover step, vector room, real d) =
        \abs(d) <= \nth(room, Giver(g, step)) && (Directed(g) && Opposed(g, step) < 0 ==> 0 <= d);

      predicate Takes(graph *g, handover step, vector b, vector room, vector f, real d) =
        \let e = step.edge;
        0 <= e && 0 <= g->tail[e] < g->n && 0 <= g->head[e] < g->n && d == Amount(g, step, b, f) &&
        BracketsVertex(g, b, room, f, g->tail[e]) && BracketsVertex(g, b, room, f, g->head[e]);

      lemma is_small: \forall graph *g, handover step, vector b, room, f, real d;
        (TRIGGER: Takes(g, step, b, room, f, d)) ==> (TRIGGER: IsSmall(g, step, room, d));

      predicate KeepsBrackets(graph *g, handover step, vector b, vector room, vector next, vector f,
                              vector h, real d, integer v) =
        Takes(g, step, b, room, f, d) && 0 <= v < g->n && BracketsVertex(g, b, room, f, v) &&
        Diverts(g, f, h, step.edge, d) &&
        Hands(g, step, room, next, v) && Hands(g, step, room, next, g->n + v) ==>
          BracketsVertex(g, b, next, h, v);

      lemma keeps_brackets: \forall graph *g, handover step, vector b, room, next, f, h, real d,
                                    integer v;
        KeepsBrackets(g, step, b, room, next, f, h, d, v);

      predicate Dominates(real d, real most, real weight, real rise, real price) =
        \abs(d) <= most && 0 <= weight <= price && \abs(rise) <= price ==>
          Times(\abs(d), weight) <= Times(most, price) && -Times(d, rise) <= Times(most, price);

      lemma dominates: \forall real d, most, weight, rise, price;
        Dominates(d, most, weight, rise, price);

      predicate Covered(graph *g, handover step, vector p, vector f, vector h, real d, real most,
                        real price) =
        Movable(g, step, p, price) && Charges(g, f, h, p, step.edge, d) && \abs(d) <= most &&
        Dominates(d, most, Weight(g, step.edge), Rise(g, p, step.edge), price) ==>
          Cost(g, h) <= Cost(g, f) + Times(most, price) &&
          Gain(g, f, p, g->m) - Times(most, price) <= Gain(g, h, p, g->m);

      lemma covered: \forall graph *g, handover step, vector p, f, h, real d, most, price;
        Covered(g, step, p, f, h, d, most, price);

      // Flow h is f after the move, which pushed d.
      predicate Made(graph *g, handover step, vector p, real price, vector b, vector room,
                     real owed, vector next, real due, vector f, vector h, real d) =
        Movable(g, step, p, price) && Advances(g, step, price, room, owed, next, due) &&
        Takes(g, step, b, room, f, d) && Pushed(g, f, h, p, step.edge, d);

      lemma still_brackets: \forall graph *g, handover step, vector p, b, room, next, f, h,
                                    real price, owed, due, d, integer v;
        (TRIGGER: Made(g, step, p, price, b, room, owed, next, due, f, h, d)) &&
        Brackets(g, b, room, f) && 0 <= v < g->n &&
        KeepsBrackets(g, step, b, room, next, f, h, d, v) ==>
          (TRIGGER: BracketsVertex(g, b, next, h, v));

      predicate KeepsArc(graph *g, int64_t *flow, handover step, vector room, vector next, vector f,
                         vector h, real d, integer e) =
        0 <= e && 0 <= Giver(g, step) < 2 * g->n && Taker(g, step) < 2 * g->n &&
        IsSmall(g, step, room, d) && \nth(h, e) == \nth(f, e) + (e == step.edge ? d : 0) &&
        LeavesArc(g, flow, room, f, e) && (Directed(g) ==> Hands(g, step, room, next, 2 * g->n + e))
          ==> LeavesArc(g, flow, next, h, e);

      lemma keeps_arc: \forall graph *g, int64_t *flow, handover step, vector room, next, f, h,
                               real d, integer e;
        KeepsArc(g, flow, step, room, next, f, h, d, e);

      lemma still_leaves: \forall graph *g, int64_t *flow, handover step, integer e,
                                  vector p, b, room, next, f, h, real price, owed, due, d;
        (TRIGGER: Made(g, step, p, price, b, room, owed, next, due, f, h, d)) && 0 <= e < g->m &&
        Leaves(g, flow, room, f) && KeepsArc(g, flow, step, room, next, f, h, d, e) ==>
          (TRIGGER: LeavesArc(g, flow, next, h, e));

      lemma still_affords: \forall graph *g, flow_claim claim, handover step,
                                   vector p, b, room, next, f, h, real price, owed, due, d;
        (TRIGGER: Made(g, step, p, price, b, room, owed, next, due, f, h, d)) &&
        Affords(g, p, claim, owed, f) && IsSmall(g, step, room, d) &&
        Covered(g, step, p, f, h, d, \nth(room, Giver(g, step)), price) ==>
          (TRIGGER: Affords(g, p, claim, due, h));

      lemma brackets_all: \forall graph *g, handover step, vector p, b, room, next, f, h,
                                  real price, owed, due, d;
        (TRIGGER: Made(g, step, p, price, b, room, owed, next, due, f, h, d)) &&
        Brackets(g, b, room, f) ==> Brackets(g, b, next, h);

      lemma leaves_all: \forall graph *g, int64_t *flow, handover step,
                                vector p, b, room, next, f, h, real price, owed, due, d;
        (TRIGGER: Made(g, step, p, price, b, room, owed, next, due, f, h, d)) &&
        (TRIGGER: Leaves(g, flow, room, f)) ==> Leaves(g, flow, next, h);

      lemma still_mended: \forall graph *g, int64_t *flow, flow_claim claim, handover step,
                                  vector p, b, room, next, f, h, real price, owed, due, d;
        (TRIGGER: Made(g, step, p, price, b, room, owed, next, due, f, h, d)) &&
        (TRIGGER: Mended(g, flow, p, claim, b, room, owed, f)) ==>
          Mended(g, flow, p, claim, b, next, due, h);

      predicate CanMake(graph *g, handover step, vector p, real price, vector b, vector room,
                        real owed, vector next, real due, vector f, real d) =
        \exists vector h; Made(g, step, p, price, b, room, owed, next, due, f, h, d);

      lemma can_make: \forall graph *g, handover step, vector p, b, room, next, f, h,
                              real price, owed, due, d, integer e;
        (TRIGGER: Pushed(g, f, h, p, e, d)) &&
        Made(g, step, p, price, b, room, owed, next, due, f, h, d) ==>
          (TRIGGER: CanMake(g, step, p, price, b, room, owed, next, due, f, d));

      lemma makes: \forall graph *g, handover step, vector p, b, room, next, f,
                           real price, owed, due, d;
        Movable(g, step, p, price) && Advances(g, step, price, room, owed, next, due) &&
        Takes(g, step, b, room, f, d) && CanPush(g, f, p, step.edge, d) ==>
          (TRIGGER: CanMake(g, step, p, price, b, room, owed, next, due, f, d));

      lemma takes: \forall graph *g, handover step, vector p, b, room, f, real price;
        (TRIGGER: Movable(g, step, p, price)) && Brackets(g, b, room, f) ==>
          (TRIGGER: Takes(g, step, b, room, f, Amount(g, step, b, f)));

      lemma still_mendable: \forall graph *g, int64_t *flow, flow_claim claim, handover step,
                                    vector p, b, room, next, f, real price, owed, due;
        (TRIGGER: Mended(g, flow, p, claim, b, room, owed, f)) &&
        (TRIGGER: Advances(g, step, price, room, owed, next, due)) &&
        CanMake(g, step, p, price, b, room, owed, next, due, f, Amount(g, step, b, f)) ==>
          Mendable(g, flow, p, claim, b, next, due);
    } */

/*@ ghost /@ requires \valid_read(g) && FeasibleChecked(g, phi) && IsMove(g, step);
             terminates \true;
             assigns \nothing;
             ensures WellFormedEdge(g, step.edge);
             ensures Movable(g, step, Vector(phi, g->n), Price(g, phi, step.edge)); @/
    void price_covers(const graph *g, const int64_t *phi, handover step) {
      /@ assert WithinLow(g, phi, step.edge) && WellFormedEdge(g, step.edge); @/
      vector_holds(phi, g->n);
    } */

/*@ ghost void mending_advances(const graph *g, const int64_t *flow, const int64_t *phi,
                                flow_claim claim, handover step) {
      price_covers(g, phi, step);
      push_along(g, step.edge);
    } */
