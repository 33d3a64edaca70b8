/* The routing as the explicit matrix that the multiplicative-weights loop multiplies by. */
#ifndef PSSSP_REFERENCE_FLOW_EXPLICIT_ROUTING_H
#define PSSSP_REFERENCE_FLOW_EXPLICIT_ROUTING_H

#include "reference/core/contracts.acsl"
#include "reference/core/mwu.h"

typedef struct prepared {
  psssp_status status; /* the rest is usable only with PSSSP_OK */
  mwu p;
} prepared;

/* Sets up the loop on g, whose edges `net` holds. The loop's time grows with kappa squared, so
 * this takes the tightest of several routings. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    requires network: Arcs(net) && net.n == g->n && net.m == g->m &&
                      SERIAL(net.origin) <= ref_newest;
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures ready: \result.status == PSSSP_OK ==> Loop(\result.p) && \result.p.net == net;
    check ensures stated: \result.status == PSSSP_OK ==> \result.p.kappa >= 1; */
prepared ref_mwu_prepare(const graph *g, network net, pool *scratch, context *run);

#endif
