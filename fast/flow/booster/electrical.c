/* The passes of iterate.h that apply M once to get an electrical flow. */
#include "fast/flow/booster/passes.h"
#include "spec/numbers/random.h"

enum { PROBE_STREAM = 0xE16 };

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
