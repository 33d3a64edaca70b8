/* The routing as the explicit matrix that the multiplicative-weights loop multiplies by. */
#ifndef PSSSP_REFERENCE_EXPLICIT_ROUTING_H
#define PSSSP_REFERENCE_EXPLICIT_ROUTING_H

#include "reference/core/mwu.h"
#include "spec/model/memory.h"

/* Sets up the loop on g, whose edges `net` holds, with all its arrays in the pool. The loop's
 * time grows with kappa squared, so this takes the tightest of several routings. */
psssp_status ref_mwu_prepare(const graph *g, network net, pool *scratch, mwu *loop, context *run);

#endif
