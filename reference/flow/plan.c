/* A Euclidean instance by two dense LPs, on the graphs of core/geometry.h. */
#include "reference/base/failure.h"
#include "reference/base/solvers.h"
#include "reference/flow/pair.h"
#include "reference/trusted/arrays.h"

#include <math.h>

/* The share of eps that a lattice's fan may lose, and the least loss that is worth its steps. */
#define FAN_SHARE 0.25
#define LEAST_LOSS 1e-7

typedef struct dense {
  const graph *g;
  arc_list arcs;
  int32_t m;
} dense;

/*@ requires instance: Geometry(x) && \valid(scratch);
    ensures alive: NoneFreed{Pre, Post};
    ensures graph: !scratch->failed ==> Instance(\result.g, scratch) && \result.g->n == x.n &&
      \result.g->m == \result.m && ArcArrays(\result.arcs, \result.m); */
static dense dense_graph(geometry x, bool for_parcels, pool *scratch) {
  /*@ assert small: 0 <= x.n * x.n <= EDGE_LIMIT; */
  int32_t room = x.n * x.n;
  graph *g = ref_blank_graph(scratch);
  dense made = {.g = g};
  made.arcs.tail = ref_int32s(scratch, room);
  made.arcs.head = ref_int32s(scratch, room);
  made.arcs.weight = ref_int64s(scratch, room);
  if (!scratch->failed) {
    made.m = ref_list_arcs(x, for_parcels, made.arcs, room);
    g->n = x.n;
    g->m = made.m;
    g->tail = made.arcs.tail;
    g->head = made.arcs.head;
    g->low = made.arcs.weight;
    g->high = made.arcs.weight;
    g->directed = true;
  }
  return made;
}

/*@ requires arrays: ArcArrays(arcs, m) && \valid_read(flow + (0 .. m - 1)) && m >= 0;
    requires output: \valid(parcels + (0 .. m - 1));
    assigns parcels[0 .. m - 1];
    ensures count: 0 <= \result <= m; */
static int32_t list_parcels(arc_list arcs, int32_t m, const int64_t *flow, parcel *parcels) {
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= e <= m;
      loop assigns e, count, parcels[0 .. m - 1]; */
  for (int32_t e = 0; e < m; e++) {
    if (flow[e] > 0) {
      parcels[count++] = (parcel){arcs.tail[e], arcs.head[e], flow[e]};
    }
  }
  return count;
}

typedef struct solved {
  dense on;
  pair found;
} solved;

/*@ requires instance: Geometry(x) && \valid(scratch) && \valid(run);
    ensures alive: NoneFreed{Pre, Post};
    ensures pair: \result.found.status == PSSSP_OK ==>
      \result.found.usable && \result.on.m >= 0 && Pair(\result.found, x.n, \result.on.m);
    ensures arcs: \result.found.status == PSSSP_OK ==> ArcArrays(\result.on.arcs, \result.on.m); */
static solved solve_dense(geometry x, bool for_parcels, pool *scratch, context *run) {
  dense on = dense_graph(x, for_parcels, scratch);
  if (scratch->failed) {
    return (solved){.found.status = ref_out_of_memory(run)};
  }
  return (solved){on, ref_exact_pair(on.g, x.demand, 0, scratch, run)};
}

/*@ requires instance: Geometry(x) && \valid(result) && \valid(scratch) && \valid(run); */
static psssp_status solve_both(geometry x, answer *result, pool *scratch, context *run) {
  pair below = solve_dense(x, false, scratch, run).found;
  if (below.status != PSSSP_OK) {
    return below.status;
  }
  solved above = solve_dense(x, true, scratch, run);
  if (above.found.status != PSSSP_OK) {
    return above.found.status;
  }
  parcel *parcels = ref_parcels(scratch, above.on.m);
  if (!scratch->failed) {
    int32_t count = list_parcels(above.on.arcs, above.on.m, above.found.flow, parcels);
    result->plan.count = count;
    result->plan.parcels = ref_keep_parcels(scratch, parcels, count);
    result->flow.potential = ref_keep_int64s(scratch, below.potential, x.n);
  }
  return ref_unless_failed(scratch, run, PSSSP_OK);
}

psssp_status ref_plan(const graph *g, const demands *b, answer *result, pool *scratch,
                      context *run) {
  geometry x = {.n = g->n, .where = *g->space, .demand = b->amount};
  result->flow.mass_exponent = b->exponent;
  if (x.n > PLACE_LIMIT) {
    return ref_fail(run, PSSSP_OUT_OF_RANGE, "there are too many places for the dense LP");
  }
  if (x.where.coordinate == NULL) {
    x.directions = ref_fan(scratch, x.where.cells, fmax(FAN_SHARE * run->options.eps, LEAST_LOSS));
  }
  psssp_status status = ref_unless_failed(scratch, run, PSSSP_OK);
  result->plan.directions = x.directions;
  return status == PSSSP_OK ? solve_both(x, result, scratch, run) : status;
}
