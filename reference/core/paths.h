/* Shortest paths from a set of sources, and the theorem that they are exact. */
#ifndef PSSSP_REFERENCE_PATHS_H
#define PSSSP_REFERENCE_PATHS_H

#include "oracle/kernel/instance.h"
#include "reference/core/labels.h"
#include "spec/acsl/potential.acsl"

/*@ // distance[v] <= d(S, v).
    predicate AtMostDistance(graph *g, tree_answer *t, uint64_t *distance) =
      \forall integer u, v, real length; IsSource(t, u) && Path(g, \null, u, v, length) ==>
        distance[v] <= length;

    // d(S, v) <= distance[v], where that is finite.
    predicate AtLeastDistance(graph *g, tree_answer *t, uint64_t *distance) =
      \forall integer v; IsVertex(g, v) && distance[v] != LENGTH_INFINITE ==>
        NearSources(g, t, v, distance[v]);

    predicate Solved(graph *g, search s, tree_answer *t) =
      WellFormed(g) && SourcesAreVertices(g, t) && Arcs(s.net) && Holds(s.net, g) &&
      HeapArrays(s.queue) && s.queue.n == g->n && s.one_way == g->directed &&
      StartsAt(s, t->sources, t->source_count) &&
      NotNegative(s.length, g->m) && Finished(s); */

/*@ ghost /@ requires Solved(g, s, t);
             terminates \true;
             assigns \nothing;
             ensures Copied(s.length, g->low, g->m) ==> AtMostDistance(g, t, s.queue.distance);
             ensures Copied(s.length, g->high, g->m) ==> AtLeastDistance(g, t, s.queue.distance); @/
    void dijkstra_theorem(const graph *g, search s, const tree_answer *t); */

/* Searches from the tree's sources, by g's high weights or by its low ones. Where the two are the
 * same array, both bounds hold, so the result is the distance, capped at LENGTH_INFINITE. */
/*@ requires graph: Search(s) && ReadableGraph(g) && WellFormed(g) && Holds(s.net, g);
    requires sources: ReadableSources(tree) && tree->source_count >= 0 &&
                      SourcesAreVertices(g, tree);
    requires apart: Apart(s, &g->m, 1) && Apart(s, g->low, s.net.m) && Apart(s, g->high, s.net.m);
    terminates \true;
    assigns ALL_OF(s);
    ensures forest: Forest(s);
    ensures at_most: !by_high || g->low == g->high ==> AtMostDistance(g, tree, s.queue.distance);
    ensures at_least: by_high || g->low == g->high ==> AtLeastDistance(g, tree, s.queue.distance);
 */
void ref_shortest_paths(const graph *g, search s, bool by_high, const tree_answer *tree);

/* The parents that the search found. */
/*@ requires forest: Search(s) && Forest(s) && \valid(parent + (0 .. s.net.n - 1));
    terminates \true;
    assigns parent[0 .. s.net.n - 1]; */
void ref_copy_parents(search s, int32_t *parent);

#endif
