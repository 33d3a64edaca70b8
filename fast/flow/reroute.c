#include "fast/flow/reroute.h"

#include "fast/flow/network.h"

#include <stdlib.h>
#include <string.h>

/* Each amount dropped becomes excess somewhere, and all of that must fit beside the demands. */
static void drop_barred(const flow_instance *instance, int64_t *flow) {
  int128 dropped = 0;
  for (int64_t e = 0; e < instance->g->m; e++) {
    if (flow_is_barred(instance, e, flow[e])) {
      dropped += llabs(flow[e]);
      flow[e] = 0;
    }
  }
  if (dropped > MASS_LIMIT / 2) {
    memset(flow, 0, (size_t)instance->g->m * sizeof *flow);
  }
}

psssp_status reroute(const flow_instance *instance, int64_t *flow, uint8_t *cut, context *run) {
  drop_barred(instance, flow);
  network net;
  if (!network_start(&net, instance, flow, NULL)) {
    network_free(&net);
    return FAIL_NO_MEMORY(run->error);
  }
  network_open_arcs(&net);
  for (network_find_levels(&net); net.active > 0 && net.stranded == 0; network_find_levels(&net)) {
    network_push(&net);
  }
  /* No way leads into what the levels reached and no flow leaves it, yet some excess is outside. */
  bool feasible = net.stranded == 0;
  for (int32_t v = 0; !feasible && cut != NULL && v < net.g->n; v++) {
    cut[v] = net.level[v] < net.g->n;
  }
  network_free(&net);
  return feasible ? PSSSP_OK : PSSSP_INFEASIBLE;
}
