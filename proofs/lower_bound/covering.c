/* The flow is built from nothing, a row at a time, and within a row a link at a time. */
#include "proofs/lower_bound/steps.acsl"

/*@ // The flow f serves the rows before x.
    predicate Serves(graph *g, routing_answer *r, columns *c, vector b, integer x, vector f) =
      Cost(g, f) <= Times(Quantum(r), Load(g, r, c, b, x)) &&
      \forall integer u; Inflow(g, f, u, g->m) == Brought(r, c, b, u, g->n, x);

    predicate Servable(graph *g, routing_answer *r, columns *c, vector b, integer x) =
      \exists vector f; Serves(g, r, c, b, x, f);

    // The flow h is f, and an amount d along each link of row x before position k.
    predicate Linked(graph *g, routing_answer *r, vector f, real d, integer x, integer k,
                     vector h) =
      Cost(g, h) <= Cost(g, f) + Times(\abs(d), Fare(g, r, x, k)) &&
      \forall integer u; Inflow(g, h, u, g->m) == Inflow(g, f, u, g->m) + Moved(r, d, x, u, k);

    predicate Linkable(graph *g, routing_answer *r, vector f, real d, integer x, integer k) =
      \exists vector h; Linked(g, r, f, d, x, k, h);

    predicate LinkCarries(graph *g, routing_answer *r, integer x, integer j) =
      Carries(g, r->representative[r->successor[j]], r->representative[x], StepLength(g, r, j));

    predicate LinksCarry(graph *g, routing_answer *r) =
      \forall integer x, j; LeadsOn(r, x, j) ==> LinkCarries(g, r, x, j); */

/*@ ghost /@ requires \valid_read(g) && ReadableRows(r) && RowsChecked(g, r);
             terminates \true;
             assigns \nothing;
             ensures LinksCarry(g, r); @/
    void links_carry(const graph *g, const routing_answer *r) {
      walks_theorem(g, 0, &r->paths);
      distance_laws(g, 0);
      /@ assert \forall integer x, j; LeadsOn(r, x, j) && r->successor_walk[j] != NO_WALK ==>
           WalkJoins(&r->paths, r->successor_walk[j], r->representative[r->successor[j]],
                     r->representative[x]); @/
      /@ assert \forall integer x, j; LeadsOn(r, x, j) ==>
           Near(g, \null, r->representative[r->successor[j]], r->representative[x],
                StepLength(g, r, j)); @/
      paths_carry(g);
    } */

/*@ axiomatic OneRow {
      lemma one_more_link: \forall graph *g, routing_answer *r, vector f, h, i, real d, w,
                                   integer x, j, k, u, v;
        (TRIGGER: Linked(g, r, f, d, x, j, h)) && (TRIGGER: Shifted(g, h, i, d, u, v, w)) &&
        First(r, x) <= j && k == j + 1 && u == r->representative[r->successor[j]] &&
        v == r->representative[x] && w == StepLength(g, r, j) &&
        Distributes(Fare(g, r, x, k), Fare(g, r, x, j), w, \abs(d)) &&
        (Linked(g, r, f, d, x, k, i) ==> Linkable(g, r, f, d, x, k)) ==>
          (TRIGGER: Linkable(g, r, f, d, x, k));

      lemma link_shifts: \forall graph *g, routing_answer *r, vector f, h, real d, integer x, j, k;
        (TRIGGER: Linked(g, r, f, d, x, j, h)) && First(r, x) <= j && k == j + 1 &&
        CanShift(g, h, d, r->representative[r->successor[j]], r->representative[x],
                 StepLength(g, r, j)) ==> (TRIGGER: Linkable(g, r, f, d, x, k));

      predicate Links(graph *g, routing_answer *r, vector f, real d, integer x, integer k) =
        k < First(r, x) || Linkable(g, r, f, d, x, k);

      lemma no_link: \forall graph *g, routing_answer *r, vector f, real d, integer x, k;
        k == First(r, x) && (Linked(g, r, f, d, x, k, f) ==> Linkable(g, r, f, d, x, k)) ==>
          (TRIGGER: Links(g, r, f, d, x, k));

      lemma links_step: \forall graph *g, routing_answer *r, vector f, real d, integer x, k;
        k <= First(r, x) ||
        Links(g, r, f, d, x, k - 1) && LeadsOn(r, x, k - 1) && LinksCarry(g, r) ==>
          (TRIGGER: Links(g, r, f, d, x, k));

      lemma induct_links: \forall graph *g, routing_answer *r, vector f, real d, integer x, k;
        LinksCarry(g, r) && 0 <= First(r, x) && AllLeadOn(r, x, First(r, x + 1)) &&
        k <= First(r, x + 1) ==> Links(g, r, f, d, x, k);
    }

    predicate RowsLink(graph *g, routing_answer *r) =
      \forall vector f, real d, integer x; RowChecked(g, r, x) ==>
        Linkable(g, r, f, d, x, First(r, x + 1)); */

/*@ ghost /@ requires LinksCarry(g, r);
             terminates \true;
             assigns \nothing;
             ensures RowsLink(g, r); @/
    void rows_link(const graph *g, const routing_answer *r) {
      /@ assert \forall vector f, real d, integer x; RowChecked(g, r, x) ==>
           Links(g, r, f, d, x, First(r, x + 1)) && Linkable(g, r, f, d, x, First(r, x + 1)); @/
    } */

