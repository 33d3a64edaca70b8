/* From the user's instance to the solvers' and back: units, warm start and contraction. */
#include "fast/flow/instance.h"

#include "fast/flow/contraction.h"
#include "fast/parallel/blocks.h"
#include "spec/base/team.h"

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

typedef struct weight_range {
  int64_t lightest; /* of the positive ones */
  int64_t heaviest; /* of the finite ones */
  bool plain;       /* none is zero or infinite */
} weight_range;

static weight_range measure_weights(const graph *g, const context *run) {
  int64_t lightest = LENGTH_LIMIT;
  int64_t heaviest = 0;
  int64_t special = 0;
#pragma omp parallel for num_threads(team_size(threads_for(run, g->m))) reduction(min : lightest)            \
    reduction(max : heaviest) reduction(+ : special)
  for (int64_t e = 0; e < g->m; e++) {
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
#pragma omp parallel for num_threads(team_size(threads_for(run, count)))
  for (int64_t i = 0; i < count; i++) {
    target[i] = source[i] < LENGTH_LIMIT || scale == 1 ? source[i] * scale : LENGTH_LIMIT;
  }
}

static void convert(const int64_t *source, int64_t count, int32_t shift, int64_t *target) {
  double scale = pow(10, fmax(-100, fmin(shift, 100)));
  for (int64_t i = 0; i < count; i++) {
    double value = (double)source[i] * scale;
    target[i] = fabs(value) <= (double)LENGTH_LIMIT ? (int64_t)value : 0;
  }
}

static void take_warm_start(const answer *earlier, const answer *result, flow_pair *pair) {
  convert(earlier->flow.flow, result->m, earlier->flow.mass_exponent - result->flow.mass_exponent,
          pair->flow);
  convert(earlier->flow.potential, result->n, earlier->length_exponent - result->length_exponent,
          pair->potential);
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
    flow_instance instance = {merged.g, merged.demand, whole->cost_unit};
    status = solve_unless_empty(method, &instance, eps, &merged.pair, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted = contraction_lift(whole->g, whole->demand, &merged, pair, run);
    status = lifted == PSSSP_OK ? status : lifted;
  }
  contraction_free(&merged);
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
 * infinite edges between components. One within half the limit already has both properties. */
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
      potential[v] -= least[component[v]];
    }
  }
  pool_release(&scratch);
  return levelled;
}

/* The solvers see the lower ends of intervals, and the flow then pays for the upper ones. */
static double eps_within_intervals(const graph *g, const weight_range *range, double eps) {
  return g->high == g->low ? eps : fmax(0.99 * eps - (1 + eps) / (double)range->lightest, eps / 2);
}

psssp_status flow_solve_by(flow_method method, const graph *g, const demands *b, answer *result,
                           context *run) {
  weight_range range = measure_weights(g, run);
  int64_t mass = 0;
  for (int32_t v = 0; v < g->n; v++) {
    mass += llabs(b->amount[v]);
  }
  result->flow.mass_exponent = b->exponent;
  int64_t mass_scale =
      mass == 0 ? 1 : refinement((double)mass / g->n, (double)mass, &result->flow.mass_exponent);
  int64_t length_scale =
      refinement((double)range.lightest, (double)range.heaviest * g->n, &result->length_exponent);

  pool scratch = {0};
  graph refined = *g;
  refined.low = pool_array(&scratch, g->m, sizeof *refined.low);
  refined.high = range.plain ? refined.low : g->high;
  refined.exponent = result->length_exponent;
  refined.prepared = NULL;
  int64_t *demand = pool_array(&scratch, g->n, sizeof *demand);
  flow_pair pair = {.flow = memory_array(g->m, sizeof *pair.flow),
                    .potential = memory_array(g->n, sizeof *pair.potential)};
  result->flow.flow = pair.flow;
  result->flow.potential = pair.potential;
  if (scratch.failed || pair.flow == NULL || pair.potential == NULL) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  multiply(g->low, g->m, length_scale, refined.low, run);
  multiply(b->amount, g->n, mass_scale, demand, run);
  if (run->options.warm_start != NULL) {
    take_warm_start(run->options.warm_start, result, &pair);
  }
  flow_instance instance = {&refined, demand,
                            pow(10, result->length_exponent + result->flow.mass_exponent)};
  double eps = eps_within_intervals(g, &range, run->options.eps);
  psssp_status status = range.plain ? solve_unless_empty(method, &instance, eps, &pair, run)
                                    : solve_contracted(method, &instance, eps, &pair, run);
  result->iterations = pair.iterations;
  pool_release(&scratch);
  bool answered = status == PSSSP_OK || status == PSSSP_STOPPED;
  return answered && !level_potential(g, pair.potential) ? FAIL_NO_MEMORY(run->error) : status;
}
