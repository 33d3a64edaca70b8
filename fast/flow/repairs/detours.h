/* Sending what goes the wrong way along a one-way edge round a cheap detour instead. */
#ifndef PSSSP_FAST_FLOW_REPAIRS_DETOURS_H
#define PSSSP_FAST_FLOW_REPAIRS_DETOURS_H

#include "fast/flow/instance.h"

/* Keeps what the flow delivers. A detour is cheap if the potential, which need not be feasible,
 * has little slack along it. It gives up after work worth a few scans of the graph, or if there is
 * no detour, so some flow may still take a barred way. False if memory ran out. */
bool detours_take(const flow_instance *instance, const double *potential, int64_t *flow);

#endif