/*@ axiomatic NoFlow {
      predicate IsAll(vector f, real a, integer m) =
        \forall integer e; 0 <= e < m ==> \nth(f, e) == a;

      logic vector Filled(real a, integer k) = k <= 0 ? \Nil : \Cons(a, Filled(a, k - 1));

      predicate IsFilled(real a, integer k) = IsAll(Filled(a, k), a, k);

      lemma filled_step: \forall real a, integer k;
        k <= 0 || IsFilled(a, k - 1) ==> (TRIGGER: IsFilled(a, k));

      lemma induct_filled: \forall real a, integer k; IsFilled(a, k);

      lemma induct_no_inflow: \forall graph *g, vector f, integer m, v, k;
        IsAll(f, 0, m) && k <= m ==> Inflow(g, f, v, k) == 0;

      lemma induct_no_cost: \forall graph *g, vector f, integer m, k;
        IsAll(f, 0, m) && k <= m ==> CostOfFirst(g, f, k) == 0;

      lemma no_row: \forall graph *g, routing_answer *r, columns *c, vector b, integer x;
        x <= 0 && IsFilled(0, g->m) &&
        (Serves(g, r, c, b, x, Filled(0, g->m)) ==> Servable(g, r, c, b, x)) ==>
          (TRIGGER: Servable(g, r, c, b, x));
    }

    axiomatic AllRows {
      lemma one_more_row: \forall graph *g, routing_answer *r, columns *c, vector b, f, h, real d,
                                  integer x, y, k;
        (TRIGGER: Serves(g, r, c, b, x, f)) && (TRIGGER: Linked(g, r, f, d, x, k, h)) &&
        y == x + 1 && k == First(r, x + 1) && d == Portion(g, r, c, b, x) &&
        RowSuffices(g, r, c, b, x) &&
        (Serves(g, r, c, b, y, h) ==> Servable(g, r, c, b, y)) ==>
          (TRIGGER: Servable(g, r, c, b, y));

      lemma row_served: \forall graph *g, routing_answer *r, columns *c, vector b, f, integer x, y;
        (TRIGGER: Serves(g, r, c, b, x, f)) && y == x + 1 && RowSuffices(g, r, c, b, x) &&
        Linkable(g, r, f, Portion(g, r, c, b, x), x, First(r, x + 1)) ==>
          (TRIGGER: Servable(g, r, c, b, y));

      predicate Advances(graph *g, routing_answer *r, columns *c, vector b, integer x) =
        Servable(g, r, c, b, x) ==> Servable(g, r, c, b, x + 1);

      lemma advances: \forall graph *g, routing_answer *r, columns *c, vector b, integer x;
        RowChecked(g, r, x) && RowsLink(g, r) && RowSuffices(g, r, c, b, x) ==>
          (TRIGGER: Advances(g, r, c, b, x));
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \forall vector b; Servable(g, r, c, b, 0); @/
    void none_served(const graph *g, const routing_answer *r, const columns *c) {
      /@ assert IsFilled(0, g->m); @/
    } */

/*@ ghost /@ requires 0 <= x < r->rows && 0 <= Quantum(r) && RowChecked(g, r, x) && RowsLink(g, r);
             terminates \true;
             assigns \nothing;
             ensures \forall vector b; SinksAreEmpty(g, r, c, b) && Servable(g, r, c, b, x) ==>
               Servable(g, r, c, b, x + 1); @/
    void next_served(const graph *g, const routing_answer *r, const columns *c, int32_t x) {
      row_suffices(g, r, c, x);
      /@ assert \forall vector b; SinksAreEmpty(g, r, c, b) ==>
           Drained(g, r, c, b, x) && Advances(g, r, c, b, x); @/
    } */

/*@ axiomatic Concluding {
      predicate Rescales(real unit, real load) =
        0 < unit ==> 0 <= Mean(1, unit) && Times(Mean(1, unit), load) == load / unit;

      lemma rescales: \forall real unit, load; Rescales(unit, load);

      lemma induct_unit: \forall integer k; 0 < PowerOfTwo(k);

      lemma served_covers: \forall graph *g, routing_answer *r, columns *c, vector b, f, integer x;
        (TRIGGER: Serves(g, r, c, b, x, f)) && x == r->rows && !Directed(g) &&
        BringsDemands(g, r, c, b) && Rescales(PowerOfTwo(r->mass_bits), Load(g, r, c, b, x)) &&
        (Meets(g, f, b) ==> Cost(g, f) <= Norm(g, r, c, b) ==> AboveOptimum(g, b, Norm(g, r, c, b)))
          ==> AboveOptimum(g, b, Norm(g, r, c, b));
    } */

/*@ ghost /@ requires \valid_read(g) && ReadableRows(r) && RowsChecked(g, r) && 0 <= Quantum(r);
             terminates \true;
             assigns \nothing;
             ensures \forall vector b; SinksAreEmpty(g, r, c, b) ==> Servable(g, r, c, b, r->rows);
           @/
    void all_served(const graph *g, const routing_answer *r, const columns *c) {
      links_carry(g, r);
      rows_link(g, r);
      none_served(g, r, c);
      /@ loop invariant 0 <= x <= r->rows;
         loop invariant \forall vector b; SinksAreEmpty(g, r, c, b) ==> Servable(g, r, c, b, x);
         loop assigns x;
         loop variant r->rows - x; @/
      for (int32_t x = 0; x < r->rows; x++) {
        next_served(g, r, c, x);
      }
    } */

/*@ ghost void covering_theorem(const graph *g, const routing_answer *r, const columns *c,
                                ratio kappa) {
      /@ assert Rescales(PowerOfTwo(r->mass_bits), 0) && Routed(g, r, c); @/
      sinks_are_empty(g, r, c, kappa);
      all_served(g, r, c);
      rows_bring_demands(g, r, c);
    } */
