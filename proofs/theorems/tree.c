/* What the checks of a potential and of a tree imply about all paths. */
#include "oracle/kernel/tree.h"
#include "proofs/theorems/basics.acsl"

/*@ axiomatic PotentialAlongPaths {
      predicate StaysBelow(graph *g, int64_t *phi, integer s, integer k) =
        \forall integer v, real length; Hops(g, \null, s, v, length, k) ==>
          phi[v] != LENGTH_INFINITE && phi[v] <= length;

      lemma hop_rises: \forall graph *g, int64_t *phi, integer e, u, v;
        (TRIGGER: FeasibleChecked(g, phi)) && (TRIGGER: Joins(g, e, u, v)) &&
        phi[u] != LENGTH_INFINITE && WithinLow(g, phi, e) ==>
          phi[v] != LENGTH_INFINITE && phi[v] <= phi[u] + Weight(g, e);

      lemma stays_below_step: \forall graph *g, int64_t *phi, integer s, k;
        FeasibleChecked(g, phi) && phi[s] == 0 && (k <= 0 || StaysBelow(g, phi, s, k - 1)) ==>
          (TRIGGER: StaysBelow(g, phi, s, k));

      lemma induct_stays_below: \forall graph *g, int64_t *phi, integer s, k;
        FeasibleChecked(g, phi) && phi[s] == 0 ==> StaysBelow(g, phi, s, k);
    } */

/*@ ghost void feasible_theorem(const graph *g, const int64_t *phi) {
      /@ assert \forall integer e; 0 <= e < g->m ==>
           WithinLow(g, phi, e) && g->low[e] <= Weight(g, e); @/
    } */

/*@ ghost void potential_theorem(const graph *g, const tree_answer *t) {
      feasible_theorem(g, t->potential);
      /@ assert \forall integer s, v, k, real length;
           IsSource(t, s) && Hops(g, \null, s, v, length, k) ==>
             StaysBelow(g, t->potential, s, k); @/
    } */

/*@ axiomatic ReachAlongPaths {
      predicate StaysReached(graph *g, tree_answer *t, integer s, integer k) =
        \forall integer v, real length; Hops(g, \null, s, v, length, k) ==>
          IsVertex(g, v) && Reached(t, v);

      lemma hop_reaches: \forall graph *g, tree_answer *t, integer e, u, v;
        (TRIGGER: PathsChecked(g, t)) && (TRIGGER: Joins(g, e, u, v)) && StaysWithin(g, t, e) &&
        Reached(t, u) ==> IsVertex(g, v) && Reached(t, v);

      lemma stays_reached_step: \forall graph *g, tree_answer *t, integer s, k;
        PathsChecked(g, t) && IsSource(t, s) && (k <= 0 || StaysReached(g, t, s, k - 1)) ==>
          (TRIGGER: StaysReached(g, t, s, k));

      lemma induct_stays_reached: \forall graph *g, tree_answer *t, integer s, k;
        PathsChecked(g, t) && IsSource(t, s) ==> StaysReached(g, t, s, k);
    } */

/*@ ghost /@ requires PathsChecked(g, t);
             terminates \true;
             assigns \nothing;
             ensures \forall integer s, v, real length;
               IsSource(t, s) && Path(g, \null, s, v, length) ==>
                 IsVertex(g, v) && Reached(t, v); @/
    void paths_stay_reached(const graph *g, const tree_answer *t) {
      /@ assert \forall integer s, v, k, real length;
           IsSource(t, s) && Hops(g, \null, s, v, length, k) ==> StaysReached(g, t, s, k); @/
    } */

/*@ predicate Attained(graph *g, tree_answer *t, integer v) =
      NearSources(g, t, v, t->distance[v]); */

/*@ ghost /@ requires WellFormed(g);
             terminates \true;
             assigns \nothing;
             ensures root: \forall integer v; IsRoot(t, v) ==> Attained(g, t, v);
             ensures child: \forall integer v, e;
               HangsBy(g, t, v, e) && Attained(g, t, t->parent[v]) &&
               g->high[e] != LENGTH_INFINITE ==> Attained(g, t, v); @/
    void tree_grows(const graph *g, const tree_answer *t) {
      distance_laws(g, 0);
      /@ assert \forall integer v; IsRoot(t, v) ==> Near(g, \null, v, v, t->distance[v]); @/
      /@ assert \forall integer v, e; HangsBy(g, t, v, e) ==>
           Near(g, \null, t->parent[v], v, Weight(g, e)); @/
      /@ assert \forall integer s, v, e;
           HangsBy(g, t, v, e) && g->high[e] != LENGTH_INFINITE &&
           Near(g, \null, s, t->parent[v], t->distance[t->parent[v]]) ==>
             Near(g, \null, s, v, t->distance[v]); @/
    } */

/*@ ghost void paths_theorem(const graph *g, const tree_answer *t) {
      tree_grows(g, t);
      /@ assert \forall integer v, e; HangsBy(g, t, v, e) ==>
           IsVertex(g, v) && IsVertex(g, t->parent[v]) && 0 <= g->high[e]; @/
      /@ assert \forall integer v, e; Reached(t, v) && HangsBy(g, t, v, e) ==>
           Reached(t, t->parent[v]) && g->high[e] != LENGTH_INFINITE; @/
      /@ loop invariant \forall integer v;
           IsVertex(g, v) && Reached(t, v) && t->depth[v] <= k ==> Attained(g, t, v);
         loop assigns k;
         loop variant INT32_MAX - k; @/
      for (int32_t k = 0; k < INT32_MAX; k++) {}
      paths_stay_reached(g, t);
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \forall integer v, real a, b;
               NearSources(g, t, v, a) && a <= b ==> NearSources(g, t, v, b); @/
    void bounds_weaken(const graph *g, const tree_answer *t) {
      /@ assert \forall integer s, v, real a, b;
           Near(g, \null, s, v, a) && a <= b ==> Near(g, \null, s, v, b); @/
    } */

/*@ ghost void tree_theorem(const graph *g, const tree_answer *t, ratio gap) {
      if (gap.denominator > 0) {
        potential_theorem(g, t);
        paths_theorem(g, t);
        paths_stay_reached(g, t);
        /@ assert \forall integer v; IsVertex(g, v) ==> GapChecked(t, gap, v); @/
        /@ assert \forall integer s, v, real length;
             IsSource(t, s) && Path(g, \null, s, v, length) ==>
               Below(t->distance[v], 1 + Factor(gap), length); @/
        /@ assert ApproximateDistances(g, t, 1 + Factor(gap)); @/
        /@ assert gap.numerator == 0 ==> BoundsFromBelow(g, t, t->distance); @/
        /@ assert \forall integer v; IsVertex(g, v) && t->potential[v] != LENGTH_INFINITE ==>
             NearSources(g, t, v, t->distance[v]) &&
             t->distance[v] <= (1 + Factor(gap)) * t->potential[v]; @/
        bounds_weaken(g, t);
        /@ assert ApproximateSPotential(g, t, 1 + Factor(gap)); @/
      }
    } */
