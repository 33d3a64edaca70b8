/* Weak duality between plans: no parcel gains more in the potential than its length. */
#include "proofs/theorems/duality.acsl"
#include "proofs/theorems/lattice.acsl"

/*@ axiomatic Hauling {
      logic real Trip(graph *h, vector f, integer e) =
        Times(\nth(f, e), Distance(h->tail[e], h->head[e]));

      lemma haul_step: \forall graph *h, vector f, integer k;
        0 < k ==> (TRIGGER: Haul(h, f, k)) == Haul(h, f, k - 1) + Trip(h, f, k - 1);

      predicate Outweighs(real amount, real less, real more) =
        0 <= amount && less <= more ==> Times(amount, less) <= Times(amount, more);

      lemma outweighs: \forall real amount, less, more; Outweighs(amount, less, more);

      predicate IsLong(graph *h, vector f, vector p, integer e) =
        0 <= \nth(f, e) && Rise(h, p, e) <= Distance(h->tail[e], h->head[e]);

      predicate AreLong(graph *h, vector f, vector p) =
        \forall integer e; 0 <= e < h->m ==> IsLong(h, f, p, e);

      predicate HaulsMore(graph *h, vector f, vector p, integer k) =
        Gain(h, f, p, k) <= Haul(h, f, k);

      lemma hauls_more_step: \forall graph *h, vector f, p, integer k;
        k <= 0 || HaulsMore(h, f, p, k - 1) && IsLong(h, f, p, k - 1) &&
        Outweighs(\nth(f, k - 1), Rise(h, p, k - 1), Distance(h->tail[k - 1], h->head[k - 1])) ==>
          (TRIGGER: HaulsMore(h, f, p, k));

      lemma induct_hauls_more: \forall graph *h, vector f, p, integer k;
        AreLong(h, f, p) && k <= h->m ==> HaulsMore(h, f, p, k);

      predicate IsPaid(graph *g, vector f, int64_t *amount, integer e) =
        0 <= amount[e] == \nth(f, e) && Distance(g->tail[e], g->head[e]) <= g->high[e];

      predicate ArePaid(graph *g, vector f, int64_t *amount) =
        \forall integer e; 0 <= e < g->m ==> IsPaid(g, f, amount, e);

      predicate TripPaid(graph *g, vector f, int64_t *amount, integer e) =
        Trip(g, f, e) <= \abs(amount[e]) * g->high[e];

      lemma trip_paid: \forall graph *g, vector f, int64_t *amount, integer e;
        IsPaid(g, f, amount, e) ==> (TRIGGER: TripPaid(g, f, amount, e));

      predicate HaulsLess(graph *g, vector f, int64_t *amount, integer k) =
        Haul(g, f, k) <= HighCost(g, amount, k);

      lemma hauls_less_step: \forall graph *g, vector f, int64_t *amount, integer k;
        k <= 0 || HaulsLess(g, f, amount, k - 1) && TripPaid(g, f, amount, k - 1) ==>
          (TRIGGER: HaulsLess(g, f, amount, k));

      lemma induct_hauls_less: \forall graph *g, vector f, int64_t *amount, integer k;
        ArePaid(g, f, amount) && k <= g->m ==> HaulsLess(g, f, amount, k);
    } */

/*@ ghost /@ requires \valid_read(g) && Directed(g) && WellFormed(g) && g->n <= s->places + 1;
             requires ParcelsChecked(s, g, demand) && RunsForward(g, amount, g->m);
             terminates \true;
             assigns \nothing;
             ensures Faithful(s) ==>
               Haul(g, Vector(amount, g->m), g->m) <= HighCost(g, amount, g->m);
             ensures \forall integer e; 0 <= e < g->m ==>
               MayShip(s, demand, g->tail[e], g->head[e]); @/
    void parcels_are_paid(const space *s, const graph *g, const int64_t *demand,
                          const int64_t *amount) {
      vector_holds(amount, g->m);
      /@ loop invariant 0 <= e && \forall integer d; 0 <= d < e ==>
           MayShip(s, demand, g->tail[d], g->head[d]);
         loop invariant Faithful(s) ==>
           \forall integer d; 0 <= d < e ==> IsPaid(g, Vector(amount, g->m), amount, d);
         loop assigns e;
         loop variant g->m - e; @/
      for (int64_t e = 0; e < g->m; e++) {
        /@ assert ParcelChecked(s, g, demand, e) && WellFormedEdge(g, e); @/
        /@ assert Faithful(s) ==> IsPaid(g, Vector(amount, g->m), amount, e); @/
      }
      /@ assert Faithful(s) ==> ArePaid(g, Vector(amount, g->m), amount); @/
      /@ assert Faithful(s) ==> HaulsLess(g, Vector(amount, g->m), amount, g->m); @/
    } */

