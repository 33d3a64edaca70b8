/* Shortest-path trees: parents bound distances from above, and a potential from below. */
#ifndef PSSSP_KERNEL_TREE_H
#define PSSSP_KERNEL_TREE_H

#include "oracle/kernel/potential.h"
#include "oracle/kernel/wide.h"
#include "spec/acsl/tree.acsl"

/*@ predicate ReadablePaths(graph *g, tree_answer *t) =
      ReadableGraph(g) && ReadableSources(t) && \valid_read(t->distance + (0 .. g->n - 1)) &&
      \valid_read(t->parent + (0 .. g->n - 1)) && \valid_read(t->depth + (0 .. g->n - 1));

    predicate StaysWithin(graph *g, tree_answer *t, integer e) =
      (Reached(t, g->tail[e]) ==> Reached(t, g->head[e])) &&
      (Reached(t, g->head[e]) ==> Reached(t, g->tail[e]) || Directed(g));

    predicate PathsChecked(graph *g, tree_answer *t) =
      WellFormed(g) && SourcesAreVertices(g, t) && Tree(g, t) &&
      (\forall integer i; 0 <= i < t->source_count ==> t->distance[t->sources[i]] == 0) &&
      \forall integer e; 0 <= e < g->m ==> StaysWithin(g, t, e);

    predicate GapChecked(tree_answer *t, ratio gap, integer v) =
      (Reached(t, v) <==> t->potential[v] != LENGTH_INFINITE) &&
      WithinGap(t->distance[v], gap, t->potential[v]);

    predicate TreeChecked(graph *g, tree_answer *t, ratio gap) =
      PathsChecked(g, t) && PotentialChecked(g, t) &&
      \forall integer v; IsVertex(g, v) ==> GapChecked(t, gap, v);

    predicate TreePromise(graph *g, tree_answer *t, ratio gap) =
      gap.denominator > 0 ==>
        ApproximateDistances(g, t, 1 + Factor(gap)) &&
        ApproximateSPotential(g, t, 1 + Factor(gap)) &&
        (gap.numerator == 0 ==> ExactDistances(g, t)); */

/*@ ghost /@ requires PathsChecked(g, t);
             terminates \true;
             assigns \nothing;
             ensures BoundsFromAbove(g, t); @/
    void paths_theorem(const graph *g, const tree_answer *t); */

/*@ ghost /@ requires \valid_read(t) && TreeChecked(g, t, gap);
             terminates \true;
             assigns \nothing;
             ensures TreePromise(g, t, gap); @/
    void tree_theorem(const graph *g, const tree_answer *t, ratio gap); */

/* Accepts if each finite distance bounds a path from a source, and no path reaches the other
 * vertices. Does not read tree->potential. scratch has a byte for each vertex. */
/*@ requires readable: ReadablePaths(g, tree);
    requires scratch: \valid(scratch + (0 .. g->n - 1));
    terminates \true;
    assigns scratch[0 .. g->n - 1];
    ensures checked: Accepted(\result) ==> PathsChecked(g, tree);
    ensures theorem: Accepted(\result) ==> BoundsFromAbove(g, tree); */
verdict kernel_check_paths(const graph *g, const tree_answer *tree, uint8_t *scratch);

/* Accepts if the paths and the potential pass, and distance <= (1 + gap) potential at each
 * vertex reached. A gap of 0/1 claims exact distances. scratch has a byte for each vertex. */
/*@ requires readable: ReadablePaths(g, tree);
    requires potential: \valid_read(tree->potential + (0 .. g->n - 1));
    requires scratch: \valid(scratch + (0 .. g->n - 1));
    terminates \true;
    assigns scratch[0 .. g->n - 1];
    ensures checked: Accepted(\result) ==> TreeChecked(g, tree, gap);
    ensures bounds: Accepted(\result) ==>
      BoundsFromAbove(g, tree) && BoundsFromBelow(g, tree, tree->potential);
    ensures theorem: Accepted(\result) ==> TreePromise(g, tree, gap);
    ensures exact: Accepted(\result) ==>
      gap.numerator == 0 && gap.denominator > 0 ==> ExactDistances(g, tree); */
verdict kernel_check_tree(const graph *g, const tree_answer *tree, ratio gap, uint8_t *scratch);

#endif
