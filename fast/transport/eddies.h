/* Cancels the cycles of a flow in the plane without walking round them, after Khuller, Naor and
 * Klein. Empty regions hold wide eddies of rounding noise, and a search would walk round one for
 * each of its edges. */
#ifndef PSSSP_FAST_TRANSPORT_EDDIES_H
#define PSSSP_FAST_TRANSPORT_EDDIES_H

#include "fast/flow/grid/pyramid/settle.h"

/* The flow is padded, and has one layer. False if memory ran out. */
bool eddies_cancel(const exact_flow *flow);

#endif
