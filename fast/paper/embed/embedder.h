/* How the stages below the recursion ask it for an embedding. */
#ifndef PSSSP_FAST_PAPER_EMBED_EMBEDDER_H
#define PSSSP_FAST_PAPER_EMBED_EMBEDDER_H

#include "fast/graph/search.h"
#include "fast/paper/embed/projection.h"
#include "fast/paper/trace/constants.h"

typedef struct embedder {
  const exact_search *search; /* to be passed to embed, for its base case */
  /* Embeds a graph of positive weights. */
  psssp_status (*embed)(const exact_search *search, const graph *g, purpose use, uint64_t seed,
                        embedding *x, pool *arrays, context *run);
} embedder;

#endif
