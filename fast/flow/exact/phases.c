#include "fast/flow/exact/phases.h"

#include "fast/flow/exact/reprice.h"
#include "spec/numbers/int128.h"

#include <stdlib.h>
#include <string.h>

/* A hub sends all it has to one short neighbour, and so fills one a search. From the other side
 * they all draw on it at once. */
enum { SEARCHES_A_SIDE = 5 };

/* Of the values and of `divisor`; 0 if all are 0. */
static int64_t common_divisor(const int64_t *value, int64_t count, int64_t divisor) {
  for (int64_t i = 0; i < count && divisor != 1; i++) {
    int64_t next = value[i] == BARRED ? 0 : llabs(value[i]);
    while (next != 0 && next != divisor) {
      int64_t rest = divisor % next;
      divisor = next;
      next = rest;
    }
  }
  return divisor;
}

int64_t phases_weight_unit(const flow_instance *instance) {
  int64_t unit = common_divisor(instance->g->low, instance->g->m, 0);
  unit = instance->back == NULL ? unit : common_divisor(instance->back, instance->g->m, unit);
  return unit == 0 ? 1 : unit;
}

int64_t phases_mass_unit(const flow_instance *instance) {
  int64_t unit = common_divisor(instance->demand, instance->g->n, 0);
  return unit == 0 ? 1 : unit;
}

static int64_t remainder_of(int64_t value, int64_t unit) {
  int64_t rest = value % unit;
  return rest < 0 ? rest + unit : rest;
}

/* Rounding up from any one fraction of the unit keeps a potential feasible, and on average over
 * all fractions keeps its value. This takes the best of a few. */
void phases_round_potential(const flow_instance *instance, int64_t unit, int64_t *potential) {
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
  phases_round_potential(instance, weight_unit, potential);
  int64_t unit = phases_mass_unit(instance);
  int128 changed = 0;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t rise = potential[g->head[e]] - potential[g->tail[e]];
    int64_t kept = 0;
    if (rise == (flow[e] > 0 ? g->low[e] : -back_weights(instance)[e])) {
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

/* Only a sketch can leave more to deliver than a valid flow that has been rounded. */
static bool excess_fits(const network *net) {
  int128 excess = 0;
  for (int32_t v = 0; v < net->g->n; v++) {
    excess += net->excess[v] > 0 ? net->excess[v] : 0;
  }
  return excess <= MASS_LIMIT;
}

static void change_sides(network *net, bool *mirrored) {
  network_mirror(net);
  *mirrored = !*mirrored;
}

/* How far repricing may move vertices apart, in all. Edges that serve both ways hold a component
 * together whatever it does. */
static int64_t room_to_reprice(const flow_instance *instance, const int64_t *potential) {
  int64_t least = 0;
  int64_t greatest = 0;
  for (int32_t v = 0; v < instance->g->n; v++) {
    least = potential[v] < least ? potential[v] : least;
    greatest = potential[v] > greatest ? potential[v] : greatest;
  }
  return LENGTH_LIMIT - (greatest - least);
}

static bool run_phases(network *net, phase_plan plan, int64_t room, context *run) {
  bool two_way = net->weight[0] == net->weight[1];
  bool mirrored = false;
  network_open_arcs(net);
  if (plan.from_suppliers) {
    change_sides(net, &mirrored);
  }
  network_find_levels(net);
  for (int64_t done = 1; net->active > 0 && done <= plan.searches && !context_should_stop(run);
       done++) {
    if (net->stranded > net->active / 2) {
      int64_t radius = network_reprice(net, two_way ? 4 * LENGTH_LIMIT : room);
      if (radius == LENGTH_INFINITE) {
        break;
      }
      room -= two_way ? 0 : radius;
      if (plan.alternate) {
        change_sides(net, &mirrored);
      }
      network_find_levels(net);
    }
    network_push(net);
    if (done % SEARCHES_A_SIDE == 0) {
      change_sides(net, &mirrored);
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
  int64_t room = room_to_reprice(instance, potential);
  network net;
  if (!network_start(&net, instance, flow, potential)) {
    network_free(&net);
    return FAIL_NO_MEMORY(run->error);
  }
  bool optimal = excess_fits(&net) && run_phases(&net, plan, room, run);
  anchor(&net);
  network_free(&net);
  return optimal ? PSSSP_OK : PSSSP_STOPPED;
}
