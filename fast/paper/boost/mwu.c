/* The paper's step is safe for the worst kappa, and far too short to run. Here the step follows the
 * curvature that the run meets, and each iterate is tested for both outcomes. */
#include "fast/paper/boost/mwu.h"

#include <math.h>

enum { STOP_POLL_ITERATIONS = 64 };

/* The factors by which a step corrects the estimate of the curvature. */
#define AFTER_OVERSHOOT 1.5
#define AFTER_UNDERSHOOT 0.9

/* The loops below run millions of times on tiny graphs, so a single block skips the region. */
typedef struct pass {
  const mwu *m;
  const double *first;
  const double *second;
  double factor;
} pass;

typedef double (*block_body)(const pass *p, int64_t first, int64_t end);

static void run_blocks(const pass *p, block_body body, int64_t count, const context *run) {
  if (count <= BLOCK_SIZE) {
    trace_count(run, count, BLOCK_ROUNDS);
    p->m->partial[0] = body(p, 0, count);
    return;
  }
  PARALLEL_BLOCKS(run, block, count) {
    p->m->partial[block] = body(p, block * BLOCK_SIZE, block_end(block, count));
  }
}

static double sum_blocks(pass p, block_body body, int64_t count, const context *run) {
  run_blocks(&p, body, count, run);
  sum_into_first(p.m->partial, (int32_t)block_count(count), 1, run);
  return p.m->partial[0];
}

mwu mwu_new(const routing *r, const partition *split, const int64_t *row_weight,
            int64_t iteration_limit, pool *arrays) {
  const graph *g = r->grids.g;
  return (mwu){r,
               row_weight,
               split,
               pool_zeroed(arrays, g->n, sizeof(double)),
               pool_array(arrays, g->m, sizeof(double)),
               pool_array(arrays, g->n, sizeof(double)),
               pool_array(arrays, r->rows, sizeof(double)),
               pool_array(arrays, g->n, sizeof(double)),
               pool_array(arrays, block_count(g->m + r->rows) + 1, sizeof(double)),
               .curvature = 1,
               .iteration_limit = iteration_limit};
}

/* e^x for x <= 0, to six digits, as a power of a series. The library's exp may round differently on
 * another processor. */
static double exponential(double x) {
  double y = (x > -64 ? x : -64) / 256;
  double power = 1 + y * (1 + y * (1. / 2 + y * (1. / 6 + y * (1. / 24 + y * (1. / 120)))));
  for (int squaring = 0; squaring < 8; squaring++) {
    power *= power;
  }
  return power;
}

static double find_slopes(const pass *p, int64_t first, int64_t end) {
  const graph *g = p->m->r->grids.g;
  double steepest = 0;
  for (int64_t e = first; e < end; e++) {
    double slope = (p->m->height[g->head[e]] - p->m->height[g->tail[e]]) / (double)g->high[e];
    p->m->flow[e] = slope;
    steepest = fabs(slope) > steepest ? fabs(slope) : steepest;
  }
  return steepest;
}

/* From slopes to the differences of the two weights of each edge. Returns the sum of the weights.
 */
static double weigh_constraints(const pass *p, int64_t first, int64_t end) {
  double sum = 0;
  for (int64_t e = first; e < end; e++) {
    double forward = exponential(p->m->flow[e] - p->factor);
    double backward = exponential(-p->m->flow[e] - p->factor);
    p->m->flow[e] = forward - backward;
    sum += forward + backward;
  }
  return sum;
}

static double scale_flow(const pass *p, int64_t first, int64_t end) {
  for (int64_t e = first; e < end; e++) {
    p->m->flow[e] *= p->factor / (double)p->m->r->grids.g->high[e];
  }
  return 0;
}

static double spread_flow(const pass *p, int64_t first, int64_t end) {
  for (int64_t e = first; e < end; e++) {
    partition_set_arcs(p->m->split, e, p->first[e], -p->first[e]);
  }
  return 0;
}

static double multiply_entries(const pass *p, int64_t first, int64_t end) {
  double sum = 0;
  for (int64_t v = first; v < end; v++) {
    sum += p->first[v] * p->second[v];
  }
  return sum;
}

