#include "fast/flow/reroute.h"

#include "fast/flow/network.h"

#include <stdlib.h>
#include <string.h>

enum { WIDENING = 4 };

/* Each amount dropped becomes excess somewhere, and all of that must fit beside the demands. */
static void drop_barred(const flow_instance *instance, int64_t *flow) {
  int128 dropped = 0;
  for (int64_t e = 0; e < instance->g->m; e++) {
    if (weight_along(instance, e, flow[e] > 0) == BARRED) {
      dropped += llabs(flow[e]);
      flow[e] = 0;
    }
  }
  if (dropped > MASS_LIMIT / 2) {
    memset(flow, 0, (size_t)instance->g->m * sizeof *flow);
  }
}

static int64_t greatest_slack(const flow_instance *instance, const int64_t *potential) {
  const graph *g = instance->g;
  int64_t greatest = 0;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t rise = potential[g->head[e]] - potential[g->tail[e]];
    int64_t forward = g->low[e] == BARRED ? 0 : g->low[e] - rise;
    int64_t back = instance->back[e] == BARRED ? 0 : instance->back[e] + rise;
    greatest = forward > greatest ? forward : greatest;
    greatest = back > greatest ? back : greatest;
  }
  return greatest;
}

/* False if some excess is stranded with every way open. */
static bool deliver_all(network *net, int64_t greatest) {
  network_open_arcs(net);
  for (network_find_levels(net); net->active > 0; network_find_levels(net)) {
    if (net->tolerance >= greatest && net->stranded > 0) {
      return false;
    }
    if (net->stranded > net->active / 2) {
      net->tolerance = net->tolerance < greatest / WIDENING ? WIDENING * net->tolerance : greatest;
      network_open_arcs(net);
    } else {
      network_push(net);
    }
  }
  return true;
}

psssp_status reroute(const flow_instance *instance, int64_t *flow, int64_t *potential, uint8_t *cut,
                     context *run) {
  drop_barred(instance, flow);
  network net;
  if (!network_start(&net, instance, flow, potential)) {
    network_free(&net);
    return FAIL_NO_MEMORY(run->error);
  }
  net.tolerance = instance->zero_scale;
  bool feasible = deliver_all(&net, greatest_slack(instance, potential));
  /* No way leads into what the levels reached and no flow leaves it, yet some excess is outside. */
  for (int32_t v = 0; !feasible && cut != NULL && v < net.g->n; v++) {
    cut[v] = net.level[v] < net.g->n;
  }
  network_free(&net);
  return feasible ? PSSSP_OK : PSSSP_INFEASIBLE;
}
