/* Making a rough pair into a good start for an exact method. */
#ifndef PSSSP_FAST_FLOW_EXACT_GUESS_H
#define PSSSP_FAST_FLOW_EXACT_GUESS_H

#include "fast/flow/instance.h"

/* Takes the largest feasible potential below this one. */
psssp_status guess_lower(const flow_instance *instance, int64_t *label, context *run);

/* The simplex ends with each idle vertex hung by a shortest path. One search finds those paths
 * sooner than its pivots would. */
psssp_status guess_hang_from_suppliers(const flow_instance *instance, int64_t *potential,
                                       context *run);

/* A forest should take the edges that carry much, and then those with little slack. */
void guess_rank_edges(const flow_instance *instance, const flow_pair *guess, uint16_t *rank);

/* Makes such a forest's edges exactly tight where they nearly are, and then the potential feasible.
 * The instance has no one-way edge. */
psssp_status guess_snap(const flow_instance *instance, flow_pair *guess, context *run);

#endif
