/* The coarse grid has the same steps and weights, so it is a corner of the fine one. */
#include "fast/flow/booster/halving.h"

#include "fast/flow/booster/boosted.h"
#include "fast/flow/repair.h"
#include "fast/parallel/loops.h"
#include "spec/demands/drift.h"

#include <stdlib.h>

enum { LEAST_SIDE = 32 };
#define COARSE_GAP 3e-4

/* If mass travels fewer cells on average, as in noise, a coarse pair says little about a fine one.
 */
#define FAR_CELLS 4.0

typedef struct halving {
  int32_t size[AXES]; /* of the fine grid, the slowest axis first */
  int32_t half[AXES];
  int32_t stride[AXES]; /* on the coarse grid */
  int32_t *place;       /* by cell: its coordinates times those strides */
  int32_t *block;       /* by cell: the coarse one that covers it */
  int32_t *first;       /* by coarse cell, and one past the last: its first edge */
  graph g;
  int64_t *demand;
  flow_pair pair;
  pool arrays;
} halving;

typedef struct cell {
  int32_t at[AXES];
} cell;

static cell cell_of(const halving *h, int32_t v) {
  return (cell){{v / h->size[2] / h->size[1], v / h->size[2] % h->size[1], v % h->size[2]}};
}

bool can_halve(const graph *g) {
  return !g->masked && !g->unbalanced && g->grid_rows >= LEAST_SIDE &&
         g->grid_columns >= LEAST_SIDE && (g->grid_layers == 1 || g->grid_layers >= LEAST_SIDE);
}

static void sum_blocks(halving *h, const flow_instance *fine, bool *in_corner) {
  for (int32_t v = 0; v < fine->g->n; v++) {
    cell c = cell_of(h, v);
    h->place[v] = h->block[v] = 0;
    in_corner[v] = true;
    for (int a = 0; a < AXES; a++) {
      h->place[v] += c.at[a] * h->stride[a];
      h->block[v] += c.at[a] / 2 * h->stride[a];
      in_corner[v] &= c.at[a] < h->half[a];
    }
    h->demand[h->block[v]] += fine->demand[v];
  }
}

static void copy_corner(halving *h, const graph *fine, const bool *in_corner) {
  graph *g = &h->g;
  for (int64_t e = 0; e < fine->m; e++) {
    if (in_corner[fine->tail[e]] && in_corner[fine->head[e]]) {
      g->tail[g->m] = h->place[fine->tail[e]];
      g->head[g->m] = h->place[fine->head[e]];
      g->low[g->m] = fine->low[e];
      h->first[g->tail[g->m++] + 1]++;
    }
  }
  for (int32_t v = 0; v < g->n; v++) {
    h->first[v + 1] += h->first[v];
  }
}

/* False if memory ran out. */
static bool halve(const flow_instance *fine, halving *h) {
  const graph *g = fine->g;
  *h = (halving){.size = {g->grid_layers, g->grid_rows, g->grid_columns}, .g.n = 1};
  for (int a = AXES - 1; a >= 0; a--) {
    h->half[a] = (h->size[a] + 1) / 2;
    h->stride[a] = h->g.n;
    h->g.n *= h->half[a];
  }
  h->g.grid_layers = h->half[0];
  h->g.grid_rows = h->half[1];
  h->g.grid_columns = h->half[2];
  int64_t room = h->g.n * (g->m / g->n + 1); /* a smaller grid has fewer edges a cell */
  pool *arrays = &h->arrays;
  h->place = pool_array(arrays, g->n, sizeof *h->place);
  h->block = pool_array(arrays, g->n, sizeof *h->block);
  h->first = pool_zeroed(arrays, h->g.n + 1, sizeof *h->first);
  h->g.tail = pool_array(arrays, room, sizeof *h->g.tail);
  h->g.head = pool_array(arrays, room, sizeof *h->g.head);
  h->g.high = h->g.low = pool_array(arrays, room, sizeof *h->g.low);
  h->demand = pool_zeroed(arrays, h->g.n, sizeof *h->demand);
  h->pair.flow = pool_zeroed(arrays, room, sizeof *h->pair.flow);
  h->pair.potential = pool_zeroed(arrays, h->g.n, sizeof *h->pair.potential);
  bool *in_corner = pool_array(arrays, g->n, sizeof *in_corner);
  if (!arrays->failed) {
    sum_blocks(h, fine, in_corner);
    copy_corner(h, g, in_corner);
  }
  return !arrays->failed;
}

