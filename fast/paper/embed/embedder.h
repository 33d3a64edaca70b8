/* How the stages below the recursion ask it for an embedding. */
#ifndef PSSSP_FAST_PAPER_EMBED_EMBEDDER_H
#define PSSSP_FAST_PAPER_EMBED_EMBEDDER_H

#include "fast/paper/embed/projection.h"
#include "fast/paper/trace/constants.h"
#include "spec/graph/graph.h"

/* Embeds a graph of positive weights. */
typedef psssp_status (*embedder)(const graph *g, purpose use, uint64_t seed, embedding *x,
                                 pool *arrays, context *run);

#endif
