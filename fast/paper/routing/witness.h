/* The certificate of a routing: its rows with their weights, and the walks that justify them.
 *
 * A row weighs the mean graph distance to its successors, so |Rb| is the cost of a real flow. The
 * walks come from shortest-path trees that stay inside the cells. */
#ifndef PSSSP_FAST_PAPER_ROUTING_WITNESS_H
#define PSSSP_FAST_PAPER_ROUTING_WITNESS_H

#include "fast/paper/routing/routing.h"

/* Fills in the arrays of the answer, which the caller frees whatever happens. A certificate is no
 * part of the algorithm, so the trace does not count it, but it does record its kappa. */
psssp_status routing_certify(const routing *r, routing_answer *result, context *run);

#endif