/* Linear between the centres of the blocks, and beyond the outermost. */
static double potential_at(const halving *h, cell c) {
  double share[AXES] = {0};
  int32_t base = 0;
  int first_axis = h->size[0] == 1;
  for (int a = first_axis; a < AXES; a++) {
    int32_t below = (int32_t)lesser((c.at[a] - 1) / 2, h->half[a] - 2);
    share[a] = (c.at[a] - 0.5) / 2 - below;
    base += below * h->stride[a];
  }
  double sum = 0;
  for (int corner = 0; corner < 1 << AXES; corner += 1 << first_axis) {
    double weight = 1;
    int32_t v = base;
    for (int a = first_axis; a < AXES; a++) {
      weight *= corner >> a & 1 ? share[a] : 1 - share[a];
      v += (corner >> a & 1) * h->stride[a];
    }
    sum += weight * (double)h->pair.potential[v];
  }
  return 2 * sum;
}

static int64_t coarse_flow(const halving *h, int32_t u, int32_t v) {
  int32_t tail = h->block[u];
  int32_t head = tail + (h->place[v] - h->place[u]);
  int64_t flow = 0;
  for (int32_t e = h->first[tail]; e < h->first[tail + 1]; e++) {
    flow = h->g.head[e] == head ? h->pair.flow[e] : flow;
  }
  return flow;
}

static void carry_up(const halving *h, const graph *g, flow_pair *pair, const context *run) {
  int64_t lanes = g->grid_layers == 1 ? 2 : 4; /* fine edges side by side in a coarse one */
  PARALLEL_FOR(run, v, g->n) { pair->potential[v] = repair_round(potential_at(h, cell_of(h, v))); }
  PARALLEL_FOR(run, e, g->m) { pair->flow[e] = coarse_flow(h, g->tail[e], g->head[e]) / lanes; }
  pair->iterations += h->pair.iterations / (2 * lanes);
  pair->warm = true;
}

/* Leaves the pair cold unless the coarse optimum, at this grid's scale, is at least `worth`. */
// NOLINTNEXTLINE(misc-no-recursion): each call has half the side.
static psssp_status start_from_half(const flow_instance *fine, double worth, flow_pair *pair,
                                    context *run) {
  halving h;
  psssp_status status = halve(fine, &h) ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
  flow_instance coarse = {.g = &h.g, .demand = h.demand};
  bool wanted = status == PSSSP_OK && !amounts_are_zero(h.demand, h.g.n);
  if (wanted && can_halve(&h.g)) {
    status = start_from_half(&coarse, worth / 2, &h.pair, run);
    wanted = h.pair.warm;
  }
  if (wanted) {
    status = flow_sketched(&coarse, COARSE_GAP, &h.pair, run);
  }
  if (wanted && status == PSSSP_OK &&
      2 * (double)potential_value(&coarse, h.pair.potential) >= worth) {
    carry_up(&h, fine->g, pair, run);
  }
  pool_release(&h.arrays);
  return status;
}

psssp_status halving_start(const flow_instance *instance, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  double supply = 0;
  for (int32_t v = 0; v < g->n; v++) {
    supply += (double)llabs(instance->demand[v]) / 2;
  }
  return start_from_half(instance, FAR_CELLS * supply * (double)g->low[0], pair, run);
}
