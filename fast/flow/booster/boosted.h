/* The booster as `auto` runs it: on the instance's core, with the preconditioner that suits it. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_BOOSTED_H
#define PSSSP_FAST_FLOW_BOOSTER_BOOSTED_H

#include "fast/flow/instance.h"

/* Serves any instance, and has no exact finish. */
psssp_status flow_boosted(const flow_instance *instance, double eps, flow_pair *pair, context *run);

/* The same for a caller who has one: it returns PSSSP_STOPPED as soon as progress is slow. */
psssp_status flow_boosted_hastily(const flow_instance *instance, double eps, flow_pair *pair,
                                  context *run);

/* Hasty too, and only for an exact finish: the flow only roughly meets the demands and keeps to
 * one-way edges. The potential is made feasible only if there are any, since a lowered one would
 * mislead the search for tight edges. */
psssp_status flow_sketched(const flow_instance *instance, double eps, flow_pair *pair,
                           context *run);

#endif
