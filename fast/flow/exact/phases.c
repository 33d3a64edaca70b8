#include "fast/flow/exact/phases.h"

#include "fast/flow/exact/network.h"
#include "spec/numbers/int128.h"

#include <stdlib.h>
#include <string.h>

/* A hub sends all it has to one short neighbour, and so fills one a search. From the other side
 * they all draw on it at once. */
enum { SEARCHES_A_SIDE = 5 };

int64_t common_divisor(const int64_t *value, int64_t count) {
  int64_t divisor = 0;
  for (int64_t i = 0; i < count && divisor != 1; i++) {
    int64_t next = llabs(value[i]);
    while (next != 0 && next != divisor) {
      int64_t rest = divisor % next;
      divisor = next;
      next = rest;
    }
  }
  return divisor == 0 ? 1 : divisor;
}

static int64_t remainder_of(int64_t value, int64_t unit) {
  int64_t rest = value % unit;
  return rest < 0 ? rest + unit : rest;
}

/* Rounding up from any one fraction of the unit keeps a potential feasible, and on average over
 * all fractions keeps its value. This takes the best of a few. */
static void round_potential(const flow_instance *instance, int64_t unit, int64_t *potential) {
  enum { FRACTIONS = 64 };
  int64_t span = (unit - 1) / FRACTIONS + 1;
  int64_t demand[FRACTIONS] = {0};
  for (int32_t v = 0; v < instance->g->n; v++) {
    demand[remainder_of(potential[v], unit) / span] += instance->demand[v];
  }
  int64_t up_from = unit;
  int64_t best = 0;
  int64_t gain = 0;
  for (int fraction = FRACTIONS - 1; fraction > 0; fraction--) {
    gain += demand[fraction];
    if (gain > best) {
      best = gain;
      up_from = fraction * span;
    }
  }
  for (int32_t v = 0; v < instance->g->n; v++) {
    int64_t rest = remainder_of(potential[v], unit);
    potential[v] += (rest >= up_from ? unit : 0) - rest;
  }
}

void phases_round(const flow_instance *instance, int64_t weight_unit, int64_t *flow,
                  int64_t *potential) {
  const graph *g = instance->g;
  round_potential(instance, weight_unit, potential);
  int64_t unit = common_divisor(instance->demand, g->n);
  int128 changed = 0;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t rise = potential[g->head[e]] - potential[g->tail[e]];
    int64_t kept = 0;
    if (rise == (flow[e] > 0 ? g->low[e] : -g->low[e])) {
      kept = (flow[e] + (flow[e] > 0 ? unit : -unit) / 2) / unit * unit;
    }
    changed += llabs(flow[e] - kept);
    flow[e] = kept;
  }
  /* Each change becomes excess somewhere, and all of that must fit beside the demands. */
  if (changed > MASS_LIMIT / 2) {
    memset(flow, 0, (size_t)g->m * sizeof *flow);
  }
}

/* Brings the potential back in range: 0 at the first vertex of each component. */
static void anchor(network *net) {
  int32_t *component = net->level;
  uint64_t *base = (uint64_t *)net->distance;
  graph_components(net->g, false, component);
  for (int32_t v = 0, seen = 0; v < net->g->n; v++) {
    if (component[v] == seen) {
      base[seen++] = net->potential[v];
    }
    net->potential[v] -= base[component[v]];
  }
}

static void change_sides(network *net, bool *mirrored) {
  network_mirror(net);
  *mirrored = !*mirrored;
}

static bool run_phases(network *net, phase_plan plan, context *run) {
  bool mirrored = false;
  if (plan.from_suppliers) {
    change_sides(net, &mirrored);
  }
  network_open_arcs(net);
  network_find_levels(net);
  for (int64_t done = 1; net->active > 0 && done <= plan.searches && !context_should_stop(run);
       done++) {
    if (net->stranded > net->active / 2) {
      network_reprice(net);
      if (plan.alternate) {
        change_sides(net, &mirrored);
      }
      network_open_arcs(net);
      network_find_levels(net);
    }
    network_push(net);
    if (done % SEARCHES_A_SIDE == 0) {
      change_sides(net, &mirrored);
      network_open_arcs(net);
    }
    network_find_levels(net);
  }
  if (mirrored) {
    network_mirror(net);
  }
  return net->active == 0;
}

psssp_status phases_solve(const flow_instance *instance, phase_plan plan, int64_t *flow,
                          int64_t *potential, context *run) {
  network net;
  if (!network_start(&net, instance, flow, potential)) {
    network_free(&net);
    return FAIL_NO_MEMORY(run->error);
  }
  bool optimal = run_phases(&net, plan, run);
  anchor(&net);
  network_free(&net);
  return optimal ? PSSSP_OK : PSSSP_STOPPED;
}
