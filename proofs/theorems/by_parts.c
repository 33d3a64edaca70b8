/* The proof of summation by parts, by exchanging the sums over edges and vertices. */
#include "proofs/theorems/by_parts.acsl"

/*@ axiomatic ByParts {
      // What the first e edges deliver to the first k vertices, priced by phi.
      logic real Priced(graph *g, vector f, vector phi, integer e, integer k) =
        k <= 0 ? 0 : Priced(g, f, phi, e, k - 1) + Times(Inflow(g, f, k - 1, e), \nth(phi, k - 1));

      predicate Distributes(real a, real b, real c, real p) =
        a == b + c ==> Times(a, p) == Times(b, p) + Times(c, p);

      lemma distributes: \forall real a, b, c, p; Distributes(a, b, c, p);

      lemma times_inflow: \forall graph *g, vector f, integer v, d, e, real p;
        \let before = (TRIGGER: Inflow(g, f, v, d)); \let after = Inflow(g, f, v, e);
        0 <= d && e == d + 1 &&
        Distributes(after, before, \nth(f, d), p) && Distributes(before, after, \nth(f, d), p) ==>
          (TRIGGER: Times(after, p)) == Times(before, p) +
            (g->head[d] == v ? Times(\nth(f, d), p) : 0) -
            (g->tail[d] == v ? Times(\nth(f, d), p) : 0);

      lemma times_rise: \forall graph *g, vector phi, integer e, real f;
        (TRIGGER: Times(f, Rise(g, phi, e))) ==
          Times(f, \nth(phi, g->head[e])) - Times(f, \nth(phi, g->tail[e]));

      lemma induct_no_edges: \forall graph *g, vector f, phi, integer e, k;
        e <= 0 ==> Priced(g, f, phi, e, k) == 0;

      lemma induct_one_more_edge: \forall graph *g, vector f, phi, integer d, e, k;
        0 <= d && e == d + 1 ==>
          (TRIGGER: Priced(g, f, phi, e, k)) == (TRIGGER: Priced(g, f, phi, d, k)) +
            (0 <= g->head[d] < k ? Times(\nth(f, d), \nth(phi, g->head[d])) : 0) -
            (0 <= g->tail[d] < k ? Times(\nth(f, d), \nth(phi, g->tail[d])) : 0);

      lemma induct_priced_is_gain: \forall graph *g, vector f, phi, integer k;
        WellFormed(g) && k <= g->m ==> Priced(g, f, phi, k, g->n) == (TRIGGER: Gain(g, f, phi, k));

      lemma induct_priced_is_dot: \forall graph *g, vector f, b, phi, integer k;
        (TRIGGER: Meets(g, f, b)) && k <= g->n ==>
          Priced(g, f, phi, g->m, k) == (TRIGGER: Dot(b, phi, k));
    } */

/*@ ghost void by_parts_everywhere(void) {
      /@ assert \forall graph *g, vector f, phi; WellFormed(g) ==>
           Priced(g, f, phi, g->m, g->n) == Gain(g, f, phi, g->m); @/
    } */

/*@ ghost void by_parts(const graph *g) { by_parts_everywhere(); } */
