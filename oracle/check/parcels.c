#include "oracle/check/parcels.h"

#include "oracle/kernel/plan.h"
#include "spec/base/error.h"
#include "spec/base/team.h"

#include <inttypes.h>
#include <math.h>

/* Each part begins with a pass over all the places, so there are few. */
enum { PARTS_A_THREAD = 4, MOST_PARTS = 256, PLACES_A_THREAD = 2048 };

static uint64_t squared_distance(const space *s, int32_t u, int32_t v) {
  if (s->coordinate != NULL) {
    int64_t width = s->dimensions;
    return sum_of_squares(s->coordinate + u * width, s->coordinate + v * width, s->dimensions);
  }
  uint64_t sum = 0;
  for (int axis = AXES - 1; axis >= 0 && u != v; axis--) {
    int32_t size = s->cells.size[axis];
    sum += squared((u % size - v % size) * s->cells.high[axis]);
    u /= size;
    v /= size;
  }
  return sum;
}

int64_t parcel_length(const space *s, int32_t u, int32_t v) {
  if (u >= s->places || v >= s->places) {
    return u == v ? 0 : s->price_high;
  }
  if (s->coordinate != NULL && s->twin[u] == s->twin[v]) {
    return 0;
  }
  uint64_t square = squared_distance(s, u, v);
  int64_t length = (int64_t)(sqrt((double)square) * (1 - 0x1p-50));
  while (squared(length) < square) {
    length++;
  }
  return s->coordinate != NULL ? length + s->slack : length;
}

psssp_status parcels_as_graph(const graph *g, const plan_answer *plan, pool *arrays, graph *arcs,
                              int64_t **amount, psssp_error *error) {
  *arcs = *g;
  arcs->m = plan->count;
  arcs->directed = true;
  arcs->tail = pool_array(arrays, plan->count, sizeof *arcs->tail);
  arcs->head = pool_array(arrays, plan->count, sizeof *arcs->head);
  arcs->low = arcs->high = pool_array(arrays, plan->count, sizeof *arcs->low);
  *amount = pool_array(arrays, plan->count, sizeof **amount);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(error);
  }
  for (int64_t e = 0; e < plan->count; e++) {
    parcel sent = plan->parcels[e];
    if (sent.from < 0 || sent.from >= g->n || sent.to < 0 || sent.to >= g->n) {
      return FAIL(error, PSSSP_REJECTED, "parcel %" PRId64 ": an end is not a vertex", e);
    }
    arcs->tail[e] = sent.from;
    arcs->head[e] = sent.to;
    arcs->low[e] = parcel_length(g->space, sent.from, sent.to);
    (*amount)[e] = sent.amount;
  }
  return PSSSP_OK;
}

verdict check_slopes(const space *s, const int64_t *demand, const answer *claimed, int threads) {
  const fan *directions = &claimed->plan.directions;
  const int64_t *potential = claimed->flow.potential;
  int64_t count = s->coordinate == NULL ? directions->step_count : s->places;
  int useful = 1 + s->places / PLACES_A_THREAD;
  threads = threads < useful ? threads : useful;
  int parts = threads == 1 ? 1 : threads * PARTS_A_THREAD;
  parts = parts < MOST_PARTS ? parts : MOST_PARTS;
  verdict found[MOST_PARTS];
#pragma omp parallel for num_threads(team_size(threads)) schedule(dynamic) if (threads > 1)
  for (int part = 0; part < parts; part++) {
    int32_t first = (int32_t)(count * part / parts);
    int32_t end = (int32_t)(count * (part + 1) / parts);
    found[part] = s->coordinate == NULL ? kernel_check_steps(s, potential, directions, first, end)
                                        : kernel_check_senders(s, demand, potential, first, end);
  }
  int part = 0;
  while (part + 1 < parts && found[part].reason == KERNEL_ACCEPTED) {
    part++;
  }
  return found[part];
}
