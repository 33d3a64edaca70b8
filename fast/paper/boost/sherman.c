#include "fast/paper/boost/sherman.h"

#include "fast/graph/boruvka.h"
#include "fast/paper/boost/mwu.h"
#include "fast/paper/boost/repairs.h"

#include <math.h>

/* The accuracy of the rounds on the residual, each of which then at least halves it. */
#define RESIDUAL_EPS 0.5

/* A run with no time limit gives up after visiting so many rows and edges: a few minutes. */
#define WORK_LIMIT 2e10

/* No iteration is counted as less work than this, which is what its calls cost. */
enum { ITERATION_OVERHEAD = 1000 };

typedef struct booster {
  const flow_instance *instance;
  double eps;
  mwu weights;
  forest trees;
  repairer bounds;
  double *demand;      /* of the current round */
  double *round_flow;  /* the cheapest that its search has found */
  double *total_flow;  /* of the rounds so far */
  double *main_height; /* the state of the first round, kept for the next pass */
  int64_t *rounded;    /* a flow or a potential */
  pool arrays;
} booster;

/* A NULL source is all zeros. */
static void copy(const double *source, int64_t count, double *target, const context *run) {
  PARALLEL_FOR(run, i, count) { target[i] = source == NULL ? 0 : source[i]; }
}

static void take_residual(const booster *b, const context *run) {
  const graph *g = b->instance->g;
  PARALLEL_FOR(run, v, g->n) { b->demand[v] = (double)b->instance->demand[v]; }
  mwu_find_residual(&b->weights, b->demand, b->total_flow, run);
  copy(b->weights.residual, g->n, b->demand, run);
}

static psssp_status offer_total(booster *b, const context *run) {
  PARALLEL_FOR(run, e, b->instance->g->m) { b->rounded[e] = repair_round(b->total_flow[e]); }
  offer_flow(&b->bounds, &b->trees, b->rounded, &b->arrays, run);
  return pool_status(&b->arrays, run);
}

static psssp_status offer_height(booster *b, double steepest, const context *run) {
  const double *height = b->weights.height;
  PARALLEL_FOR(run, v, b->instance->g->n) {
    b->rounded[v] = repair_round((height[v] - height[b->trees.root[v]]) / steepest);
  }
  offer_potential(&b->bounds, b->eps, b->rounded, &b->arrays, run);
  return pool_status(&b->arrays, run);
}

/* Halves t until a potential comes back, then bisects, until a flow is within 1 + eps of a
 * potential. Adds that flow to the total. Only the first round's potentials bound the optimum. */
static psssp_status search_on_t(booster *b, bool first_round, double eps, context *run) {
  int64_t m = b->instance->g->m;
  double low = first_round ? (double)b->bounds.lower : 0;
  double high =
      first_round ? (double)b->bounds.upper : mwu_routing_cost(&b->weights, b->demand, run);
  bool has_flow = false;
  psssp_status status = PSSSP_OK;
  while (status == PSSSP_OK && high > 0 && (!has_flow || high > (1 + eps) * low)) {
    double t = high <= (1 + eps) * low ? (1 + eps) * low : fmax(sqrt(low * high), high / 2);
    mwu_outcome outcome = mwu_decide(&b->weights, b->demand, t, eps, run);
    if (outcome.found == MWU_FLOW) {
      copy(b->weights.flow, m, b->round_flow, run);
      has_flow = true;
      high = t;
    } else if (outcome.found == MWU_POTENTIAL) {
      low = outcome.value;
      status = first_round ? offer_height(b, outcome.steepest, run) : PSSSP_OK;
    } else {
      status = PSSSP_STOPPED;
    }
    if (gap_within(&b->bounds, b->eps)) {
      break;
    }
  }
  PARALLEL_FOR(run, e, has_flow ? m : 0) { b->total_flow[e] += b->round_flow[e]; }
  return status;
}

/* One pass of the paper's scheme. The forest stretches by at most n, so after log n rounds more
 * of them would not help. */
static psssp_status run_pass(booster *b, double accuracy, context *run) {
  const graph *g = b->instance->g;
  copy(NULL, g->m, b->total_flow, run);
  copy(b->main_height, g->n, b->weights.height, run);
  psssp_status status = PSSSP_OK;
  for (int32_t round = 0;
       status == PSSSP_OK && round <= bit_length((uint64_t)g->n) && !gap_within(&b->bounds, b->eps);
       round++) {
    take_residual(b, run);
    status = search_on_t(b, round == 0, round == 0 ? accuracy : RESIDUAL_EPS, run);
    if (round == 0) {
      copy(b->weights.height, g->n, b->main_height, run);
    }
    copy(NULL, g->n, b->weights.height, run);
    if (status == PSSSP_OK || status == PSSSP_STOPPED) {
      status = offer_total(b, run) == PSSSP_OK ? status : PSSSP_NO_MEMORY;
    }
    if (b->instance->cost_unit > 0) {
      context_progress(run, "multiplicative weights",
                       b->bounds.best->iterations + b->weights.iterations,
                       (double)b->bounds.lower * b->instance->cost_unit,
                       (double)b->bounds.upper * b->instance->cost_unit);
    }
  }
  return status;
}

psssp_status sherman_solve(const flow_instance *instance, const routing *r, const partition *split,
                           const int64_t *row_weight, double eps, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  booster b = {.instance = instance, .eps = eps, .bounds = bounds_of(instance, pair, run)};
  int64_t limit = run->options.time_limit > 0
                      ? INT64_MAX
                      : (int64_t)(WORK_LIMIT / (double)(g->m + r->rows + ITERATION_OVERHEAD));
  b.weights = mwu_new(r, split, row_weight, limit, &b.arrays);
  const uint8_t *chosen = boruvka(g, g->high, NULL, 0, &b.arrays, run);
  b.trees = forest_build(g, chosen, NULL, 0, &b.arrays, run);
  b.demand = pool_array(&b.arrays, g->n, sizeof *b.demand);
  b.round_flow = pool_array(&b.arrays, g->m, sizeof *b.round_flow);
  b.total_flow = pool_zeroed(&b.arrays, g->m, sizeof *b.total_flow);
  b.main_height = pool_zeroed(&b.arrays, g->n, sizeof *b.main_height);
  b.rounded = pool_array(&b.arrays, g->m > g->n ? g->m : g->n, sizeof *b.rounded);
  psssp_status status = pool_status(&b.arrays, run);
  /* The proof wants an accuracy several times below eps. It is lowered only while the gap asks. */
  double accuracy = RESIDUAL_EPS;
  while (status == PSSSP_OK && !gap_within(&b.bounds, eps)) {
    status = run_pass(&b, accuracy, run);
    accuracy /= 2;
  }
  pair->iterations += b.weights.iterations;
  pool_release(&b.arrays);
  return status;
}
