/* Exact transshipment by combinatorial methods. Each call ends with a pair of gap 0, or with
 * PSSSP_STOPPED and a valid pair if the run is stopped. */
#ifndef PSSSP_FAST_FLOW_EXACT_EXACT_H
#define PSSSP_FAST_FLOW_EXACT_EXACT_H

#include "fast/flow/instance.h"

/* From nothing: for tiny graphs, few terminals, and whatever else the booster does not suit. */
psssp_status exact_solve(const flow_instance *instance, flow_pair *pair, context *run);

/* From the valid pair given, the faster the nearer it is to optimal. */
psssp_status exact_finish(const flow_instance *instance, flow_pair *pair, context *run);

/* The same from a feasible potential and a flow that is only roughly right. */
psssp_status exact_from_sketch(const flow_instance *instance, flow_pair *pair, context *run);

/* The same with no one-way edge, from a sketch so close that it tells which edges are tight,
 * though its potential need not be feasible. Where
 * many flows share the optimal potential, as on a lattice, that spares the simplex a pivot for
 * nearly every vertex. */
psssp_status exact_from_close_sketch(const flow_instance *instance, flow_pair *pair, context *run);

#endif
