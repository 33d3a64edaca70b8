#include "fast/flow/booster/iterate.h"

#include "fast/parallel/loops.h"
#include "spec/base/team.h"
#include "spec/numbers/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK = 512, PROBE_STREAM = 0xE16 };
#define LEAST_STEP 1e-28F
#define GREATEST_STEP 1e20F

/* One round: runs the block that follows for each part p. */
// NOLINTBEGIN(bugprone-macro-parentheses): p is declared.
#define FOR_EACH_PART(z, run, p)                                                                   \
  trace_count(run, (z)->g->n + (z)->g->m, 1);                                                      \
  PRAGMA(omp parallel for num_threads(team_size(partition_threads((z)->split, run))))              \
  for (int32_t p = 0; p < (z)->split->count; p++)
// NOLINTEND(bugprone-macro-parentheses)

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
  if (z->split->by_arc != NULL) {
    for (int32_t i = 0; i < count; i++) {
      partition_set_arcs(z->split, first + i, flow[i], -flow[i]);
    }
    return;
  }
  const int32_t *tail = z->g->tail + first;
  const int32_t *slot = z->split->slot + first;
  double *residual = z->residual;
  for (int32_t i = 0; i < count; i++) {
    residual[tail[i]] += flow[i];
    residual[slot[i]] -= flow[i];
  }
}

static void collect_deliveries(const iterate *z, const context *run) {
  if (z->split->by_arc != NULL) {
    sum_groups(z->split->arcs, z->split->by_arc, 1, z->residual, z->residual, run);
  } else {
    partition_collect(z->split, z->residual);
  }
}

static void add_up_shares(const iterate *z, double *values, int count) {
  if (z->inverse->add_up != NULL) {
    z->inverse->add_up(z->inverse->state, values, count);
  }
}

/* The parts' own sums stand for a tree, whose first level their loop has counted. */
static flow_sums total_sums(const iterate *z, const context *run) {
  enum { SUMS = sizeof(flow_sums) / sizeof(double) };
  trace_count(run, 0, BLOCK_ROUNDS - 1);
  sum_into_first((double *)z->sums, z->split->count, SUMS, run);
  add_up_shares(z, (double *)z->sums, SUMS);
  return z->sums[0];
}

static float real_weight(int64_t weight) { return weight == BARRED ? INFINITY : (float)weight; }

/* The weight that sets an edge's step: finite and positive. */
static inline float scale_of(const iterate *z, int32_t e) {
  float lighter = z->back[e] < z->weight[e] ? z->back[e] : z->weight[e];
  return lighter > 0 && lighter < INFINITY ? lighter : z->zero_scale;
}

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

static void copy_vertices(const part *piece, const double *source, double *target) {
  memcpy(target + piece->first_vertex, source + piece->first_vertex,
         (size_t)(piece->end_vertex - piece->first_vertex) * sizeof *source);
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

static void reset_residual(iterate *z, const context *run) {
  FOR_EACH_PART(z, run, p) { copy_vertices(&z->split->parts[p], z->demand, z->residual); }
}

/* Writes the flow T A' x that the potential x drives, and returns its sums. */
static flow_sums drive_flow(iterate *z, double *x, float *flow, const context *run) {
  FOR_EACH_PART(z, run, p) {
    const part *piece = &z->split->parts[p];
    flow_sums sum = {0};
    fill_ghosts(z->split, piece, x);
    for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
      double rise = x[z->split->slot[e]] - x[z->g->tail[e]];
      double current = z->step[e] * rise;
      flow[e] = (float)current;
      sum.cost += fabs(current) * scale_of(z, e);
      sum.energy += current * rise;
    }
    z->sums[p] = sum;
  }
  return total_sums(z, run);
}

static double dot(iterate *z, const double *x, const double *y, const context *run) {
  FOR_EACH_PART(z, run, p) {
    double sum = 0;
    for (int32_t v = z->split->parts[p].first_vertex; v < z->split->parts[p].end_vertex; v++) {
      sum += x[v] * y[v];
    }
    z->sums[p] = (flow_sums){.energy = sum};
  }
  return total_sums(z, run).energy;
}

void iterate_electrical(iterate *z, context *run) {
  z->inverse->apply(z->inverse->state, z->residual, run);
  flow_sums sum = drive_flow(z, z->residual, z->flow, run);
  if (sum.energy > 0) {
    /* The first factor takes out the scale of M. */
    float flow_scale = (float)(dot(z, z->residual, z->demand, run) / sum.energy);
    double potential_scale = sum.cost / sum.energy;
    FOR_EACH_PART(z, run, p) {
      part piece = z->split->parts[p];
      for (int32_t e = piece.first_edge; e < piece.end_edge; e++) {
        z->flow[e] *= flow_scale;
      }
      for (int32_t v = piece.first_vertex; v < piece.end_vertex; v++) {
        z->potential[v] = potential_scale * z->residual[v];
      }
    }
  }
  reset_residual(z, run);
}

/* Subtracts from the residual what the flow delivers. */
static void deliver(iterate *z, const float *flow, const context *run) {
  FOR_EACH_PART(z, run, p) {
    const part *piece = &z->split->parts[p];
    clear_ghosts(piece, z->residual);
    subtract_deliveries(z, piece->first_edge, piece->end_edge - piece->first_edge,
                        flow + piece->first_edge);
  }
  collect_deliveries(z, run);
}

void iterate_correct(iterate *z, double scale, context *run) {
  const partition *split = z->split;
  deliver(z, z->flow, run);
  z->inverse->apply(z->inverse->state, z->residual, run);
  FOR_EACH_PART(z, run, p) {
    const part *piece = &split->parts[p];
    fill_ghosts(split, piece, z->residual);
    for (int32_t e = piece->first_edge; e < piece->end_edge; e++) {
      z->flow[e] +=
          (float)(scale * z->step[e] * (z->residual[split->slot[e]] - z->residual[z->g->tail[e]]));
    }
  }
  reset_residual(z, run);
}

/* Writes a random flow, and returns its energy. */
static double draw_flow(iterate *z, uint64_t seed, float *flow, const context *run) {
  FOR_EACH_PART(z, run, p) {
    double energy = 0;
    for (int32_t e = z->split->parts[p].first_edge; e < z->split->parts[p].end_edge; e++) {
      double noise = random_unit(seed, 0, (uint64_t)e) - 0.5;
      flow[e] = (float)(sqrt((double)z->step[e]) * noise);
      energy += noise * noise;
    }
    z->sums[p] = (flow_sums){.energy = energy};
  }
  return total_sums(z, run).energy;
}

double iterate_eigenvalue(iterate *z, int rounds, uint64_t draw, context *run) {
  int32_t n = z->g->n;
  float *current = z->flow_anchor;
  double *divergence = z->potential_anchor;
  double energy = draw_flow(z, random_bits(run->options.seed, PROBE_STREAM, draw), current, run);
  double quotient = 1;
  for (int round = 0; round < rounds && energy > 0; round++) {
    PARALLEL_FOR(run, v, n) { z->residual[v] = 0; }
    deliver(z, current, run);
    PARALLEL_FOR(run, v, n) { divergence[v] = z->residual[v]; }
    z->inverse->apply(z->inverse->state, z->residual, run);
    quotient = dot(z, z->residual, divergence, run) / energy;
    double shrink = quotient > 0 ? 1 / quotient : 0;
    PARALLEL_FOR(run, v, n) { z->residual[v] *= shrink; }
    energy = drive_flow(z, z->residual, current, run).energy;
  }
  reset_residual(z, run);
  return quotient > 0 ? quotient : 1;
}
