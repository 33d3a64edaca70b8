#include "fast/flow/booster/iterate.h"

#include "fast/flow/booster/passes.h"

#include <stdlib.h>

enum { CHUNK = 512 };
#define LEAST_STEP 1e-28F
#define GREATEST_STEP 1e20F

static int32_t chunk_size(int32_t first, int32_t end) {
  return end - first < CHUNK ? end - first : CHUNK;
}

static void gather_rises(const iterate *z, const double *potential, int32_t first, int32_t count,
                         float *rise) {
  const int32_t *tail = z->g->tail + first;
  const int32_t *slot = z->split->slot + first;
  for (int32_t i = 0; i < count; i++) {
    rise[i] = (float)(potential[slot[i]] - potential[tail[i]]);
  }
}

static float real_weight(int64_t weight) { return weight == BARRED ? INFINITY : (float)weight; }

static void start_part(iterate *z, const part *piece, const flow_instance *instance) {
  const int64_t *demand = instance->demand;
  const int64_t *back = back_weights(instance);
  for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
    z->weight[e] = real_weight(z->g->low[e]);
    z->back[e] = real_weight(back[e]);
    z->step[e] = 1 / scale_of(z, e);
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
                 .zero_scale = (float)instance->zero_scale,
                 .kernels = booster_kernels_for(vectors_supported())};
  /* Two blocks rather than eight, so that middling graphs reach the size of a huge page. */
  float *by_edge = pool_array(&z->arrays, (4 + (instance->back != NULL)) * g->m, sizeof *by_edge);
  double *by_vertex = pool_array(&z->arrays, 4 * (int64_t)split->length, sizeof *by_vertex);
  z->sums = pool_zeroed(&z->arrays, split->count, sizeof *z->sums);
  if (z->arrays.failed) {
    return false;
  }
  z->weight = by_edge;
  z->step = z->weight + g->m;
  z->flow = z->step + g->m;
  z->flow_anchor = z->flow + g->m;
  z->back = instance->back == NULL ? z->weight : z->flow_anchor + g->m;
  z->demand = by_vertex;
  z->potential = z->demand + split->length;
  z->residual = z->potential + split->length;
  z->potential_anchor = z->residual + split->length;
  int64_t mass = 0;
  PARALLEL_WITH(run, v, g->n, reduction(+ : mass)) { mass += llabs(instance->demand[v]); }
  double all[] = {(double)mass, g->n, (double)g->m};
  add_up_shares(z, all, sizeof all / sizeof *all);
  z->mass_unit = all[0] > 0 ? all[0] / all[1] : 1;
  z->edges = all[2];
  FOR_EACH_PART(z, run, p) { start_part(z, &split->parts[p], instance); }
  return true;
}

void iterate_free(iterate *z) { pool_release(&z->arrays); }

void iterate_load(iterate *z, const flow_pair *pair, const context *run) {
  PARALLEL_FOR(run, e, z->g->m) { z->flow[e] = (float)((double)pair->flow[e] / z->mass_unit); }
  PARALLEL_FOR(run, v, z->g->n) { z->potential[v] = (double)pair->potential[v]; }
}

static double step_edges(iterate *z, const part *piece, blend mix) {
  float exchange[CHUNK];
  float movement[CHUNK] = {0};
  fill_ghosts(z->split, piece, z->potential);
  clear_ghosts(piece, z->residual);
  for (int32_t e = piece->first_edge; e < piece->end_edge; e += CHUNK) {
    edge_chunk chunk = {chunk_size(e, piece->end_edge),
                        z->weight + e,
                        z->back + e,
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
  FOR_EACH_PART(z, run, p) {
    z->sums[p] = (flow_sums){.movement = step_edges(z, &split->parts[p], mix)};
  }
  collect_deliveries(z, run);
  z->inverse->apply(z->inverse->state, z->residual, run);
  FOR_EACH_PART(z, run, p) {
    int32_t v = split->parts[p].first_vertex;
    vertex_chunk chunk = {split->parts[p].end_vertex - v, z->demand + v, z->potential_anchor + v,
                          z->potential + v, z->residual + v};
    z->kernels.vertices(&chunk, mix, scale);
  }
  return total_sums(z, run).movement;
}

static void copy_edges(const part *piece, const float *source, float *target) {
  memcpy(target + piece->first_edge, source + piece->first_edge,
         (size_t)(piece->end_edge - piece->first_edge) * sizeof *source);
}

void iterate_set_anchor(iterate *z, const context *run) {
  FOR_EACH_PART(z, run, p) {
    copy_edges(&z->split->parts[p], z->flow, z->flow_anchor);
    copy_vertices(&z->split->parts[p], z->potential, z->potential_anchor);
  }
}

void iterate_return_to_anchor(iterate *z, const context *run) {
  FOR_EACH_PART(z, run, p) {
    copy_edges(&z->split->parts[p], z->flow_anchor, z->flow);
    copy_vertices(&z->split->parts[p], z->potential_anchor, z->potential);
  }
}

static flow_sums measure_part(iterate *z, const part *piece) {
  flow_sums sum = {0};
  fill_ghosts(z->split, piece, z->potential);
  for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
    double rise = z->potential[z->split->slot[e]] - z->potential[z->g->tail[e]];
    float weight = z->flow[e] < 0 ? z->back[e] : z->weight[e];
    double cost = fabs((double)z->flow[e]) * (weight < INFINITY ? weight : scale_of(z, e));
    sum.mass += fabsf(z->flow[e]);
    sum.cost += cost;
    sum.slackness += fabs(cost - z->flow[e] * rise);
    sum.energy += z->step[e] * rise * rise;
  }
  return sum;
}

flow_sums iterate_measure(iterate *z, const context *run) {
  FOR_EACH_PART(z, run, p) { z->sums[p] = measure_part(z, &z->split->parts[p]); }
  return total_sums(z, run);
}

static void reweight_part(iterate *z, const part *piece, step_rule rule) {
  float rise[CHUNK];
  fill_ghosts(z->split, piece, z->potential);
  for (int32_t first = piece->first_edge; first < piece->end_edge; first += CHUNK) {
    int32_t count = chunk_size(first, piece->end_edge);
    gather_rises(z, z->potential, first, count, rise);
#pragma omp simd
    for (int32_t i = 0; i < count; i++) {
      float forward = z->weight[first + i] - rise[i];
      float back = z->back[first + i] + rise[i];
      float slack = back < forward ? back : forward;
      float price = scale_of(z, first + i) + (slack > 0 ? rule.slack_price : -1) * slack;
      float step = rule.gain * (fabsf(z->flow[first + i]) + rule.floor) / price;
      step = step > LEAST_STEP ? step : LEAST_STEP;
      z->step[first + i] = step < GREATEST_STEP ? step : GREATEST_STEP;
    }
  }
}

void iterate_reweight(iterate *z, step_rule rule, const context *run) {
  FOR_EACH_PART(z, run, p) { reweight_part(z, &z->split->parts[p], rule); }
}
