#include "mpi/solve/mend.h"

#include "fast/flow/repairs/repairs.h"

#include <string.h>

void mend_potential(const share *s, repairer *repair, const double *potential) {
  int64_t *label = ZEROED(int64_t, s->g->n);
  for (int32_t v = 0; v < s->g->n; v++) {
    label[v] = repair_round(potential[v]);
  }
  share_lower_labels(s, s->g->low, label);
  int128 value = ranks_wide_sum(potential_value(repair->instance, label));
  if (value > repair->lower) {
    repair->lower = value;
    memcpy(repair->best->potential, label, (size_t)s->g->n * sizeof *label);
  }
  memory_free(label);
}

/* The sums below wrap only for a flow that has diverged, which repair_flow then refuses. */
static int64_t minus(int64_t a, int64_t b) { return (int64_t)((uint64_t)a - (uint64_t)b); }

/* Fills in `flow`, and returns its cost, or -1. */
static int128 route(const graph *g, const int64_t *demand, const rough_pair *rough, int64_t *flow) {
  context alone = {.threads = 1};
  flow_instance instance = {.g = g, .demand = demand};
  flow_pair pair = {.flow = flow};
  repairer repair = {.instance = &instance, .best = &pair, .upper = -1};
  require_memory(repair_flow(&repair, rough, &alone) == PSSSP_OK);
  return repair.upper;
}

/* Leaves to each owner what the copies of its vertex do not take. */
static void settle_owners(const share *s, int64_t *portion) {
  memset(portion, 0, (size_t)s->owned * sizeof *portion);
  share_collect(s, MPI_INT64_T, portion, MPI_SUM);
  for (int32_t v = 0; v < s->owned; v++) {
    portion[v] = minus(s->demand[v], portion[v]);
  }
}

/* Each copy takes what the rough flow brings it. */
static void take_deliveries(const share *s, const rough_pair *rough, int64_t *portion) {
  const graph *g = s->g;
  for (int64_t e = 0; e < g->m; e++) {
    if (g->head[e] >= s->owned) {
      portion[g->head[e]] =
          minus(portion[g->head[e]], -repair_round(rough->mass_unit * rough->flow[e]));
    }
  }
  settle_owners(s, portion);
}

/* Each link passes through the copy with the largest step beside it, which only its rank knows. */
static void choose_gates(const share *s, const pieces *p, const float *step, int32_t *gate,
                         float *gate_step) {
  const graph *g = s->g;
  for (int64_t e = 0; e < g->m; e++) {
    int32_t link = g->head[e] >= s->owned ? p->link[g->head[e] - s->owned] : -1;
    if (link >= 0 && step[e] >= gate_step[link]) {
      gate[link] = g->head[e];
      gate_step[link] = step[e];
    }
  }
  MPI_Allreduce(MPI_IN_PLACE, gate_step, (int)p->links->m, MPI_FLOAT, MPI_MAX, MPI_COMM_WORLD);
}

/* Routes what each piece lacks over the links. Every rank finds the same routes. */
static bool balance_pieces(const share *s, const pieces *p, const float *step, int64_t *portion) {
  const graph *links = p->links;
  int64_t *lack = ZEROED(int64_t, links->n);
  for (int32_t v = 0; v < s->g->n; v++) {
    if (p->place[v] >= 0) {
      lack[p->place[v]] = minus(lack[p->place[v]], portion[v]);
    }
  }
  ranks_join_each(lack, links->n, MPI_SUM);
  int32_t *gate = ZEROED(int32_t, links->m); /* a copy is never vertex 0 */
  float *gate_step = ZEROED(float, links->m);
  int64_t *moved = ZEROED(int64_t, links->m);
  choose_gates(s, p, step, gate, gate_step);
  bool routed = route(links, lack, &(rough_pair){.flow = gate_step, .step = gate_step}, moved) >= 0;
  for (int64_t e = 0; e < links->m; e++) {
    if (gate[e] != 0) {
      portion[gate[e]] = minus(portion[gate[e]], moved[e]);
    }
  }
  settle_owners(s, portion);
  memory_free(moved);
  memory_free(gate_step);
  memory_free(gate);
  memory_free(lack);
  return routed;
}

void mend_flow(const share *s, const pieces *p, repairer *repair, const rough_pair *rough) {
  graph dear = *s->g;
  dear.low = dear.high;
  int64_t *portion = ZEROED(int64_t, dear.n);
  int64_t *flow = ZEROED(int64_t, dear.m);
  take_deliveries(s, rough, portion);
  int128 cost =
      balance_pieces(s, p, rough->step, portion) ? route(&dear, portion, rough, flow) : -1;
  int128 fair = ((int128)1 << 126) / rank_count();
  if (ranks_join(cost < 0 || cost > fair, MPI_MAX) == 0) {
    cost = ranks_wide_sum(cost);
    if (repair->upper < 0 || cost < repair->upper) {
      repair->upper = cost;
      memcpy(repair->best->flow, flow, (size_t)dear.m * sizeof *flow);
    }
  }
  memory_free(flow);
  memory_free(portion);
}
