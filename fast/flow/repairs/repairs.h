/* The repairs that `auto` gives the booster: a search for the potential, a forest for the flow. */
#ifndef PSSSP_FAST_FLOW_REPAIRS_REPAIRS_H
#define PSSSP_FAST_FLOW_REPAIRS_REPAIRS_H

#include "fast/flow/repair.h"

/* Offers the largest feasible potential below this one, improved vertex by vertex.
 *
 * Dividing by the worst violation would also give a feasible one, but one bad edge would then
 * spoil the whole bound. The envelope moves only the vertices near it. */
psssp_status repair_potential(repairer *repair, const double *potential, context *run);

/* Offers the flow, with what it fails to deliver routed over a spanning forest of the largest
 * steps, and then round any barred way. With a mass unit of 0 the offer is always taken. */
psssp_status repair_flow(repairer *repair, const rough_pair *rough, context *run);

/* Both, side by side when there are threads for it. */
extern const repair_method quick_repairs;

/* Repairs only the potential, and takes the rounded flow for optimal, which ends the boosting.
 * An exact method needs no more to start from. */
extern const repair_method sketch_repairs;

/* How far the neighbours of each vertex allow it to move in the direction `sign`, or 0 if it would
 * not gain. All may move at once: they go the same way, so a feasible potential stays so. */
void potential_room(const flow_instance *instance, int64_t sign, const int64_t *label,
                    int64_t *room);

#endif
