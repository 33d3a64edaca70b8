/* From the user's instance to the solvers' and back: units, warm start, pairing and contraction. */
#include "fast/flow/instance.h"

#include "fast/flow/contraction.h"
#include "fast/flow/pairing.h"
#include "fast/parallel/loops.h"
#include "fast/paths/paths.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Rounding moves each edge and vertex by about one unit. The units are refined until that is
 * this many times smaller than the lightest weight and the mean demand. */
#define RESOLUTION 1e5

terminals count_terminals(const flow_instance *instance) {
  terminals ends = {0};
  for (int32_t v = 0; v < instance->g->n; v++) {
    ends.suppliers += instance->demand[v] < 0;
    ends.receivers += instance->demand[v] > 0;
  }
  return ends;
}

int128 potential_value(const flow_instance *instance, const int64_t *potential) {
  int128 value = 0;
  for (int32_t v = 0; v < instance->g->n; v++) {
    value += (int128)potential[v] * instance->demand[v];
  }
  return value;
}

int128 flow_cost(const flow_instance *instance, const int64_t *flow) {
  int128 cost = 0;
  for (int64_t e = 0; e < instance->g->m; e++) {
    cost += (int128)llabs(flow[e]) * weight_along(instance, e, flow[e] > 0);
  }
  return cost;
}

bool flow_takes_barred_way(const flow_instance *instance, const int64_t *flow) {
  bool barred = false;
  for (int64_t e = 0; instance->back != NULL && e < instance->g->m; e++) {
    barred |= flow_is_barred(instance, e, flow[e]);
  }
  return barred;
}

typedef struct weight_range {
  int64_t lightest; /* of the positive ones */
  int64_t heaviest; /* of the finite ones */
  bool plain;       /* none is zero or infinite */
} weight_range;

static weight_range measure_weights(const graph *g, const context *run) {
  int64_t lightest = LENGTH_LIMIT;
  int64_t heaviest = 0;
  int64_t special = 0;
  PARALLEL_WITH(run, e, g->m, reduction(min : lightest) reduction(max : heaviest) reduction(+ : special)) {
    int64_t weight = g->low[e];
    special += weight == 0 || g->high[e] == LENGTH_INFINITE;
    lightest = weight > 0 && weight < lightest ? weight : lightest;
    heaviest = weight > heaviest && g->high[e] != LENGTH_INFINITE ? weight : heaviest;
  }
  return (weight_range){lightest, heaviest, special == 0};
}

/* The least power of ten that lifts `small` to RESOLUTION, as far as `large` has room. */
static int64_t refinement(double small, double large, int32_t *exponent) {
  int64_t scale = 1;
  while (small * (double)scale < RESOLUTION && large * (double)scale * 16 < (double)LENGTH_LIMIT) {
    scale *= 10;
    --*exponent;
  }
  return scale;
}

static void multiply(const int64_t *source, int64_t count, int64_t scale, int64_t *target,
                     const context *run) {
  int64_t ceiling = LENGTH_LIMIT / scale;
  PARALLEL_FOR(run, i, count) {
    target[i] = source[i] < ceiling || scale == 1 ? source[i] * scale : LENGTH_LIMIT;
  }
}

static void convert(const int64_t *source, int64_t count, int32_t shift, int64_t *target,
                    const context *run) {
  double scale = pow(10, fmax(-100, fmin(shift, 100)));
  PARALLEL_FOR(run, i, count) {
    double value = (double)source[i] * scale;
    target[i] = fabs(value) <= (double)LENGTH_LIMIT ? (int64_t)value : 0;
  }
}

static void take_warm_start(const answer *earlier, const answer *result, flow_pair *pair,
                            const context *run) {
  convert(earlier->flow.flow, result->m, earlier->flow.mass_exponent - result->flow.mass_exponent,
          pair->flow, run);
  convert(earlier->flow.potential, result->n, earlier->length_exponent - result->length_exponent,
          pair->potential, run);
  pair->warm = true;
}

static bool all_zero(const int64_t *demand, int32_t n) {
  int32_t v = 0;
  while (v < n && demand[v] == 0) {
    v++;
  }
  return v == n;
}

