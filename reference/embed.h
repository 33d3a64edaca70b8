/* Bourgain's embedding, for its own sake and for the routing. */
#ifndef PSSSP_REFERENCE_EMBED_H
#define PSSSP_REFERENCE_EMBED_H

#include "reference/contracts.acsl"
#include "reference/core/bourgain.h"

/* Sets the dimensions and the coordinates, which are NULL on failure. */
/*@ requires instance: Instance(g, run) && \valid(embedding);
    ensures lipschitz: \result == PSSSP_OK ==>
      Lipschitz(g, g->m, g->low, embedding->coordinate, embedding->dimensions,
                embedding->dimensions); */
psssp_status ref_embedding_draw(const graph *g, uint64_t seed, embedding_answer *embedding,
                                context *run);

#endif
