/* The booster as `auto` runs it: on the instance's core, with the preconditioner that suits it. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_BOOSTED_H
#define PSSSP_FAST_FLOW_BOOSTER_BOOSTED_H

#include "fast/flow/instance.h"

/* Serves any instance, and has no exact finish. */
psssp_status flow_boosted(const flow_instance *instance, double eps, flow_pair *pair, context *run);

#endif
