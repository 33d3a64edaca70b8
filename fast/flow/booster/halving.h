/* A warm start on the grid of an image or a volume, with any neighbours: a sketch on a grid of half
 * the side, which starts in the same way. It spares the booster its first epochs. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_HALVING_H
#define PSSSP_FAST_FLOW_BOOSTER_HALVING_H

#include "fast/flow/instance.h"

/* Whether a grid has no wall, no price and no short side. */
bool can_halve(const graph *g);

/* On such a grid. Leaves the pair cold if the demands are noise. */
psssp_status halving_start(const flow_instance *instance, flow_pair *pair, context *run);

#endif
