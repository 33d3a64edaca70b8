/* The routing as the explicit matrix that the multiplicative-weights loop multiplies by. */
#ifndef PSSSP_REFERENCE_EXPLICIT_ROUTING_H
#define PSSSP_REFERENCE_EXPLICIT_ROUTING_H

#include "reference/contracts.acsl"
#include "reference/core/mwu.h"
#include "spec/model/memory.h"

/* Sets up the loop on g, whose edges `net` holds, with all its arrays in the pool. The loop's
 * time grows with kappa squared, so this takes the tightest of several routings. */
/*@ requires instance: Instance(g, run) && Arcs(net) && Holds(net, g);
    requires outputs: \valid(scratch) && \valid(loop);
    ensures loop: \result == PSSSP_OK ==> Loop(*loop) && loop->kappa >= 1; */
psssp_status ref_mwu_prepare(const graph *g, network net, pool *scratch, mwu *loop, context *run);

#endif
