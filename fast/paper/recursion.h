/* The step that closes the paper's cycle: an embedding from shortest paths on much smaller graphs.
 *
 *   shortest paths -> transshipment -> routing -> embedding -> spanner -> core -> shortest paths */
#ifndef PSSSP_FAST_PAPER_RECURSION_H
#define PSSSP_FAST_PAPER_RECURSION_H

#include "fast/paper/embed/embedder.h"

/* The embedder. Under --method paper the potentials come from recursive
 * calls on the core of an ultra-spanner, and under auto from exact stepping. */
psssp_status embed_graph(const exact_search *search, const graph *g, purpose use, uint64_t seed,
                         embedding *x, pool *arrays, context *run);

#endif