/*@ predicate NeverSteep(space *s, integer n, int64_t *demand, int64_t *phi) =
      \forall integer u, v; 0 <= u < n && 0 <= v < n && MayShip(s, demand, u, v) ==>
        phi[v] - phi[u] <= Distance(u, v); */

/*@ ghost /@ requires \valid_read(s) && ReadableFan(f) && PriceObeyed(s, g, phi);
             requires IsLattice(s) ==> LatticeChecked(s) && ConesChecked(s, f);
             terminates \true;
             assigns \nothing;
             ensures Faithful(s) && SlopesChecked(s, demand, phi, f) ==>
               NeverSteep(s, g->n, demand, phi); @/
    void never_steep(const space *s, const graph *g, const int64_t *demand, const int64_t *phi,
                     const fan *f) {
      if (s->coordinate == 0) {
        lattice_obeys(s, phi, f);
      }
      /@ assert SlopesChecked(s, demand, phi, f) ==> \forall integer u, v;
           0 <= u < g->n && 0 <= v < g->n && MayShip(s, demand, u, v) &&
           (!IsLattice(s) && IsPlace(s, u) && demand[u] < 0 ==> SenderObeys(s, demand, phi, u)) ==>
             Obeys(s, phi, u, v); @/
      /@ assert Faithful(s) && SlopesChecked(s, demand, phi, f) ==> \forall integer u, v;
           0 <= u < g->n && 0 <= v < g->n && MayShip(s, demand, u, v) ==>
             Obeys(s, phi, u, v) && phi[v] - phi[u] <= Distance(u, v); @/
    } */

/*@ axiomatic Rivals {
      predicate Faces(space *s, integer n, int64_t *demand, int64_t *phi, graph *h, vector f,
                      vector p) =
        NeverSteep(s, n, demand, phi) && Holds(p, phi, n) && IsPlan(s, n, demand, h, f);

      lemma is_long: \forall space *s, integer n, e, int64_t *demand, *phi, graph *h, vector f, p;
        (TRIGGER: Faces(s, n, demand, phi, h, f, p)) && 0 <= e < h->m && WellFormedEdge(h, e) &&
        MayShip(s, demand, h->tail[e], h->head[e]) ==> (TRIGGER: IsLong(h, f, p, e));

      lemma are_long: \forall space *s, integer n, int64_t *demand, *phi, graph *h, vector f, p;
        (TRIGGER: Faces(s, n, demand, phi, h, f, p)) ==> AreLong(h, f, p);

      lemma rival_hauls: \forall space *s, integer n, int64_t *demand, *phi, graph *h, vector f, p;
        (TRIGGER: Faces(s, n, demand, phi, h, f, p)) ==> HaulsMore(h, f, p, h->m);
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures NeverSteep(s, n, demand, phi) ==> \forall graph *h, vector f;
               IsPlan(s, n, demand, h, f) ==> Worth(demand, phi, n) <= Haul(h, f, h->m); @/
    void rivals_haul_more(const space *s, int32_t n, const int64_t *demand, const int64_t *phi) {
      vector_holds(phi, n);
      /@ assert NeverSteep(s, n, demand, phi) ==> \forall graph *h, vector f;
           IsPlan(s, n, demand, h, f) ==> Faces(s, n, demand, phi, h, f, Vector(phi, n)); @/
      dot_is_worth(demand, phi, n);
      by_parts_everywhere();
    } */

/*@ ghost void plan_theorem(const space *s, const graph *g, const int64_t *demand,
                            const int64_t *amount, const int64_t *phi, const fan *f,
                            flow_claim claim) {
      upper_bound(g, demand, amount);
      parcels_are_paid(s, g, demand, amount);
      /@ assert IsPlan(s, g->n, demand, g, Vector(amount, g->m)); @/
      never_steep(s, g, demand, phi, f);
      rivals_haul_more(s, g->n, demand, phi);
    } */
