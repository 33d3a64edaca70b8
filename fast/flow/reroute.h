/* Finding a flow that keeps to one-way edges, or the proof that there is none. That is a maximum
 * flow, which is quick when the flow given nearly does already. */
#ifndef PSSSP_FAST_FLOW_REROUTE_H
#define PSSSP_FAST_FLOW_REROUTE_H

#include "fast/flow/instance.h"

/* Drops what takes a barred way, and delivers all that is then missing, at any cost. Runs to its
 * end whatever the time limit.
 *
 * With PSSSP_INFEASIBLE, `cut`, unless it is NULL, marks a set of vertices that has positive demand
 * and no way in. */
psssp_status reroute(const flow_instance *instance, int64_t *flow, uint8_t *cut, context *run);

#endif
