/* The checked flow is where mending starts. In the end only roots may have a residue, and as the
 * demands balance, they have none either. */
#include "proofs/theorems/mend.acsl"

/*@ axiomatic Opening {
      predicate Starts(graph *g, int64_t *demand, int64_t *flow, vector f) =
        Holds(f, flow, g->m) &&
        \forall integer v; 0 <= v < g->n ==> Inflow(g, f, v, g->m) == demand[v];

      lemma first_brackets: \forall graph *g, int64_t *demand, *flow, vector b, room, f, integer v;
        (TRIGGER: Starts(g, demand, flow, f)) && 0 <= v < g->n &&
        OpensVertex(g, demand, b, room, v) ==> (TRIGGER: BracketsVertex(g, b, room, f, v));

      lemma first_leaves: \forall graph *g, int64_t *demand, *flow, vector room, f, integer e;
        (TRIGGER: Starts(g, demand, flow, f)) && 0 <= e < g->m && OpensArc(g, room, e) ==>
          (TRIGGER: LeavesArc(g, flow, room, f, e));

      lemma first_mended: \forall graph *g, int64_t *demand, *flow, flow_claim claim,
                                  vector p, b, room, f;
        (TRIGGER: Starts(g, demand, flow, f)) && (TRIGGER: Opens(g, demand, b, room)) &&
        (TRIGGER: Affords(g, p, claim, 0, f)) ==> Mended(g, flow, p, claim, b, room, 0, f);
    } */

/*@ ghost void mending_opens(const graph *g, const int64_t *demand, const int64_t *flow,
                             const int64_t *phi, flow_claim claim) {
      upper_bound(g, demand, flow);
      vector_holds(flow, g->m);
      vector_holds(demand, g->n);
      /@ assert Starts(g, demand, flow, Vector(flow, g->m)); @/
      gain_is_worth(g, demand, phi);
      /@ assert Affords(g, Vector(phi, g->n), claim, 0, Vector(flow, g->m)); @/
      /@ assert \forall vector b, room; Opens(g, demand, b, room) ==>
           Mended(g, flow, Vector(phi, g->n), claim, b, room, 0, Vector(flow, g->m)); @/
    } */

