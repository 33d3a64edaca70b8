#include "mpi/solve/mend.h"

#include "fast/flow/repairs/repairs.h"
#include "mpi/share/forest.h"

#include <stdlib.h>
#include <string.h>

/* Raises the vertices that receive and then lowers those that send, as far as all shares allow. */
static void ascend(const share *s, int64_t *label) {
  int64_t *demand = ZEROED(int64_t, s->g->n);
  int64_t *room = ZEROED(int64_t, s->g->n);
  memcpy(demand, s->demand, (size_t)s->owned * sizeof *demand);
  share_spread(s, MPI_INT64_T, demand);
  for (int64_t sign = 1; sign >= -1; sign -= 2) {
    potential_room(&(flow_instance){.g = s->g, .demand = demand}, sign, label, room);
    share_collect(s, MPI_INT64_T, room, MPI_MIN);
    share_spread(s, MPI_INT64_T, room);
    for (int32_t v = 0; v < s->g->n; v++) {
      label[v] += sign * room[v];
    }
  }
  memory_free(room);
  memory_free(demand);
}

void mend_potential(const share *s, repairer *repair, const double *potential) {
  int64_t *label = ZEROED(int64_t, s->g->n);
  for (int32_t v = 0; v < s->g->n; v++) {
    label[v] = repair_round(potential[v]);
  }
  share_lower_labels(s, s->g->low, label);
  ascend(s, label);
  int128 value = ranks_wide_sum(potential_value(repair->instance, label));
  if (value > repair->lower) {
    repair->lower = value;
    memcpy(repair->best->potential, label, (size_t)s->g->n * sizeof *label);
  }
  memory_free(label);
}

/* Rounds the flow, and leaves at each owner what that fails to deliver. False if the flow has
 * diverged, so that those sums may have wrapped. */
static bool deliver(const share *s, const rough_pair *rough, int64_t *flow, int64_t *need) {
  const graph *g = s->g;
  memcpy(need, s->demand, (size_t)g->n * sizeof *need);
  bool diverged = false;
  for (int64_t e = 0; e < g->m; e++) {
    flow[e] = repair_round(rough->mass_unit * rough->flow[e]);
    diverged |= llabs(flow[e]) == LENGTH_LIMIT;
    diverged |= __builtin_add_overflow(need[g->tail[e]], flow[e], &need[g->tail[e]]);
    diverged |= __builtin_sub_overflow(need[g->head[e]], flow[e], &need[g->head[e]]);
  }
  share_collect(s, MPI_INT64_T, need, MPI_SUM);
  memset(need + s->owned, 0, (size_t)(g->n - s->owned) * sizeof *need);
  int128 size = 0;
  for (int32_t v = 0; v < s->owned; v++) {
    size += need[v] < 0 ? -(int128)need[v] : need[v];
  }
  return ranks_wide_sum(diverged ? MASS_LIMIT + 1 : size) <= MASS_LIMIT;
}

/* Over all ranks, or -1 if it does not fit on one. */
static int128 cost_of(const graph *g, const int64_t *flow, bool fits) {
  int128 fair = ((int128)1 << 126) / rank_count();
  int128 cost = 0;
  for (int64_t e = 0; e < g->m && cost <= fair; e++) {
    cost += (int128)llabs(flow[e]) * g->high[e];
  }
  return ranks_join(fits && cost <= fair, MPI_MIN) != 0 ? ranks_wide_sum(cost) : -1;
}

bool mend_flow(const share *s, repairer *repair, const rough_pair *rough) {
  const graph *g = s->g;
  int64_t *need = ZEROED(int64_t, g->n);
  int64_t *flow = ZEROED(int64_t, g->m);
  int128 cost = deliver(s, rough, flow, need)
                    ? cost_of(g, flow, share_route(s, rough->step, need, flow))
                    : -1;
  bool better = cost >= 0 && (repair->upper < 0 || cost < repair->upper);
  if (better) {
    repair->upper = cost;
    memcpy(repair->best->flow, flow, (size_t)g->m * sizeof *flow);
  }
  memory_free(flow);
  memory_free(need);
  return better;
}
