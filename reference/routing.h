/* The oblivious routing, for its own sake and for the multiplicative-weights loop. */
#ifndef PSSSP_REFERENCE_ROUTING_H
#define PSSSP_REFERENCE_ROUTING_H

#include "reference/contracts.acsl"

/* Fills in a routing for the components of g's finite edges, with weights in g's unit.
 * The caller frees its arrays whatever happens. */
/*@ requires instance: Instance(g, run) && \valid(routing) && routing->rows == 0;
    ensures rows: \result == PSSSP_OK ==> Rows(routing) && routing->rows >= g->n; */
psssp_status ref_routing_draw(const graph *g, uint64_t seed, routing_answer *routing, context *run);

#endif
