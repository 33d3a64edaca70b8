#include "fast/flow/booster/iterate.h"

#include "spec/numbers/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK = 512, PROBE_STREAM = 0xE16 };
#define LEAST_STEP 1e-28F
#define GREATEST_STEP 1e20F

static int threads(const iterate *z, const context *run) {
  return partition_threads(z->split, run);
}

static int32_t chunk_size(int32_t first, int32_t end) {
  return end - first < CHUNK ? end - first : CHUNK;
}

static void fill_ghosts(const partition *split, const part *piece, double *vector) {
  for (int32_t ghost = piece->first_ghost; ghost < piece->end_ghost; ghost++) {
    vector[ghost] = vector[split->original[ghost - split->n]];
  }
}

static void clear_ghosts(const part *piece, double *vector) {
  memset(vector + piece->first_ghost, 0,
         (size_t)(piece->end_ghost - piece->first_ghost) * sizeof *vector);
}

static void gather_rises(const iterate *z, const double *potential, int32_t first, int32_t count,
                         float *rise) {
  const int32_t *tail = z->g->tail + first;
  const int32_t *slot = z->split->slot + first;
  for (int32_t i = 0; i < count; i++) {
    rise[i] = (float)(potential[slot[i]] - potential[tail[i]]);
  }
}

static void subtract_deliveries(const iterate *z, int32_t first, int32_t count, const float *flow) {
  const int32_t *tail = z->g->tail + first;
  const int32_t *slot = z->split->slot + first;
  double *residual = z->residual;
  for (int32_t i = 0; i < count; i++) {
    residual[tail[i]] += flow[i];
    residual[slot[i]] -= flow[i];
  }
}

static flow_sums total_sums(const iterate *z) {
  flow_sums sum = {0};
  for (int32_t p = 0; p < z->split->count; p++) {
    sum.mass += z->sums[p].mass;
    sum.cost += z->sums[p].cost;
    sum.slackness += z->sums[p].slackness;
    sum.energy += z->sums[p].energy;
    sum.movement += z->sums[p].movement;
  }
  return sum;
}

static void start_part(iterate *z, const part *piece, const int64_t *demand) {
  for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
    z->weight[e] = (float)z->g->low[e];
    z->step[e] = 1 / z->weight[e];
    z->flow[e] = 0;
  }
  for (int32_t v = piece->first_vertex; v < piece->end_vertex; v++) {
    z->residual[v] = z->demand[v] = (double)demand[v] / z->mass_unit;
    z->potential[v] = 0;
  }
}

bool iterate_start(iterate *z, const flow_instance *instance, const partition *split,
                   const preconditioner *inverse, context *run) {
  const graph *g = instance->g;
  *z = (iterate){.g = g,
                 .split = split,
                 .inverse = inverse,
                 .kernels = booster_kernels_for(vectors_supported())};
  /* Two blocks rather than eight, so that middling graphs reach the size of a huge page. */
  float *by_edge = pool_array(&z->arrays, 4 * g->m, sizeof *by_edge);
  double *by_vertex = pool_array(&z->arrays, 4 * (int64_t)split->length, sizeof *by_vertex);
  z->sums = pool_zeroed(&z->arrays, split->count, sizeof *z->sums);
  if (z->arrays.failed) {
    return false;
  }
  z->weight = by_edge;
  z->step = z->weight + g->m;
  z->flow = z->step + g->m;
  z->flow_anchor = z->flow + g->m;
  z->demand = by_vertex;
  z->potential = z->demand + split->length;
  z->residual = z->potential + split->length;
  z->potential_anchor = z->residual + split->length;
  int64_t mass = 0;
  for (int32_t v = 0; v < g->n; v++) {
    mass += llabs(instance->demand[v]);
  }
  z->mass_unit = mass > 0 ? (double)mass / g->n : 1;
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < split->count; p++) {
    start_part(z, &split->parts[p], instance->demand);
  }
  return true;
}

void iterate_free(iterate *z) { pool_release(&z->arrays); }

void iterate_load(iterate *z, const flow_pair *pair) {
  for (int64_t e = 0; e < z->g->m; e++) {
    z->flow[e] = (float)((double)pair->flow[e] / z->mass_unit);
  }
  for (int32_t v = 0; v < z->g->n; v++) {
    z->potential[v] = (double)pair->potential[v];
  }
}

