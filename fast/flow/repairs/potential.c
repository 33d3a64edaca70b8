#include "fast/flow/repairs/repairs.h"

#include "fast/paths/paths.h"
#include "spec/base/memory.h"

#include <string.h>

void potential_room(const flow_instance *instance, int64_t sign, const int64_t *label,
                    int64_t *room) {
  const graph *g = instance->g;
  const int64_t *up = sign > 0 ? back_weights(instance) : g->low;
  const int64_t *down = sign > 0 ? g->low : back_weights(instance);
  for (int32_t v = 0; v < g->n; v++) {
    room[v] = instance->demand[v] * sign > 0 ? LENGTH_LIMIT - sign * label[v] : 0;
  }
  for (int64_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    int64_t rise = sign * (label[v] - label[u]);
    room[u] = up[e] + rise < room[u] ? up[e] + rise : room[u];
    room[v] = down[e] - rise < room[v] ? down[e] - rise : room[v];
  }
}

static void ascend(const flow_instance *instance, int64_t sign, int64_t *label, int64_t *room) {
  potential_room(instance, sign, label, room);
  for (int32_t v = 0; v < instance->g->n; v++) {
    label[v] += sign * room[v];
  }
}

static void offer(repairer *repair, const int64_t *label) {
  const flow_instance *instance = repair->instance;
  int128 value = potential_value(instance, label);
  if (value > repair->lower) {
    repair->lower = value;
    memcpy(repair->best->potential, label, (size_t)instance->g->n * sizeof *label);
  }
}

psssp_status repair_potential(repairer *repair, const double *potential, context *run) {
  const graph *g = repair->instance->g;
  int64_t *label = memory_array(2 * (int64_t)g->n, sizeof *label);
  if (label == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t v = 0; v < g->n; v++) {
    label[v] = repair_round(potential[v]);
  }
  psssp_status status =
      paths_lower_by(g, (edge_weights){g->low, back_weights(repair->instance)}, label, run);
  if (status == PSSSP_OK) {
    ascend(repair->instance, 1, label, label + g->n);
    ascend(repair->instance, -1, label, label + g->n);
    offer(repair, label);
  }
  memory_free(label);
  return status;
}