static double load_rows(const pass *p, int64_t first, int64_t end) {
  for (int64_t v = first; v < end; v++) {
    p->m->by_row[v] = p->first[v];
  }
  return 0;
}

/* The oracle's answer, the sign of each row of Rb, times the row's weight. Returns |Rb|. */
static double take_signs(const pass *p, int64_t first, int64_t end) {
  double norm = 0;
  for (int64_t row = first; row < end; row++) {
    double mass = p->m->by_row[row];
    p->m->by_row[row] = (double)p->m->row_weight[row] * ((mass > 0) - (mass < 0));
    norm += mass * p->m->by_row[row];
  }
  return norm;
}

static double advance(const pass *p, int64_t first, int64_t end) {
  for (int64_t v = first; v < end; v++) {
    p->m->direction[v] = p->first[v];
    p->m->height[v] += p->factor * p->first[v];
  }
  return 0;
}

double mwu_routing_cost(const mwu *m, const double *demand, const context *run) {
  run_blocks(&(pass){m, .first = demand}, load_rows, m->r->grids.g->n, run);
  routing_multiply(m->r, m->by_row, run);
  return sum_blocks((pass){.m = m}, take_signs, m->r->rows, run);
}

void mwu_find_residual(const mwu *m, const double *demand, const double *flow, const context *run) {
  run_blocks(&(pass){m, .first = flow}, spread_flow, m->r->grids.g->m, run);
  sum_groups(m->split->arcs, m->split->by_arc, 1, demand, m->residual, run);
}

/* Sets the flow and the residual that the weights stand for, and returns the steepest slope. */
static double evaluate(mwu *m, const double *demand, double t, const context *run) {
  int64_t edges = m->r->grids.g->m;
  run_blocks(&(pass){.m = m}, find_slopes, edges, run);
  double steepest = m->partial[0];
  if (edges > BLOCK_SIZE) {
    PARALLEL_WITH(run, block, block_count(edges), reduction(max : steepest)) {
      steepest = fmax(steepest, m->partial[block]);
    }
  }
  double sum = sum_blocks((pass){m, .factor = steepest}, weigh_constraints, edges, run);
  run_blocks(&(pass){m, .factor = t / sum}, scale_flow, edges, run);
  mwu_find_residual(m, demand, m->flow, run);
  m->iterations++;
  return steepest;
}

static bool must_end(const mwu *m, context *run) {
  return m->iterations >= m->iteration_limit ||
         (m->iterations % STOP_POLL_ITERATIONS == 0 && context_should_stop(run));
}

mwu_outcome mwu_decide(mwu *m, const double *demand, double t, double eps, context *run) {
  int32_t n = m->r->grids.g->n;
  double step = 0;
  double norm = 0;
  while (!must_end(m, run)) {
    double steepest = evaluate(m, demand, t, run);
    double value = sum_blocks((pass){m, demand, m->height, 0}, multiply_entries, n, run);
    if (steepest > 0 && value >= t * steepest) {
      return (mwu_outcome){MWU_POTENTIAL, steepest, value / steepest};
    }
    if (step > 0) {
      /* The rate of gain along the last step, which was `norm` at its start. */
      double gain = sum_blocks((pass){m, m->direction, m->residual, 0}, multiply_entries, n, run);
      m->curvature *= gain < 0 ? AFTER_OVERSHOOT : AFTER_UNDERSHOOT;
      if (gain < -norm / 2) {
        step /= 2;
        run_blocks(&(pass){m, m->direction, .factor = -step}, advance, n, run);
        continue;
      }
    }
    norm = mwu_routing_cost(m, m->residual, run);
    if (norm < eps * t) {
      return (mwu_outcome){.found = MWU_FLOW};
    }
    routing_multiply_transposed(m->r, m->by_row, run);
    step = norm / (t * m->curvature);
    run_blocks(&(pass){m, m->by_row, .factor = step}, advance, n, run);
  }
  return (mwu_outcome){.found = MWU_NEITHER};
}