static psssp_status solve_unless_empty(flow_method method, const flow_instance *instance,
                                       double eps, flow_pair *pair, context *run) {
  if (!all_zero(instance->demand, instance->g->n)) {
    return method(instance, eps, pair, run);
  }
  memset(pair->flow, 0, (size_t)instance->g->m * sizeof *pair->flow);
  memset(pair->potential, 0, (size_t)instance->g->n * sizeof *pair->potential);
  return PSSSP_OK;
}

static psssp_status solve_contracted(flow_method method, const flow_instance *whole, double eps,
                                     flow_pair *pair, context *run) {
  contraction merged;
  psssp_status status = contraction_build(whole->g, whole->demand, pair, &merged, run);
  if (status == PSSSP_OK) {
    flow_instance instance = {
        .g = merged.g, .demand = merged.demand, .cost_unit = whole->cost_unit};
    status = solve_unless_empty(method, &instance, eps, &merged.pair, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted = contraction_lift(whole->g, whole->demand, &merged, pair, run);
    status = lifted == PSSSP_OK ? status : lifted;
  }
  contraction_free(&merged);
  return status;
}

static psssp_status solve_paired(flow_method method, const flow_instance *whole, double eps,
                                 flow_pair *pair, uint8_t **cut, context *run) {
  pairing paired;
  psssp_status status = pairing_build(whole, pair, &paired, run);
  if (status == PSSSP_OK) {
    status = solve_unless_empty(method, &paired.instance, eps, pair, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted = pairing_lift(&paired, pair->flow, run);
    status = lifted == PSSSP_OK ? status : lifted;
  } else if (status == PSSSP_INFEASIBLE) {
    status = pairing_find_cut(&paired, pair, cut, run);
  }
  pairing_free(&paired);
  return status;
}

static bool within_limit(const int64_t *potential, int32_t n, int64_t limit) {
  bool within = true;
  for (int32_t v = 0; v < n; v++) {
    within &= potential[v] >= -limit && potential[v] <= limit;
  }
  return within;
}

/* Starts each component at 0. That brings a potential into range, and keeps it feasible on the
 * infinite edges between components. One within half the limit already has both properties.
 * Only one-way edges let a potential span more than the limit, and it stays feasible cut off. */
static bool level_potential(const graph *g, int64_t *potential) {
  if (within_limit(potential, g->n, LENGTH_LIMIT / 2)) {
    return true;
  }
  pool scratch = {0};
  int32_t *component = pool_array(&scratch, g->n, sizeof *component);
  int64_t *least = pool_array(&scratch, g->n, sizeof *least);
  bool levelled = !scratch.failed;
  if (levelled) {
    for (int32_t c = graph_components(g, true, component) - 1; c >= 0; c--) {
      least[c] = LENGTH_INFINITE;
    }
    for (int32_t v = 0; v < g->n; v++) {
      least[component[v]] = potential[v] < least[component[v]] ? potential[v] : least[component[v]];
    }
    for (int32_t v = 0; v < g->n; v++) {
      potential[v] = lesser(potential[v] - least[component[v]], LENGTH_LIMIT);
    }
  }
  pool_release(&scratch);
  return levelled;
}

/* The solvers see the lower ends of intervals, and the flow then pays for the upper ones. */
static double eps_within_intervals(const graph *g, const weight_range *range, double eps) {
  return g->high == g->low ? eps : fmax(0.99 * eps - (1 + eps) / (double)range->lightest, eps / 2);
}

static bool give_arrays(answer *result, flow_pair *pair) {
  result->flow.flow = pair->flow = memory_array(result->m, sizeof *pair->flow);
  result->flow.potential = pair->potential = memory_array(result->n, sizeof *pair->potential);
  return pair->flow != NULL && pair->potential != NULL;
}

psssp_status flow_refine(const graph *g, const demands *b, answer *result, refined_flow *refined,
                         context *run) {
  weight_range range = measure_weights(g, run);
  int64_t mass = 0;
  PARALLEL_WITH(run, v, g->n, reduction(+ : mass)) { mass += llabs(b->amount[v]); }
  result->flow.mass_exponent = b->exponent;
  int64_t mass_scale =
      mass == 0 ? 1 : refinement((double)mass / g->n, (double)mass, &result->flow.mass_exponent);
  int64_t length_scale =
      refinement((double)range.lightest, (double)range.heaviest * g->n, &result->length_exponent);

  *refined = (refined_flow){
      .g = *g, .eps = eps_within_intervals(g, &range, run->options.eps), .plain = range.plain};
  refined->g.low = pool_array(&refined->arrays, g->m, sizeof *g->low);
  refined->g.high = range.plain ? refined->g.low : g->high;
  refined->g.exponent = result->length_exponent;
  refined->g.prepared = NULL;
  int64_t *demand = pool_array(&refined->arrays, g->n, sizeof *demand);
  flow_pair *pair = &refined->pair;
  if (refined->arrays.failed || !give_arrays(result, pair)) {
    return FAIL_NO_MEMORY(run->error);
  }
  multiply(g->low, g->m, length_scale, refined->g.low, run);
  multiply(b->amount, g->n, mass_scale, demand, run);
  if (run->options.warm_start != NULL) {
    take_warm_start(run->options.warm_start, result, pair, run);
  }
  refined->instance =
      (flow_instance){.g = &refined->g,
                      .demand = demand,
                      .cost_unit = pow(10, result->length_exponent + result->flow.mass_exponent)};
  return PSSSP_OK;
}

psssp_status flow_fail_unbalanced(const graph *g, int32_t v, const context *run) {
  char name[128];
  (void)psssp_graph_vertex_name(g, v, name, sizeof name);
  return FAIL(run->error, PSSSP_OUT_OF_RANGE,
              "flow to or from vertex %s must cross an edge so much heavier than the rest that no "
              "64-bit unit can serve both; bring the weights closer together",
              name);
}

static psssp_status solve_refined(flow_method method, refined_flow *refined, answer *result,
                                  context *run) {
  const flow_instance *instance = &refined->instance;
  if (refined->g.directed) {
    return solve_paired(method, instance, refined->eps, &refined->pair, &result->cut, run);
  }
  return refined->plain ? solve_unless_empty(method, instance, refined->eps, &refined->pair, run)
                        : solve_contracted(method, instance, refined->eps, &refined->pair, run);
}

/* No distance bounds the rise against a one-way arc, so an infinite arc there may need a search. */
static psssp_status settle_potential(const graph *g, refined_flow *refined, context *run) {
  if (!level_potential(g, refined->pair.potential)) {
    return FAIL_NO_MEMORY(run->error);
  }
  return g->directed && g->high != g->low && !refined->plain
             ? paths_lower_once(&refined->g, refined->pair.potential, run)
             : PSSSP_OK;
}

static psssp_status solve_and_settle(flow_method method, const graph *g, refined_flow *refined,
                                     answer *result, context *run) {
  psssp_status status = solve_refined(method, refined, result, run);
  result->iterations = refined->pair.iterations;
  if (status != PSSSP_OK && status != PSSSP_STOPPED) {
    return status;
  }
  psssp_status settled = settle_potential(g, refined, run);
  return settled == PSSSP_OK ? status : settled;
}

psssp_status flow_solve_by(flow_method method, const graph *g, const demands *b, answer *result,
                           context *run) {
  refined_flow refined;
  psssp_status status = flow_refine(g, b, result, &refined, run);
  if (status == PSSSP_OK) {
    status = solve_and_settle(method, g, &refined, result, run);
  }
  pool_release(&refined.arrays);
  return status;
}

psssp_status flow_solve_unrefined(flow_method method, const graph *g, const demands *b,
                                  answer *result, context *run) {
  refined_flow same = {.g = *g, .plain = true};
  for (int64_t e = 0; e < g->m; e++) {
    same.plain &= g->low[e] != 0 && g->high[e] != LENGTH_INFINITE;
  }
  same.instance = (flow_instance){
      .g = &same.g, .demand = b->amount, .cost_unit = pow(10, g->exponent + b->exponent)};
  result->flow.mass_exponent = b->exponent;
  return give_arrays(result, &same.pair) ? solve_and_settle(method, g, &same, result, run)
                                         : FAIL_NO_MEMORY(run->error);
}
