/* l1-embeddings: the edges settle the expansion, and a tree from each source the contraction. */
#ifndef PSSSP_KERNEL_EMBEDDING_H
#define PSSSP_KERNEL_EMBEDDING_H

#include "oracle/kernel/tree.h"
#include "spec/acsl/stretch.acsl"

/*@ predicate ReadablePoints(graph *g, embedding_answer *x) =
      \valid_read(g) && \valid_read(x) &&
      \valid_read(x->coordinate + (0 .. g->n * x->dimensions - 1));

    predicate EdgeExpansion(graph *g, embedding_answer *x, ratio expansion, integer e) =
      Within(Apart(x, g->tail[e], g->head[e]), expansion, g->low[e]);

    predicate ExpansionChecked(graph *g, embedding_answer *x, ratio expansion) =
      WellFormed(g) && \forall integer e; 0 <= e < g->m ==> EdgeExpansion(g, x, expansion, e);

    predicate PairContraction(embedding_answer *x, ratio contraction, tree_answer *t, integer v) =
      Reached(t, v) ==> Within(t->distance[v], contraction, Apart(x, t->sources[0], v));

    predicate ContractionChecked(graph *g, embedding_answer *x, ratio contraction, tree_answer *t,
                                 integer first) =
      t->source_count == 1 && 0 <= first && PathsChecked(g, t) &&
      \forall integer v; first <= v < g->n ==> PairContraction(x, contraction, t, v);

    predicate ContractionFrom(graph *g, embedding_answer *x, integer s, integer first, real alpha) =
      \forall integer v; first <= v < g->n ==> Contraction(g, x, s, v, alpha); */

/*@ ghost /@ requires ExpansionChecked(g, x, expansion);
             terminates \true;
             assigns \nothing;
             ensures expansion.denominator > 0 ==> Expansion(g, x, Factor(expansion)); @/
    void expansion_theorem(const graph *g, const embedding_answer *x, ratio expansion); */

/*@ ghost /@ requires \valid_read(g) && ContractionChecked(g, x, contraction, t, first);
             terminates \true;
             assigns \nothing;
             ensures contraction.denominator > 0 ==>
               ContractionFrom(g, x, t->sources[0], first, Factor(contraction)); @/
    void contraction_theorem(const graph *g, const embedding_answer *x, ratio contraction,
                             const tree_answer *t, int32_t first); */

/* Accepts if the ends of each edge e are at most expansion * low[e] apart in l1. */
/*@ requires readable: ReadableGraph(g) && ReadablePoints(g, embedding);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> ExpansionChecked(g, embedding, expansion);
    ensures theorem: Accepted(\result) && expansion.denominator > 0 ==>
      Expansion(g, embedding, Factor(expansion)); */
verdict kernel_check_expansion(const graph *g, const embedding_answer *embedding, ratio expansion);

/* Accepts if the tree has one source s and passes kernel_check_paths, and each vertex v from
 * first on that it reaches has distance[v] <= contraction * |x_s - x_v|_1. With first = s for
 * each s, the calls cover each pair once. scratch has a byte for each vertex. */
/*@ requires readable: ReadablePaths(g, tree) && ReadablePoints(g, embedding);
    requires scratch: \valid(scratch + (0 .. g->n - 1));
    terminates \true;
    assigns scratch[0 .. g->n - 1];
    ensures checked: Accepted(\result) ==>
      ContractionChecked(g, embedding, contraction, tree, first);
    ensures theorem: Accepted(\result) && contraction.denominator > 0 ==>
      ContractionFrom(g, embedding, tree->sources[0], first, Factor(contraction)); */
verdict kernel_check_contraction(const graph *g, const embedding_answer *embedding,
                                 ratio contraction, const tree_answer *tree, int32_t first,
                                 uint8_t *scratch);

#endif
