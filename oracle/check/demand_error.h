/* A bound on what the change from the demands as written to the checked ones did to the optimum. */
#ifndef PSSSP_CHECK_DEMAND_ERROR_H
#define PSSSP_CHECK_DEMAND_ERROR_H

#include "oracle/kernel/residue.h"

/* g and demand are in the units of a flow that the kernel accepts. Each of r.more and r.less sums
 * to at most MASS_LIMIT. If *bounded, any balanced demands within r can be met, and their optimum
 * is within *bound of the flow's claims, in r's unit times g's. If not, no way was found to move
 * some residue, and those demands may be infeasible. Fails only if memory runs out.
 *
 * spare is NULL, or sums to at most MASS_LIMIT in r's unit. Beyond r, up to spare[v] may then be
 * added or removed anywhere in v's component. The bound holds for all such demands that can be met,
 * which on an undirected graph are all that balance. */
psssp_status demand_error_bound(const graph *g, const int64_t *demand, const flow_answer *flow,
                                residue r, const int64_t *spare, bool *bounded, total *bound,
                                psssp_error *error);

#endif
