#include "fast/paper/boost/aspect.h"

#include "fast/graph/boruvka.h"
#include "fast/paper/boost/repairs.h"
#include "fast/paper/trace/trace.h"

#include <stdlib.h>

/* Covers the rounding of Z. */
#define MARGIN (1 + 1e-6)

static int64_t gcd(int64_t a, int64_t b) {
  while (b != 0) {
    int64_t rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

#pragma omp declare reduction(gcd:int64_t : omp_out = gcd(omp_out, omp_in))

/* Some optimal flow is made of whole units of the demands' common divisor, and carries each on at
 * most n - 1 edges. The forest stretches no edge more than n - 1 times, so Z <= (n - 1) opt. */
static bool reweigh(const flow_instance *instance, double tree_cost, double tolerance,
                    const edge_list *list, const context *run) {
  const graph *g = instance->g;
  int64_t unit = 0;
  int64_t mass = 0;
  PARALLEL_WITH(run, v, g->n, reduction(gcd : unit) reduction(+ : mass)) {
    unit = gcd(llabs(instance->demand[v]), unit);
    mass += instance->demand[v] > 0 ? instance->demand[v] : 0;
  }
  trace_count(run, 0, bit_length((uint64_t)g->n)); /* common divisors combine only by a tree */
  double heaviest = MARGIN * tree_cost / (double)unit;
  int64_t lightest = (int64_t)(tolerance * tree_cost / ((double)g->n * g->n * (double)mass));
  int changed = 0;
  PARALLEL_WITH(run, e, g->m, reduction(| : changed)) {
    int64_t weight = g->high[e] < lightest ? lightest : g->high[e];
    edge_list_set(list, e, g->tail[e], g->head[e],
                  (double)weight > heaviest ? LENGTH_INFINITE : weight);
    changed |= list->weight[e] != g->high[e];
  }
  return changed;
}

narrowed aspect_reduce(const flow_instance *instance, double tolerance, int64_t *tree_flow,
                       pool *arrays, const context *run) {
  const graph *g = instance->g;
  stage outer = trace_enter(run, STAGE_ASPECT, g->m);
  pool scratch = {.failed = arrays->failed};
  narrowed result = {0};
  route_on_minimum_forest(g, g->high, instance->demand, tree_flow, &scratch, run);
  edge_list list = edge_list_new(g->m, &scratch);
  if (!scratch.failed) {
    result.changed =
        reweigh(instance, (double)cost_of_flow(g, tree_flow, run), tolerance, &list, run);
    result.graph = graph_of_edges(g->n, &list, arrays, run);
  }
  pool_close(&scratch, arrays);
  trace_leave(run, outer);
  return result;
}