static double step_edges(iterate *z, const part *piece, blend mix) {
  float exchange[CHUNK];
  float movement[CHUNK] = {0};
  fill_ghosts(z->split, piece, z->potential);
  clear_ghosts(piece, z->residual);
  for (int32_t e = piece->first_edge; e < piece->end_edge; e += CHUNK) {
    edge_chunk chunk = {chunk_size(e, piece->end_edge),
                        z->weight + e,
                        z->step + e,
                        z->flow_anchor + e,
                        z->flow + e,
                        exchange,
                        movement};
    gather_rises(z, z->potential, e, chunk.count, exchange);
    z->kernels.edges(&chunk, mix);
    subtract_deliveries(z, e, chunk.count, exchange);
  }
  double sum = 0;
  for (int32_t i = 0; i < chunk_size(piece->first_edge, piece->end_edge); i++) {
    sum += movement[i];
  }
  return sum;
}

double iterate_step(iterate *z, blend mix, double scale, context *run) {
  const partition *split = z->split;
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < split->count; p++) {
    z->sums[p].movement = step_edges(z, &split->parts[p], mix);
  }
  partition_collect(split, z->residual);
  z->inverse->apply(z->inverse->state, z->residual, run);
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < split->count; p++) {
    int32_t v = split->parts[p].first_vertex;
    vertex_chunk chunk = {split->parts[p].end_vertex - v, z->demand + v, z->potential_anchor + v,
                          z->potential + v, z->residual + v};
    z->kernels.vertices(&chunk, mix, scale);
  }
  return total_sums(z).movement;
}

void iterate_set_anchor(iterate *z, const context *run) {
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < z->split->count; p++) {
    part piece = z->split->parts[p];
    memcpy(z->flow_anchor + piece.first_edge, z->flow + piece.first_edge,
           (size_t)(piece.end_edge - piece.first_edge) * sizeof *z->flow);
    memcpy(z->potential_anchor + piece.first_vertex, z->potential + piece.first_vertex,
           (size_t)(piece.end_vertex - piece.first_vertex) * sizeof *z->potential);
  }
}

void iterate_return_to_anchor(iterate *z) {
  memcpy(z->flow, z->flow_anchor, (size_t)z->g->m * sizeof *z->flow);
  memcpy(z->potential, z->potential_anchor, (size_t)z->g->n * sizeof *z->potential);
}

static flow_sums measure_part(iterate *z, const part *piece) {
  flow_sums sum = {0};
  fill_ghosts(z->split, piece, z->potential);
  for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
    double rise = z->potential[z->split->slot[e]] - z->potential[z->g->tail[e]];
    double cost = fabs((double)z->flow[e]) * z->weight[e];
    sum.mass += fabsf(z->flow[e]);
    sum.cost += cost;
    sum.slackness += fabs(cost - z->flow[e] * rise);
    sum.energy += z->step[e] * rise * rise;
  }
  return sum;
}

flow_sums iterate_measure(iterate *z, const context *run) {
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < z->split->count; p++) {
    z->sums[p] = measure_part(z, &z->split->parts[p]);
  }
  return total_sums(z);
}

static void reweight_part(iterate *z, const part *piece, step_rule rule) {
  float rise[CHUNK];
  fill_ghosts(z->split, piece, z->potential);
  for (int32_t first = piece->first_edge; first < piece->end_edge; first += CHUNK) {
    int32_t count = chunk_size(first, piece->end_edge);
    gather_rises(z, z->potential, first, count, rise);
#pragma omp simd
    for (int32_t i = 0; i < count; i++) {
      float weight = z->weight[first + i];
      float slack = weight - fabsf(rise[i]);
      float price = weight + (slack > 0 ? rule.slack_price : -1) * slack;
      float step = rule.gain * (fabsf(z->flow[first + i]) + rule.floor) / price;
      step = step > LEAST_STEP ? step : LEAST_STEP;
      z->step[first + i] = step < GREATEST_STEP ? step : GREATEST_STEP;
    }
  }
}

void iterate_reweight(iterate *z, step_rule rule, const context *run) {
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < z->split->count; p++) {
    reweight_part(z, &z->split->parts[p], rule);
  }
}

