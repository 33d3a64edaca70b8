#include "fast/flow/booster.h"

#include "fast/flow/repair.h"
#include "spec/model/random.h"

#include <math.h>
#include <string.h>

typedef struct booster {
  const graph *g;
  const int64_t *demand;
  const preconditioner *inverse;
  float *flow, *flow_anchor, *step, *weight;
  double *potential, *potential_anchor, *residual, *probe;
  double scale;
} booster;

static double largest_eigenvalue(booster *z, int rounds, context *run) {
  const graph *g = z->g;
  double quotient = 1;
  for (int32_t v = 0; v < g->n; v++) {
    z->probe[v] = random_unit(run->options.seed, 1, (uint64_t)v);
  }
  for (int round = 0; round < rounds; round++) {
    memset(z->residual, 0, (size_t)g->n * sizeof *z->residual);
    double energy = 0;
    for (int64_t e = 0; e < g->m; e++) {
      double drop = z->probe[g->head[e]] - z->probe[g->tail[e]];
      double current = round == 0 ? sqrt((double)z->step[e]) * drop : z->step[e] * drop;
      energy += current * drop;
      z->residual[g->head[e]] += current;
      z->residual[g->tail[e]] -= current;
    }
    memcpy(z->probe, z->residual, (size_t)g->n * sizeof *z->probe);
    z->inverse->apply(z->inverse->state, z->probe, run);
    double product = 0;
    for (int32_t v = 0; v < g->n; v++) {
      product += z->probe[v] * z->residual[v];
    }
    quotient = product / energy;
    for (int32_t v = 0; v < g->n; v++) {
      z->probe[v] /= quotient;
    }
  }
  return quotient;
}

static void iterate(booster *z, int32_t j, bool last, context *run) {
  const graph *g = z->g;
  float a = (float)(j + 1) / (float)(j + 2);
  for (int32_t v = 0; v < g->n; v++) {
    z->residual[v] = (double)z->demand[v];
  }
  for (int64_t e = 0; e < g->m; e++) {
    float x =
        z->flow[e] + z->step[e] * (float)(z->potential[g->head[e]] - z->potential[g->tail[e]]);
    float bound = z->step[e] * z->weight[e];
    float next = x - (x > bound ? bound : x < -bound ? -bound : x);
    float reflected = 2 * next - z->flow[e];
    z->residual[g->head[e]] -= reflected;
    z->residual[g->tail[e]] += reflected;
    z->flow[e] = last ? next : a * reflected + (1 - a) * z->flow_anchor[e];
  }
  z->inverse->apply(z->inverse->state, z->residual, run);
  for (int32_t v = 0; v < g->n; v++) {
    double move = z->scale * z->residual[v];
    z->potential[v] =
        last ? z->potential[v] + move
             : z->potential_anchor[v] + a * (z->potential[v] + 2 * move - z->potential_anchor[v]);
  }
}

static void reweight(booster *z, double damping) {
  const graph *g = z->g;
  double sum = 0;
  for (int64_t e = 0; e < g->m; e++) {
    sum += fabsf(z->flow[e]);
  }
  double floor = damping * sum / (double)g->m;
  for (int64_t e = 0; sum > 0 && e < g->m; e++) {
    double drop = fabs(z->potential[g->head[e]] - z->potential[g->tail[e]]);
    double slack = fmax(0, z->weight[e] - drop);
    z->step[e] = (float)(2 * (fabsf(z->flow[e]) + floor) / (z->weight[e] + 10 * slack));
  }
}

psssp_status booster_solve(const flow_instance *instance, const preconditioner *inverse,
                           const booster_settings *settings, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  pool arrays = {0};
  booster z = {.g = g, .demand = instance->demand, .inverse = inverse};
  z.flow = pool_zeroed(&arrays, g->m, sizeof(float));
  z.flow_anchor = pool_array(&arrays, g->m, sizeof(float));
  z.step = pool_array(&arrays, g->m, sizeof(float));
  z.weight = pool_array(&arrays, g->m, sizeof(float));
  z.potential = pool_zeroed(&arrays, g->n, sizeof(double));
  z.potential_anchor = pool_array(&arrays, g->n, sizeof(double));
  z.residual = pool_array(&arrays, g->n, sizeof(double));
  z.probe = pool_array(&arrays, g->n, sizeof(double));
  if (arrays.failed) {
    pool_release(&arrays);
    return FAIL_NO_MEMORY(run->error);
  }
  double mass = 0;
  for (int32_t v = 0; v < g->n; v++) {
    mass += fabs((double)z.demand[v]);
    z.potential[v] = settings->warm ? (double)pair->potential[v] : 0;
  }
  for (int64_t e = 0; e < g->m; e++) {
    z.weight[e] = (float)g->low[e];
    z.step[e] = (float)(3 * mass / g->n / z.weight[e]);
    z.flow[e] = settings->warm ? (float)pair->flow[e] : 0;
  }
  double damping = 0.1;
  reweight(&z, damping);
  repairer repair;
  psssp_status status = repairer_start(&repair, instance, pair, run);
  if (status == PSSSP_OK) {
    repair_flow(&repair, NULL, z.step, run);
  }
  double length = settings->epoch;
  int64_t done = 0;
  for (int epoch = 0; status == PSSSP_OK && !repair_reached(&repair, settings->eps); epoch++) {
    if (done >= settings->max_iterations || context_should_stop(run)) {
      status = PSSSP_STOPPED;
      break;
    }
    status = inverse->rebuild(inverse->state, z.step, run);
    if (status != PSSSP_OK) {
      break;
    }
    z.scale = 1 / (1.25 * largest_eigenvalue(&z, 12, run));
    memcpy(z.flow_anchor, z.flow, (size_t)g->m * sizeof *z.flow);
    memcpy(z.potential_anchor, z.potential, (size_t)g->n * sizeof *z.potential);
    for (int32_t j = 0; j < (int32_t)length; j++, done++) {
      iterate(&z, j, j + 1 == (int32_t)length, run);
    }
    if (epoch >= 5 && epoch < 25) {
      damping *= 0.7;
      length *= 1.1;
    }
    reweight(&z, damping);
    repair_flow(&repair, z.flow, z.step, run);
    status = repair_potential(&repair, z.potential, run);
    if (instance->cost_unit > 0) {
      context_progress(run, "boosting", pair->iterations + done,
                       (double)repair.lower * instance->cost_unit,
                       (double)repair.upper * instance->cost_unit);
    }
  }
  pair->iterations += done;
  repairer_free(&repair);
  pool_release(&arrays);
  return status;
}
