/* The certificate of a routing: its rows with their weights, and the walks that justify them.
 *
 * A row weighs the mean graph distance to its successors, so |Rb| is the cost of a real flow. The
 * walks come from shortest-path trees that stay inside the cells. */
#ifndef PSSSP_FAST_PAPER_ROUTING_WITNESS_H
#define PSSSP_FAST_PAPER_ROUTING_WITNESS_H

#include "fast/graph/search.h"
#include "fast/paper/routing/routing.h"

/* Fills in the arrays of the answer, which the caller frees whatever happens. Only the routing
 * command wants this certificate, and the trace does not count it. */
psssp_status routing_certify(const exact_search *search, const routing *r, routing_answer *result,
                             context *run);

#endif
