/* The pieces that the booster's passes over its parts are made of. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_PASSES_H
#define PSSSP_FAST_FLOW_BOOSTER_PASSES_H

#include "fast/flow/booster/iterate.h"
#include "fast/parallel/loops.h"
#include "spec/base/team.h"

#include <math.h>
#include <string.h>

/* One round: runs the block that follows for each part p. */
// NOLINTBEGIN(bugprone-macro-parentheses): p is declared.
#define FOR_EACH_PART(z, run, p)                                                                   \
  trace_count(run, (z)->g->n + (z)->g->m, 1);                                                      \
  PRAGMA(omp parallel for num_threads(team_size(partition_threads((z)->split, run))))              \
  for (int32_t p = 0; p < (z)->split->count; p++)
// NOLINTEND(bugprone-macro-parentheses)

static inline void fill_ghosts(const partition *split, const part *piece, double *vector) {
  for (int32_t ghost = piece->first_ghost; ghost < piece->end_ghost; ghost++) {
    vector[ghost] = vector[split->original[ghost - split->n]];
  }
}

static inline void clear_ghosts(const part *piece, double *vector) {
  memset(vector + piece->first_ghost, 0,
         (size_t)(piece->end_ghost - piece->first_ghost) * sizeof *vector);
}

static inline void subtract_deliveries(const iterate *z, int32_t first, int32_t count,
                                       const float *flow) {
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

static inline void collect_deliveries(const iterate *z, const context *run) {
  if (z->split->by_arc != NULL) {
    sum_groups(z->split->arcs, z->split->by_arc, 1, z->residual, z->residual, run);
  } else {
    partition_collect(z->split, z->residual);
  }
}

static inline void add_up_shares(const iterate *z, double *values, int count) {
  if (z->inverse->add_up != NULL) {
    z->inverse->add_up(z->inverse->state, values, count);
  }
}

/* The parts' own sums stand for a tree, whose first level their loop has counted. */
static inline flow_sums total_sums(const iterate *z, const context *run) {
  enum { SUMS = sizeof(flow_sums) / sizeof(double) };
  trace_count(run, 0, BLOCK_ROUNDS - 1);
  sum_into_first((double *)z->sums, z->split->count, SUMS, run);
  add_up_shares(z, (double *)z->sums, SUMS);
  return z->sums[0];
}

/* The weight that sets an edge's step: finite and positive. */
static inline float scale_of(const iterate *z, int32_t e) {
  float lighter = z->back[e] < z->weight[e] ? z->back[e] : z->weight[e];
  return lighter > 0 && lighter < INFINITY ? lighter : z->zero_scale;
}

static inline void copy_vertices(const part *piece, const double *source, double *target) {
  memcpy(target + piece->first_vertex, source + piece->first_vertex,
         (size_t)(piece->end_vertex - piece->first_vertex) * sizeof *source);
}

#endif
