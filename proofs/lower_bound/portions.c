/* The equal portions of a row add up to its mass, and its weight pays for their walks. */
#include "proofs/lower_bound/steps.acsl"

/*@ predicate AddsUp(graph *g, routing_answer *r, columns *c, vector b, integer x, integer u) =
      Times(Mass(r, c, b, x, g->n), Yield(r, x, u)) ==
        Moved(r, Portion(g, r, c, b, x), x, u, First(r, x + 1));

    axiomatic Bringing {
      logic integer Net(routing_answer *r, integer x, integer u, integer k) =
        r->representative[x] == u ? k - First(r, x) - Hits(r, x, u, k) : -Hits(r, x, u, k);

      predicate Moves(routing_answer *r, real d, integer x, integer u, integer k) =
        k < First(r, x) || Moved(r, d, x, u, k) == Times(d, Net(r, x, u, k));

      lemma moved_step: \forall routing_answer *r, real d, integer x, u, k;
        k <= First(r, x) ||
        Moves(r, d, x, u, k - 1) && Distributes(Net(r, x, u, k), Net(r, x, u, k - 1), 1, d) &&
        Distributes(Net(r, x, u, k - 1), Net(r, x, u, k), 1, d) ==> (TRIGGER: Moves(r, d, x, u, k));

      lemma induct_moved: \forall routing_answer *r, real d, integer x, u, k;
        0 <= First(r, x) ==> Moves(r, d, x, u, k);

      predicate Swaps(real mass, real degree, real hits) =
        Times(Mean(mass, degree), hits) == Times(mass, Mean(hits, degree)) &&
        (degree != 0 ==> Times(Mean(mass, degree), degree) == mass);

      lemma swaps: \forall real mass, degree, hits; Swaps(mass, degree, hits);

      predicate Spreads(real mass, real degree, real hits, real net, real yield) =
        (degree == 0 ==> mass == 0) &&
        (net == degree - hits && yield == 1 - Mean(hits, degree) ||
         net == -hits && yield == -Mean(hits, degree)) ==>
          Times(Mean(mass, degree), net) == Times(mass, yield);

      lemma spreads: \forall real mass, degree, hits, net, yield;
        Swaps(mass, degree, hits) && Distributes(net + hits, net, hits, Mean(mass, degree)) &&
        Distributes(yield + Mean(hits, degree), yield, Mean(hits, degree), mass) ==>
          (TRIGGER: Spreads(mass, degree, hits, net, yield));

      lemma adds_up: \forall graph *g, routing_answer *r, columns *c, vector b, integer x, u;
        \let k = First(r, x + 1);
        Drained(g, r, c, b, x) && RowInRange(r, x) && Moves(r, Portion(g, r, c, b, x), x, u, k) &&
        Spreads(Mass(r, c, b, x, g->n), Degree(r, x), Hits(r, x, u, k), Net(r, x, u, k),
                Yield(r, x, u)) ==> (TRIGGER: AddsUp(g, r, c, b, x, u));
    }

    axiomatic Costing {
      predicate KeepsSize(real a, real b) = 0 <= a ==> Times(a, \abs(b)) == \abs(Times(a, b));

      lemma keeps_size: \forall real a, b; KeepsSize(a, b);

      predicate Orders(real portion, real fare, real most) =
        0 <= portion && fare <= most ==> Times(portion, fare) <= Times(portion, most);

      lemma orders: \forall real portion, fare, most; Orders(portion, fare, most);

      predicate Regroups(real portion, real size, real degree, real most, real weight) =
        size == Times(portion, degree) && most == Times(weight, degree) ==>
          Times(portion, most) == Times(size, weight);

      lemma regroups: \forall real portion, size, degree, most, weight;
        Regroups(portion, size, degree, most, weight);

      predicate Fits(integer fare, integer weight, integer degree) =
        fare <= weight * degree ==> fare <= Times(weight, degree);

      lemma fits: \forall integer fare, weight, degree; Fits(fare, weight, degree);

      predicate Cheaper(real portion, real size, integer degree, integer fare, integer weight) =
        0 <= portion && size == Times(portion, degree) && fare <= weight * degree ==>
          Times(portion, fare) <= Times(size, weight);

      lemma cheaper: \forall real portion, size, integer degree, fare, weight;
        Fits(fare, weight, degree) && Orders(portion, fare, Times(weight, degree)) &&
        Regroups(portion, size, degree, Times(weight, degree), weight) ==>
          (TRIGGER: Cheaper(portion, size, degree, fare, weight));

      predicate Regains(real mass, real degree) =
        0 < degree ==> Times(\abs(Mean(mass, degree)), degree) == \abs(mass);

      lemma regains: \forall real mass, degree; Regains(mass, degree);

      predicate Loads(real t, real size, real weight, real load, real more) =
        0 <= t && 0 <= size && 0 <= weight && more == load + weight * size ==>
          0 <= Times(Times(t, size), weight) &&
          Times(t, more) == Times(t, load) + Times(Times(t, size), weight);

      lemma loads: \forall real t, size, weight, load, more; Loads(t, size, weight, load, more);

      lemma load_pays: \forall graph *g, routing_answer *r, columns *c, vector b, integer x;
        \let through = Through(c, b, x, g->n); \let mass = Mass(r, c, b, x, g->n);
        0 <= x && 0 <= Quantum(r) && RowInRange(r, x) && RowPays(g, r, x) &&
        KeepsSize(Quantum(r), through) && Regains(mass, Degree(r, x)) &&
        Cheaper(\abs(Portion(g, r, c, b, x)), \abs(mass), Degree(r, x),
                Fare(g, r, x, First(r, x + 1)), r->weight[x]) &&
        Loads(Quantum(r), \abs(through), r->weight[x], Load(g, r, c, b, x),
              Load(g, r, c, b, x + 1)) ==> (TRIGGER: RowCosts(g, r, c, b, x));
    } */

/*@ ghost /@ requires 0 <= x && RowInRange(r, x);
             terminates \true;
             assigns \nothing;
             ensures \forall vector b, integer u;
               Drained(g, r, c, b, x) ==> AddsUp(g, r, c, b, x, u); @/
    void portions_add_up(const graph *g, const routing_answer *r, const columns *c, int32_t x) {
      /@ assert Swaps(0, 0, 0); @/
    } */

/*@ ghost /@ requires 0 <= x && 0 <= Quantum(r) && RowInRange(r, x) && RowPays(g, r, x);
             terminates \true;
             assigns \nothing;
             ensures \forall vector b; RowCosts(g, r, c, b, x); @/
    void row_costs(const graph *g, const routing_answer *r, const columns *c, int32_t x) {
      /@ assert Regains(0, 0); @/
    } */

/*@ ghost void row_suffices(const graph *g, const routing_answer *r, const columns *c, int32_t x) {
      portions_add_up(g, r, c, x);
      /@ assert \forall vector b, integer u; Drained(g, r, c, b, x) ==>
           AddsUp(g, r, c, b, x, u) && Brought(r, c, b, u, g->n, x + 1) ==
             Brought(r, c, b, u, g->n, x) + Moved(r, Portion(g, r, c, b, x), x, u, First(r, x + 1));
       @/
      row_costs(g, r, c, x);
    } */
