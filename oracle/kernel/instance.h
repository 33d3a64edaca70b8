/* The ranges of a graph and of its sources, which every other check relies on. */
#ifndef PSSSP_KERNEL_INSTANCE_H
#define PSSSP_KERNEL_INSTANCE_H

#include "oracle/kernel/verdict.h"
#include "spec/acsl/graph.acsl"
#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

/*@ predicate ReadableSources(tree_answer *t) =
      \valid_read(t) && \valid_read(t->sources + (0 .. t->source_count - 1));

    predicate SourcesAreVertices(graph *g, tree_answer *t) =
      \forall integer i; 0 <= i < t->source_count ==> IsVertex(g, t->sources[i]); */

/*@ requires graph: ReadableGraph(g);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> WellFormed(g); */
verdict kernel_check_graph(const graph *g);

/* The same, for the answers that take a distance to be the same both ways. */
/*@ requires graph: ReadableGraph(g);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> WellFormed(g) && !Directed(g); */
verdict kernel_check_undirected(const graph *g);

/*@ requires readable: \valid_read(g) && ReadableSources(tree);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==>
      0 <= tree->source_count && SourcesAreVertices(g, tree); */
verdict kernel_check_sources(const graph *g, const tree_answer *tree);

#endif
