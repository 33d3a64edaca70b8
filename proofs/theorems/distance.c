/* Paths grow an edge at a time, so they can be joined end to end. */
#include "proofs/theorems/basics.acsl"

/*@ axiomatic Joining {
      predicate Extends(graph *g, uint8_t *kept, integer u, integer x, real a, integer j,
                        integer k) =
        \forall integer v, real b; Hops(g, kept, x, v, b, k) ==> Hops(g, kept, u, v, a + b, j + k);

      lemma extends_step: \forall graph *g, uint8_t *kept, integer u, x, j, k, real a;
        Hops(g, kept, u, x, a, j) && (k <= 0 || Extends(g, kept, u, x, a, j, k - 1)) ==>
          (TRIGGER: Extends(g, kept, u, x, a, j, k));

      lemma induct_extends: \forall graph *g, uint8_t *kept, integer u, x, j, k, real a;
        Hops(g, kept, u, x, a, j) ==> Extends(g, kept, u, x, a, j, k);

      lemma extended: \forall graph *g, uint8_t *kept, integer u, x, v, j, k, real a, b, c;
        (TRIGGER: Hops(g, kept, u, x, a, j)) && (TRIGGER: Hops(g, kept, x, v, b, k)) &&
        a + b <= c && Extends(g, kept, u, x, a, j, k) &&
        (Hops(g, kept, u, v, a + b, j + k) ==> Path(g, kept, u, v, a + b)) ==>
          (TRIGGER: Near(g, kept, u, v, c));
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \forall integer u, x, v, real a, b, c;
               Path(g, kept, u, x, a) && Path(g, kept, x, v, b) && a + b <= c ==>
                 Near(g, kept, u, v, c); @/
    void paths_join(const graph *g, const uint8_t *kept) {
      /@ assert \forall integer u; Extends(g, kept, u, u, 0, 0, 0); @/
    } */

/*@ axiomatic ShortPaths {
      predicate Stays(graph *g, uint8_t *kept, integer u) =
        Hops(g, kept, u, u, 0, 0) ==> Path(g, kept, u, u, 0);

      lemma no_hop: \forall graph *g, uint8_t *kept, integer u, real c;
        0 <= c && Stays(g, kept, u) ==> (TRIGGER: Near(g, kept, u, u, c));

      lemma one_hop: \forall graph *g, uint8_t *kept, integer e, u, v, real c;
        (TRIGGER: Joins(g, e, u, v)) && Keeps(kept, e) && Weight(g, e) <= c &&
        Hops(g, kept, u, u, 0, 0) &&
        (Hops(g, kept, u, v, Weight(g, e), 1) ==> Path(g, kept, u, v, Weight(g, e))) ==>
          (TRIGGER: Near(g, kept, u, v, c));
    } */

/*@ ghost void distance_laws(const graph *g, const uint8_t *kept) {
      /@ assert \forall integer u; Stays(g, kept, u); @/
      paths_join(g, kept);
    } */
