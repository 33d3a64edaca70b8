/* No edge adds to what a cut has received, so no flow meets a need there. */
#include "oracle/kernel/cut.h"
#include "proofs/theorems/duality.acsl"

/*@ axiomatic Cuts {
      // What the first e edges deliver to those of the first k vertices that are in the cut.
      logic real Entered(graph *g, vector f, uint8_t *cut, integer e, integer k) =
        k <= 0 ? 0 : Entered(g, f, cut, e, k - 1) + (cut[k - 1] != 0 ? Inflow(g, f, k - 1, e) : 0);

      lemma induct_nothing_entered: \forall graph *g, vector f, uint8_t *cut, integer e, k;
        e <= 0 ==> Entered(g, f, cut, e, k) == 0;

      predicate Enters(graph *g, vector f, uint8_t *cut, integer e, integer k) =
        Entered(g, f, cut, e + 1, k) == Entered(g, f, cut, e, k) +
          (0 <= g->head[e] < k && cut[g->head[e]] != 0 ? \nth(f, e) : 0) -
          (0 <= g->tail[e] < k && cut[g->tail[e]] != 0 ? \nth(f, e) : 0);

      lemma enters_step: \forall graph *g, vector f, uint8_t *cut, integer e, k;
        0 <= e && (k <= 0 || Enters(g, f, cut, e, k - 1)) ==> (TRIGGER: Enters(g, f, cut, e, k));

      lemma induct_enters: \forall graph *g, vector f, uint8_t *cut, integer e, k;
        0 <= e ==> Enters(g, f, cut, e, k);

      predicate IsShut(graph *g, vector f, uint8_t *cut, integer k) =
        Entered(g, f, cut, k, g->n) <= 0;

      lemma shut_step: \forall graph *g, vector f, uint8_t *cut, integer k;
        k <= 0 || k <= g->m && Follows(g, f) && WellFormedEdge(g, k - 1) &&
        StaysOut(g, cut, k - 1) && IsShut(g, f, cut, k - 1) && Enters(g, f, cut, k - 1, g->n) ==>
          (TRIGGER: IsShut(g, f, cut, k));

      lemma induct_shut: \forall graph *g, vector f, int64_t *demand, uint8_t *cut, integer k;
        CutChecked(g, demand, cut) && Follows(g, f) && k <= g->m ==> IsShut(g, f, cut, k);

      lemma induct_entered_is_need:
        \forall graph *g, vector f, b, int64_t *demand, uint8_t *cut, integer k;
        Meets(g, f, b) && Holds(b, demand, g->n) && k <= g->n ==>
          Entered(g, f, cut, g->m, k) == Need(demand, cut, k);
    } */

/*@ ghost void cut_theorem(const graph *g, const int64_t *demand, const uint8_t *cut) {
      /@ assert \forall vector f; Follows(g, f) ==> IsShut(g, f, cut, g->m); @/
      vector_holds(demand, g->n);
      /@ assert \forall vector f; Meets(g, f, Vector(demand, g->n)) ==>
           Entered(g, f, cut, g->m, g->n) == Need(demand, cut, g->n); @/
    } */
