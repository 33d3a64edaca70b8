#include "fast/paper/boost/sherman.h"

#include "fast/graph/boruvka.h"
#include "fast/graph/forest.h"
#include "fast/paper/boost/bounds.h"
#include "fast/paper/boost/mwu.h"
#include "fast/paths/paths.h"

#include <math.h>
#include <string.h>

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
  flow_pair *best;
  double lower;
  double upper;
  double *demand;      /* of the current round */
  double *round_flow;  /* the cheapest that its search has found */
  double *total_flow;  /* of the rounds so far */
  double *main_height; /* the state of the first round, kept for the next pass */
  int64_t *rounded;    /* a flow or a potential */
  pool arrays;
} booster;

static void take_residual(const booster *b, const context *run) {
  const graph *g = b->instance->g;
  PARALLEL_FOR(run, v, g->n) { b->demand[v] = (double)b->instance->demand[v]; }
  mwu_find_residual(&b->weights, b->demand, b->total_flow, run);
  memcpy(b->demand, b->weights.residual, (size_t)g->n * sizeof *b->demand);
}

/* Whether the total flow, and whatever a forest adds to it, stay within MASS_LIMIT. */
static bool total_fits(const booster *b, const context *run) {
  const graph *g = b->instance->g;
  take_residual(b, run);
  double missing = 0;
  for (int32_t v = 0; v < g->n; v++) {
    missing += fabs(b->demand[v]);
  }
  int64_t e = 0;
  while (e < g->m && fabs(b->total_flow[e]) <= (double)MASS_LIMIT / 2) {
    e++;
  }
  return e == g->m && missing <= (double)MASS_LIMIT / 2;
}

static psssp_status offer_flow(booster *b, const context *run) {
  const graph *g = b->instance->g;
  PARALLEL_FOR(run, e, g->m) { b->rounded[e] = (int64_t)b->total_flow[e]; }
  forest_route_residual(&b->trees, g, b->instance->demand, b->rounded, &b->arrays, run);
  double cost = cost_of_flow(g, b->rounded);
  if (!b->arrays.failed && cost < b->upper) {
    b->upper = cost;
    memcpy(b->best->flow, b->rounded, (size_t)g->m * sizeof *b->rounded);
  }
  return pool_status(&b->arrays, run);
}

static psssp_status offer_potential(booster *b, double steepest, context *run) {
  const graph *g = b->instance->g;
  PARALLEL_FOR(run, v, g->n) {
    double height = (b->weights.height[v] - b->weights.height[b->trees.root[v]]) / steepest;
    b->rounded[v] = (int64_t)fmax(-(double)LENGTH_LIMIT, fmin(height, (double)LENGTH_LIMIT));
  }
  psssp_status status = paths_lower_once(g, b->rounded, run);
  double value = status == PSSSP_OK ? (double)potential_value(b->instance, b->rounded) : 0;
  if (value > b->lower) {
    b->lower = value;
    memcpy(b->best->potential, b->rounded, (size_t)g->n * sizeof *b->rounded);
  }
  return status;
}

/* Halves t until a potential comes back, then bisects, until a flow is within 1 + eps of a
 * potential. Adds that flow to the total. Only the first round's potentials bound the optimum. */
static psssp_status search_on_t(booster *b, bool first_round, double eps, context *run) {
  int64_t m = b->instance->g->m;
  double low = first_round ? b->lower : 0;
  double high = first_round ? b->upper : mwu_routing_cost(&b->weights, b->demand, run);
  bool has_flow = false;
  psssp_status status = PSSSP_OK;
  while (status == PSSSP_OK && high > 0 && (!has_flow || high > (1 + eps) * low)) {
    double t = high <= (1 + eps) * low ? (1 + eps) * low : fmax(sqrt(low * high), high / 2);
    mwu_outcome outcome = mwu_decide(&b->weights, b->demand, t, eps, run);
    if (outcome.found == MWU_FLOW) {
      memcpy(b->round_flow, b->weights.flow, (size_t)m * sizeof *b->round_flow);
      has_flow = true;
      high = t;
    } else if (outcome.found == MWU_POTENTIAL) {
      low = outcome.value;
      status = first_round ? offer_potential(b, outcome.steepest, run) : PSSSP_OK;
    } else {
      status = PSSSP_STOPPED;
    }
    if (gap_within(b->lower, b->upper, b->eps)) {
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
  size_t state_bytes = (size_t)g->n * sizeof *b->main_height;
  memset(b->total_flow, 0, (size_t)g->m * sizeof *b->total_flow);
  memcpy(b->weights.height, b->main_height, state_bytes);
  psssp_status status = PSSSP_OK;
  for (int32_t round = 0; status == PSSSP_OK && round <= bit_length((uint64_t)g->n) &&
                          !gap_within(b->lower, b->upper, b->eps);
       round++) {
    take_residual(b, run);
    status = search_on_t(b, round == 0, round == 0 ? accuracy : RESIDUAL_EPS, run);
    if (round == 0) {
      memcpy(b->main_height, b->weights.height, state_bytes);
    }
    memset(b->weights.height, 0, state_bytes);
    if ((status == PSSSP_OK || status == PSSSP_STOPPED) && total_fits(b, run)) {
      status = offer_flow(b, run) == PSSSP_OK ? status : PSSSP_NO_MEMORY;
    }
    if (b->instance->cost_unit > 0) {
      context_progress(run, "multiplicative weights", b->best->iterations + b->weights.iterations,
                       b->lower * b->instance->cost_unit, b->upper * b->instance->cost_unit);
    }
  }
  return status;
}

psssp_status sherman_solve(const flow_instance *instance, const routing *r,
                           const int64_t *row_weight, double eps, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  booster b = {.instance = instance, .eps = eps, .best = pair, .upper = INFINITY};
  int64_t limit = run->options.time_limit > 0
                      ? INT64_MAX
                      : (int64_t)(WORK_LIMIT / (double)(g->m + r->rows + ITERATION_OVERHEAD));
  b.weights = mwu_new(r, row_weight, limit, &b.arrays, run);
  const uint8_t *chosen = boruvka(g, g->high, NULL, 0, &b.arrays, run);
  b.trees = forest_build(g, chosen, NULL, 0, &b.arrays, run);
  b.demand = pool_array(&b.arrays, g->n, sizeof *b.demand);
  b.round_flow = pool_array(&b.arrays, g->m, sizeof *b.round_flow);
  b.total_flow = pool_zeroed(&b.arrays, g->m, sizeof *b.total_flow);
  b.main_height = pool_zeroed(&b.arrays, g->n, sizeof *b.main_height);
  b.rounded = pool_array(&b.arrays, g->m > g->n ? g->m : g->n, sizeof *b.rounded);
  memset(pair->potential, 0, (size_t)g->n * sizeof *pair->potential);
  psssp_status status = b.arrays.failed ? FAIL_NO_MEMORY(run->error) : offer_flow(&b, run);
  /* The proof wants an accuracy several times below eps. It is lowered only while the gap asks. */
  double accuracy = RESIDUAL_EPS;
  while (status == PSSSP_OK && !gap_within(b.lower, b.upper, eps)) {
    status = run_pass(&b, accuracy, run);
    accuracy /= 2;
  }
  pair->iterations += b.weights.iterations;
  pool_release(&b.arrays);
  return status;
}
