/* The diagonal is estimated as the mean of (R A T^(1/2) s)^2 over a few vectors s of random signs.
 * That costs a few products, where the exact diagonal would need R A entry by entry. */
#include "fast/paper/boost/precondition.h"

#include "spec/numbers/random.h"

#include <math.h>

enum { PROBES = 16 };

/* A row that holds the same share of every vertex has a diagonal of 0, up to rounding errors this
 * far below the steps of the edges that it covers. */
#define ROUNDING_NOISE 1e-26

typedef struct scaled_routing {
  const routing *r;
  const partition *split;
  uint64_t *signs; /* by edge: a bit for each probe */
  double *root_step;
  double *scale; /* D */
  double *by_row;
  int32_t *ground; /* by vertex: the least of its component */
} scaled_routing;

static void add_probe(const scaled_routing *m, int32_t probe, const context *run) {
  PARALLEL_FOR(run, e, m->r->grids.g->m) {
    double amount = m->root_step[e] * (double)(1 - 2 * (int)(m->signs[e] >> probe & 1));
    partition_set_arcs(m->split, e, amount, -amount);
  }
  sum_groups(m->split->arcs, m->split->by_arc, 1, NULL, m->by_row, run);
  routing_multiply(m->r, m->by_row, run);
  PARALLEL_FOR(run, row, m->r->rows) { m->scale[row] += m->by_row[row] * m->by_row[row]; }
}

static psssp_status rebuild(void *state, const float *step, context *run) {
  const scaled_routing *m = state;
  const graph *g = m->r->grids.g;
  PARALLEL_FOR(run, e, g->m) { m->root_step[e] = sqrt((double)step[e]); }
  PARALLEL_FOR(run, row, m->r->rows) { m->scale[row] = 0; }
  branches probes;
  trace_fork(run, &probes);
  for (int32_t probe = 0; probe < PROBES; probe++) {
    add_probe(m, probe, run);
    trace_branch(run, &probes);
  }
  trace_join(run, &probes);
  PARALLEL_FOR(run, e, g->m) { partition_set_arcs(m->split, e, step[e], step[e]); }
  sum_groups(m->split->arcs, m->split->by_arc, 1, NULL, m->by_row, run);
  routing_multiply(m->r, m->by_row, run);
  /* The row of a vertex has its exact diagonal at hand. */
  PARALLEL_FOR(run, row, m->r->rows) {
    double diagonal = row < g->n ? m->by_row[row] : m->scale[row] / (double)PROBES;
    m->scale[row] = diagonal > ROUNDING_NOISE * m->by_row[row] ? 1 / diagonal : 0;
  }
  return PSSSP_OK;
}

/* The top rows are nearly constant, and add a constant that can be far larger than any distance.
 * No edge sees it, but it would carry the potential out of 64 bits, so it is taken off. */
static void apply(void *state, double *vector, context *run) {
  const scaled_routing *m = state;
  const graph *g = m->r->grids.g;
  PARALLEL_FOR(run, v, g->n) { m->by_row[v] = vector[v]; }
  routing_multiply(m->r, m->by_row, run);
  PARALLEL_FOR(run, row, m->r->rows) { m->by_row[row] *= m->scale[row]; }
  routing_multiply_transposed(m->r, m->by_row, run);
  PARALLEL_FOR(run, v, g->n) { vector[v] = m->by_row[v] - m->by_row[m->ground[v]]; }
}

preconditioner routing_preconditioner(const routing *r, const partition *split, pool *arrays,
                                      const context *run) {
  const graph *g = r->grids.g;
  scaled_routing *m = pool_array(arrays, 1, sizeof *m);
  scaled_routing parts = {r,
                          split,
                          pool_array(arrays, g->m, sizeof *m->signs),
                          pool_array(arrays, g->m, sizeof *m->root_step),
                          pool_array(arrays, r->rows, sizeof *m->scale),
                          pool_array(arrays, r->rows, sizeof *m->by_row),
                          components_of(g, NULL, arrays, run)};
  if (!arrays->failed) {
    *m = parts;
    PARALLEL_FOR(run, e, g->m) { m->signs[e] = random_bits(~r->grids.seed, 0, (uint64_t)e); }
  }
  return (preconditioner){.state = m, .rebuild = rebuild, .apply = apply};
}
