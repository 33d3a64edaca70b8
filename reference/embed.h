/* Bourgain's embedding, for its own sake and for the routing. */
#ifndef PSSSP_REFERENCE_EMBED_H
#define PSSSP_REFERENCE_EMBED_H

#include "spec/model/answer.h"
#include "spec/model/context.h"
#include "spec/model/graph.h"

/* Sets the dimensions and the coordinates, which are NULL on failure. */
psssp_status ref_embedding_draw(const graph *g, uint64_t seed, embedding_answer *embedding,
                                context *run);

#endif
