#include "fast/paper/boost/repairs.h"

#include "fast/flow/ranking.h"
#include "fast/graph/boruvka.h"
#include "fast/graph/passes.h"
#include "fast/paper/trace/trace.h"

#include <stdlib.h>

/* The share of the gap that the potential's slack may take. */
#define SLACK_SHARE 0.1

enum { SCALE_BITS = 62 };

int128 cost_of_flow(const graph *g, const int64_t *flow, const context *run) {
  int128 high = 0;
  int128 low = 0;
  PARALLEL_WITH(run, e, g->m, reduction(wide_sum : high, low)) {
    int128 cost = (int128)llabs(flow[e]) * g->high[e];
    high += cost >> 64;
    low += (uint64_t)cost;
  }
  return ((high < LENGTH_LIMIT ? high : LENGTH_LIMIT) << 64) + low;
}

static int128 value_of(const flow_instance *instance, const int64_t *potential,
                       const context *run) {
  int128 value = 0;
  PARALLEL_WITH(run, v, instance->g->n, reduction(wide_sum : value)) {
    value += (int128)potential[v] * instance->demand[v];
  }
  return value;
}

repairer bounds_of(const flow_instance *instance, flow_pair *pair, const context *run) {
  return (repairer){.instance = instance,
                    .best = pair,
                    .lower = value_of(instance, pair->potential, run),
                    .upper = cost_of_flow(instance->g, pair->flow, run)};
}

/* Weights are whole numbers, so rounding the quotients down keeps them feasible. */
static void divide_by_steepest(const graph *g, int64_t *label, const context *run) {
  double steepest = 0;
  PARALLEL_WITH(run, e, g->m, reduction(max : steepest)) {
    int64_t rise = llabs(label[g->tail[e]] - label[g->head[e]]);
    steepest = rise > g->low[e] ? fmax(steepest, (double)rise / (double)g->low[e]) : steepest;
  }
  if (steepest > 0) {
    int64_t scale = (int64_t)ldexp((1 - 0x1p-50) / steepest, SCALE_BITS);
    PARALLEL_FOR(run, v, g->n) { label[v] = (int64_t)((int128)label[v] * scale >> SCALE_BITS); }
  }
}

void make_feasible(const graph *g, double slack, int64_t *label, pool *arrays, const context *run) {
  lower_in_passes(g, slack, label, arrays, run);
  if (!arrays->failed) {
    divide_by_steepest(g, label, run);
  }
}

void offer_potential(repairer *repair, double eps, int64_t *label, pool *arrays,
                     const context *run) {
  const graph *g = repair->instance->g;
  stage outer = trace_enter(run, STAGE_REPAIRS, g->m);
  make_feasible(g, SLACK_SHARE * eps, label, arrays, run);
  int128 value = arrays->failed ? repair->lower : value_of(repair->instance, label, run);
  if (value > repair->lower) {
    repair->lower = value;
    PARALLEL_FOR(run, v, g->n) { repair->best->potential[v] = label[v]; }
  }
  trace_leave(run, outer);
}

void offer_flow(repairer *repair, const forest *trees, int64_t *flow, pool *arrays,
                const context *run) {
  const graph *g = repair->instance->g;
  stage outer = trace_enter(run, STAGE_REPAIRS, g->m);
  if (forest_route_residual(trees, g, repair->instance->demand, flow, arrays, run)) {
    int128 cost = cost_of_flow(g, flow, run);
    if (cost < repair->upper) {
      repair->upper = cost;
      PARALLEL_FOR(run, e, g->m) { repair->best->flow[e] = flow[e]; }
    }
  }
  trace_leave(run, outer);
}

/* The forest takes the largest steps, which are on the light edges that carry much. */
static void offer_rough_flow(repairer *repair, const rough_pair *rough, pool *scratch,
                             const context *run) {
  const graph *g = repair->instance->g;
  int64_t *rank = pool_array(scratch, g->m, sizeof *rank);
  int64_t *flow = pool_array(scratch, g->m, sizeof *flow);
  PARALLEL_FOR(run, e, scratch->failed ? 0 : g->m) {
    rank[e] = rank_of(rough->step[e]);
    flow[e] = repair_round(rough->mass_unit * rough->flow[e]);
  }
  forest trees = forest_build(g, boruvka(g, rank, NULL, 0, scratch, run), NULL, 0, scratch, run);
  if (repair->upper < 0) {
    repair->upper = cost_of_flow(g, repair->best->flow, run);
  }
  offer_flow(repair, &trees, flow, scratch, run);
}

static psssp_status offer_pair(void *eps, repairer *repair, const rough_pair *rough, context *run) {
  const graph *g = repair->instance->g;
  stage outer = trace_resume(run, STAGE_REPAIRS);
  pool scratch = {0};
  branches halves;
  trace_fork(run, &halves);
  int64_t *label = pool_array(&scratch, g->n, sizeof *label);
  PARALLEL_FOR(run, v, scratch.failed ? 0 : g->n) { label[v] = repair_round(rough->potential[v]); }
  offer_potential(repair, *(const double *)eps, label, &scratch, run);
  trace_branch(run, &halves);
  offer_rough_flow(repair, rough, &scratch, run);
  trace_branch(run, &halves);
  trace_join(run, &halves);
  psssp_status status = pool_status(&scratch, run);
  pool_release(&scratch);
  trace_leave(run, outer);
  return status;
}

repair_method parallel_repairs(double *eps) { return (repair_method){eps, offer_pair}; }