static void reset_residual(iterate *z) {
  memcpy(z->residual, z->demand, (size_t)z->g->n * sizeof *z->residual);
}

/* Writes the flow T A' x that the potential x drives, and returns its sums. */
static flow_sums drive_flow(iterate *z, double *x, float *flow, const context *run) {
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < z->split->count; p++) {
    const part *piece = &z->split->parts[p];
    flow_sums sum = {0};
    fill_ghosts(z->split, piece, x);
    for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
      double rise = x[z->split->slot[e]] - x[z->g->tail[e]];
      double current = z->step[e] * rise;
      flow[e] = (float)current;
      sum.cost += fabs(current) * z->weight[e];
      sum.energy += current * rise;
    }
    z->sums[p] = sum;
  }
  return total_sums(z);
}

static double dot(const double *x, const double *y, int32_t n) {
  double sum = 0;
  for (int32_t v = 0; v < n; v++) {
    sum += x[v] * y[v];
  }
  return sum;
}

void iterate_electrical(iterate *z, context *run) {
  z->inverse->apply(z->inverse->state, z->residual, run);
  flow_sums sum = drive_flow(z, z->residual, z->flow, run);
  if (sum.energy > 0) {
    /* The first factor takes out the scale of M. */
    float flow_scale = (float)(dot(z->residual, z->demand, z->g->n) / sum.energy);
    double potential_scale = sum.cost / sum.energy;
#pragma omp parallel for num_threads(threads(z, run))
    for (int32_t p = 0; p < z->split->count; p++) {
      part piece = z->split->parts[p];
      for (int32_t e = piece.first_edge; e < piece.end_edge; e++) {
        z->flow[e] *= flow_scale;
      }
      for (int32_t v = piece.first_vertex; v < piece.end_vertex; v++) {
        z->potential[v] = potential_scale * z->residual[v];
      }
    }
  }
  reset_residual(z);
}

void iterate_correct(iterate *z, double scale, context *run) {
  const partition *split = z->split;
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < split->count; p++) {
    int32_t first = split->parts[p].first_edge;
    clear_ghosts(&split->parts[p], z->residual);
    subtract_deliveries(z, first, split->parts[p].end_edge - first, z->flow + first);
  }
  partition_collect(split, z->residual);
  z->inverse->apply(z->inverse->state, z->residual, run);
#pragma omp parallel for num_threads(threads(z, run))
  for (int32_t p = 0; p < split->count; p++) {
    const part *piece = &split->parts[p];
    fill_ghosts(split, piece, z->residual);
    for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
      z->flow[e] +=
          (float)(scale * z->step[e] * (z->residual[split->slot[e]] - z->residual[z->g->tail[e]]));
    }
  }
  reset_residual(z);
}

double iterate_eigenvalue(iterate *z, int rounds, uint64_t draw, context *run) {
  const partition *split = z->split;
  float *current = z->flow_anchor;
  double *divergence = z->potential_anchor;
  uint64_t seed = random_bits(run->options.seed, PROBE_STREAM, draw);
  double energy = 0;
  for (int32_t e = 0; e < z->g->m; e++) {
    double noise = random_unit(seed, 0, (uint64_t)e) - 0.5;
    current[e] = (float)(sqrt((double)z->step[e]) * noise);
    energy += noise * noise;
  }
  double quotient = 1;
  for (int round = 0; round < rounds && energy > 0; round++) {
    memset(z->residual, 0, (size_t)split->length * sizeof *z->residual);
#pragma omp parallel for num_threads(threads(z, run))
    for (int32_t p = 0; p < split->count; p++) {
      int32_t first = split->parts[p].first_edge;
      subtract_deliveries(z, first, split->parts[p].end_edge - first, current + first);
    }
    partition_collect(split, z->residual);
    memcpy(divergence, z->residual, (size_t)split->n * sizeof *divergence);
    z->inverse->apply(z->inverse->state, z->residual, run);
    quotient = dot(z->residual, divergence, split->n) / energy;
    double shrink = quotient > 0 ? 1 / quotient : 0;
    for (int32_t v = 0; v < split->n; v++) {
      z->residual[v] *= shrink;
    }
    energy = drive_flow(z, z->residual, current, run).energy;
  }
  reset_residual(z);
  return quotient > 0 ? quotient : 1;
}
