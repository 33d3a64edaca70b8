/* Bourgain's embedding, for its own sake and for the routing. */
#ifndef PSSSP_REFERENCE_EMBED_EMBED_H
#define PSSSP_REFERENCE_EMBED_EMBED_H

#include "reference/core/bourgain.h"
#include "reference/core/contracts.acsl"

typedef struct points {
  psssp_status status; /* the rest is usable only with PSSSP_OK */
  int32_t dimensions;
  int64_t *coordinate; /* by vertex, then dimension */
} points;

/*@ predicate Points(points x, integer n) =
      x.dimensions >= 1 && \valid(x.coordinate + (0 .. n * x.dimensions - 1)); */

/* One of the paper's constants: the caller's, or the fallback for 0, brought within its range. */
/*@ requires range: least <= most;
    assigns \nothing;
    ensures range: least <= \result <= most; */
static inline int32_t chosen(int32_t constant, int32_t fallback, int32_t least, int32_t most) {
  return (int32_t)clamp(constant > 0 ? constant : fallback, least, most);
}

/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures points: \result.status == PSSSP_OK ==> Points(\result, \old(g->n));
    ensures lipschitz: \result.status == PSSSP_OK ==>
      Lipschitz(g, g->m, g->low, \result.coordinate, \result.dimensions, \result.dimensions); */
points ref_embedding_draw(const graph *g, uint64_t seed, pool *scratch, context *run);

#endif