/*@ axiomatic Gathering {
      // What the first e edges deliver to those of the first k vertices whose label is x.
      logic real Gathered(graph *g, vector f, vector label, real x, integer e, integer k) =
        k <= 0 ? 0 : Gathered(g, f, label, x, e, k - 1) +
                     (\nth(label, k - 1) == x ? Inflow(g, f, k - 1, e) : 0);

      lemma induct_nothing_gathered: \forall graph *g, vector f, label, real x, integer e, k;
        e <= 0 ==> Gathered(g, f, label, x, e, k) == 0;

      predicate Gathers(graph *g, vector f, vector label, real x, integer e, integer k) =
        Gathered(g, f, label, x, e + 1, k) == Gathered(g, f, label, x, e, k) +
          (0 <= g->head[e] < k && \nth(label, g->head[e]) == x ? \nth(f, e) : 0) -
          (0 <= g->tail[e] < k && \nth(label, g->tail[e]) == x ? \nth(f, e) : 0);

      lemma gathers_step: \forall graph *g, vector f, label, real x, integer e, k;
        0 <= e && (k <= 0 || Gathers(g, f, label, x, e, k - 1)) ==>
          (TRIGGER: Gathers(g, f, label, x, e, k));

      lemma induct_gathers: \forall graph *g, vector f, label, real x, integer e, k;
        0 <= e ==> Gathers(g, f, label, x, e, k);

      predicate Cancels(graph *g, vector f, vector label, real x, integer k) =
        Gathered(g, f, label, x, k, g->n) == 0;

      lemma cancels_step: \forall graph *g, vector f, label, real x, integer k;
        k <= 0 || k <= g->m && WellFormed(g) && LabelsComponents(g, label) &&
        Cancels(g, f, label, x, k - 1) && Gathers(g, f, label, x, k - 1, g->n) ==>
          (TRIGGER: Cancels(g, f, label, x, k));

      lemma induct_cancels: \forall graph *g, vector f, label, real x, integer k;
        WellFormed(g) && LabelsComponents(g, label) && k <= g->m ==> Cancels(g, f, label, x, k);

      predicate Settled(graph *g, vector b, vector f, vector label, integer v) =
        \nth(label, v) == v || Residue(g, b, f, v) == 0;

      predicate AllSettled(graph *g, vector b, vector f, vector label) =
        \forall integer v; 0 <= v < g->n ==> Settled(g, b, f, label, v);

      predicate RootHolds(graph *g, vector b, vector f, vector label, integer r, integer k) =
        Share(b, label, r, k) - Gathered(g, f, label, r, g->m, k) ==
          (0 <= r < k && \nth(label, r) == r ? Residue(g, b, f, r) : 0);

      lemma root_holds_step: \forall graph *g, vector b, f, label, integer r, k;
        k <= 0 || RootHolds(g, b, f, label, r, k - 1) && Settled(g, b, f, label, k - 1) ==>
          (TRIGGER: RootHolds(g, b, f, label, r, k));

      lemma induct_root_holds: \forall graph *g, vector b, f, label, integer r, k;
        AllSettled(g, b, f, label) && k <= g->n ==> RootHolds(g, b, f, label, r, k);

      predicate IsMet(graph *g, vector b, vector f, integer v) = Residue(g, b, f, v) == 0;

      lemma root_is_met: \forall graph *g, vector b, f, label, integer v;
        (TRIGGER: AllSettled(g, b, f, label)) && 0 <= v < g->n && Balanced(g, b) &&
        LabelsComponents(g, label) && Settled(g, b, f, label, v) &&
        RootHolds(g, b, f, label, v, g->n) && Cancels(g, f, label, v, g->m) ==>
          (TRIGGER: IsMet(g, b, f, v));

      predicate Labels(graph *g, int64_t *root, vector label) =
        WellFormed(g) && LabelsComponents(g, label) && Holds(label, root, g->n);

      predicate Ends(graph *g, int64_t *flow, int64_t *root, vector label, vector b, vector room,
                     vector f) =
        Labels(g, root, label) && Balanced(g, b) && Closes(g, flow, root, room) &&
        Brackets(g, b, room, f) && Leaves(g, flow, room, f);

      lemma last_settled: \forall graph *g, int64_t *flow, *root, vector label, b, room, f,
                                  integer v;
        (TRIGGER: Ends(g, flow, root, label, b, room, f)) && 0 <= v < g->n &&
        BracketsVertex(g, b, room, f, v) && ClosesVertex(g, root, room, v) ==>
          (TRIGGER: Settled(g, b, f, label, v));

      lemma last_forward: \forall graph *g, int64_t *flow, *root, vector label, b, room, f,
                                  integer e;
        (TRIGGER: Ends(g, flow, root, label, b, room, f)) && Directed(g) &&
        LeavesArc(g, flow, room, f, e) && ClosesArc(g, flow, room, e) ==>
          0 <= (TRIGGER: \nth(f, e));

      lemma last_delivers: \forall graph *g, int64_t *flow, *root, vector label, b, room, f,
                                   integer v;
        (TRIGGER: Ends(g, flow, root, label, b, room, f)) && IsMet(g, b, f, v) &&
        (TRIGGER: IsVertex(g, v)) ==> Inflow(g, f, v, g->m) == \nth(b, v);

      lemma all_settled: \forall graph *g, int64_t *flow, *root, vector label, b, room, f;
        (TRIGGER: Ends(g, flow, root, label, b, room, f)) ==>
          AllSettled(g, b, f, label) && Follows(g, f);

      lemma all_met: \forall graph *g, int64_t *flow, *root, vector label, b, room, f, integer v;
        (TRIGGER: Ends(g, flow, root, label, b, room, f)) && 0 <= v < g->n ==>
          (TRIGGER: IsMet(g, b, f, v));

      lemma last_meets: \forall graph *g, int64_t *flow, *root, vector label, b, room, f;
        (TRIGGER: Ends(g, flow, root, label, b, room, f)) ==> Meets(g, f, b);
    } */

/*@ ghost void mending_closes(const graph *g, const int64_t *flow, const int64_t *phi,
                              flow_claim claim, const int64_t *root) {
      vector_holds(root, g->n);
      /@ assert Labels(g, root, Vector(root, g->n)); @/
      /@ assert \forall vector b, room, f, real owed;
           Mended(g, flow, Vector(phi, g->n), claim, b, room, owed, f) && Balanced(g, b) &&
           Closes(g, flow, root, room) ==> Ends(g, flow, root, Vector(root, g->n), b, room, f); @/
      weak_duality(g, phi);
    } */
