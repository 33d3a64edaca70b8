/* The dual step of the primal-dual method. */
#ifndef PSSSP_FAST_FLOW_EXACT_REPRICE_H
#define PSSSP_FAST_FLOW_EXACT_REPRICE_H

#include "fast/flow/network.h"

/* Lowers the potential of what the levels missed, until open arcs lead from every excess to some
 * short vertex. Then network_find_levels is due. Returns the most that any
 * fell, or LENGTH_INFINITE, with no change, if some would have to fall by more than `most`. */
int64_t network_reprice(network *net, int64_t most);

#endif
