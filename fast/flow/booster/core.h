/* The 2-core of an instance, numbered by region. The trees that hang from it are solved exactly,
 * since their flows are forced, and a forest has no core at all. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_CORE_H
#define PSSSP_FAST_FLOW_BOOSTER_CORE_H

#include "fast/flow/booster/regions.h"
#include "fast/flow/instance.h"
#include "spec/numbers/int128.h"

typedef struct peeled_edge {
  int32_t leaf;
  int32_t edge;
  int64_t need; /* what the leaf receives over it */
} peeled_edge;

typedef struct flow_core {
  renumbering inner;
  int64_t *demand;
  int64_t *back;       /* as in an instance */
  peeled_edge *peeled; /* in the order of peeling */
  int32_t peeled_count;
  int128 settled_cost; /* of the flow on those edges */
} flow_core;

/* The core's pair lives at the front of the same arrays as the whole instance's, and a warm pair
 * is moved there. With PSSSP_INFEASIBLE a forced flow takes a barred way. The core can be freed
 * whatever the status. */
psssp_status core_build(const flow_instance *whole, flow_pair *pair, flow_core *core, context *run);

/* Turns the core's pair into the whole instance's. */
psssp_status core_lift(const flow_instance *whole, const flow_core *core, flow_pair *pair,
                       context *run);

void core_free(flow_core *core);

#endif
