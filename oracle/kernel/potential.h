/* Potentials, which bound distances and costs from below. */
#ifndef PSSSP_KERNEL_POTENTIAL_H
#define PSSSP_KERNEL_POTENTIAL_H

#include "oracle/kernel/instance.h"
#include "spec/acsl/potential.acsl"

/*@ predicate PotentialInRange(integer value) =
      -LENGTH_LIMIT <= value <= LENGTH_LIMIT || value == LENGTH_INFINITE;

    predicate WithinLow(graph *g, int64_t *phi, integer e) =
      phi[g->head[e]] - phi[g->tail[e]] <= g->low[e] &&
      (Directed(g) || phi[g->tail[e]] - phi[g->head[e]] <= g->low[e]);

    predicate FeasibleChecked(graph *g, int64_t *phi) =
      WellFormed(g) && (\forall integer v; IsVertex(g, v) ==> PotentialInRange(phi[v])) &&
      \forall integer e; 0 <= e < g->m ==> WithinLow(g, phi, e);

    predicate PotentialChecked(graph *g, tree_answer *t) =
      FeasibleChecked(g, t->potential) && SourcesAreVertices(g, t) &&
      \forall integer i; 0 <= i < t->source_count ==> t->potential[t->sources[i]] == 0; */

/*@ ghost /@ requires FeasibleChecked(g, phi);
             terminates \true;
             assigns \nothing;
             ensures FeasiblePotential(g, phi); @/
    void feasible_theorem(const graph *g, const int64_t *phi); */

/*@ ghost /@ requires \valid_read(t) && PotentialChecked(g, t);
             terminates \true;
             assigns \nothing;
             ensures SPotential(g, t) && BoundsFromBelow(g, t, t->potential); @/
    void potential_theorem(const graph *g, const tree_answer *t); */

/* Accepts if the potential rises by at most low[e] each way that an edge e leads. Each value is
 * within LENGTH_LIMIT or is LENGTH_INFINITE, and no edge leads from the former to the latter. */
/*@ requires readable: ReadableGraph(g) && \valid_read(potential + (0 .. g->n - 1));
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> FeasibleChecked(g, potential);
    ensures theorem: Accepted(\result) ==> FeasiblePotential(g, potential); */
verdict kernel_check_feasible(const graph *g, const int64_t *potential);

/* Accepts if tree->potential is feasible and 0 at tree->sources. Reads no other array. */
/*@ requires readable: ReadableGraph(g) && ReadableSources(tree);
    requires potential: \valid_read(tree->potential + (0 .. g->n - 1));
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> PotentialChecked(g, tree);
    ensures theorem: Accepted(\result) ==>
      SPotential(g, tree) && BoundsFromBelow(g, tree, tree->potential); */
verdict kernel_check_potential(const graph *g, const tree_answer *tree);

#endif
