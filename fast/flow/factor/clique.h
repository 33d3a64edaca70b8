/* Replacing the clique of an eliminated vertex by a few random edges with the same expectation
 * (Kyng and Sachdeva, "Approximate Gaussian Elimination for Laplacians").
 *
 * Each neighbour, lightest first, is joined to heavier ones drawn by weight. Two stratified draws
 * in place of one add a third to the factor, and cut its worst eigenvalue from over 5 to about 2.5.
 * The second draw is skipped where the choice hardly matters: in long rows, and for a neighbour
 * much lighter than those it may be joined to. */
#ifndef PSSSP_FAST_FLOW_FACTOR_CLIQUE_H
#define PSSSP_FAST_FLOW_FACTOR_CLIQUE_H

#include "fast/flow/factor/multigraph.h"

typedef struct clique_sampler {
  uint64_t state; /* of the random stream */
  bool twice;     /* false: one draw each, so that the number of edges cannot grow */
  float *heavier; /* scratch, as long as the longest row */
} clique_sampler;

/* For `count` vertices that each have `length` neighbours, which start at neighbours[start[i]]:
 * writes their rows, one after another, and appends at most 2 * length edges for each. */
void cliques_sample(clique_sampler *sampler, const entry *neighbours, const int32_t *start,
                    int32_t count, int32_t length, entry *rows, edge_list *edges);

#endif
