#include "fast/flow/repair.h"

#include "fast/parallel/blocks.h"
#include "spec/model/sets.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Steps are ranked by the exponent and the first three bits of their mantissa. */
enum { RANK_SHIFT = 20, RANKS = 1 << (31 - RANK_SHIFT) };

psssp_status repairer_start(repairer *repair, const flow_instance *instance, flow_pair *best,
                            context *run) {
  const graph *g = instance->g;
  *repair = (repairer){.instance = instance, .best = best, .upper = -1};
  memset(best->potential, 0, (size_t)g->n * sizeof *best->potential);
  pool *arrays = &repair->arrays;
  repair->label = pool_array(arrays, g->n, sizeof *repair->label);
  repair->flow = pool_array(arrays, g->m, sizeof *repair->flow);
  repair->rank = pool_array(arrays, g->m, sizeof *repair->rank);
  repair->sorted = pool_array(arrays, g->m, sizeof *repair->sorted);
  repair->link = pool_array(arrays, g->n, sizeof *repair->link);
  repair->forest = pool_array(arrays, g->n, sizeof *repair->forest);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  return path_layout_build(g, g->low, &repair->layout, run);
}

void repairer_free(repairer *repair) {
  path_layout_free(repair->layout);
  pool_release(&repair->arrays);
}

/* Anything out of range, NaN included, becomes 0. */
static int64_t to_integer(double value) {
  return fabs(value) < (double)LENGTH_LIMIT ? (int64_t)value : 0;
}

psssp_status repair_potential(repairer *repair, const double *potential, context *run) {
  int32_t n = repair->instance->g->n;
  int64_t *label = repair->label;
  for (int sign = 1; sign >= -1; sign -= 2) {
    for (int32_t v = 0; v < n; v++) {
      label[v] = to_integer(sign * potential[v]);
    }
    psssp_status status = paths_lower_labels(repair->layout, label, NULL, run);
    if (status != PSSSP_OK) {
      return status;
    }
    int128 value = 0;
    for (int32_t v = 0; v < n; v++) {
      label[v] *= sign;
      value += (int128)label[v] * repair->instance->demand[v];
    }
    if (value > repair->lower) {
      repair->lower = value;
      memcpy(repair->best->potential, label, (size_t)n * sizeof *label);
    }
  }
  return PSSSP_OK;
}

static void span_by_largest_steps(repairer *repair, const float *step) {
  const graph *g = repair->instance->g;
  int32_t start[RANKS + 1] = {0};
  for (int64_t e = 0; e < g->m; e++) {
    uint32_t bits = 0;
    memcpy(&bits, &step[e], sizeof bits);
    repair->rank[e] = (uint16_t)(~bits >> RANK_SHIFT & (RANKS - 1));
    start[repair->rank[e] + 1]++;
  }
  for (int32_t rank = 0; rank < RANKS; rank++) {
    start[rank + 1] += start[rank];
  }
  for (int32_t e = 0; e < g->m; e++) {
    repair->sorted[start[repair->rank[e]]++] = e;
  }
  for (int64_t i = 0; i < g->m; i++) {
    int32_t e = repair->sorted[i];
    if (sets_join(repair->link, g->tail[e], g->head[e])) {
      leaves_add_edge(g, e, repair->forest);
    }
  }
}

void repair_flow(repairer *repair, const float *flow, const float *step, context *run) {
  (void)run;
  const graph *g = repair->instance->g;
  leaf_state *forest = repair->forest;
  for (int32_t v = 0; v < g->n; v++) {
    forest[v] = (leaf_state){.need = repair->instance->demand[v]};
    repair->link[v] = v;
  }
  bool overflow = false;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t amount = flow == NULL ? 0 : to_integer(flow[e]);
    repair->flow[e] = amount;
    overflow |= __builtin_add_overflow(forest[g->tail[e]].need, amount, &forest[g->tail[e]].need);
    overflow |= __builtin_sub_overflow(forest[g->head[e]].need, amount, &forest[g->head[e]].need);
  }
  span_by_largest_steps(repair, step);
  if (overflow || leaves_peel(g, forest, repair->flow, NULL) < 0) {
    return;
  }
  int128 cost = 0;
  for (int64_t e = 0; e < g->m; e++) {
    overflow |= __builtin_add_overflow(cost, (int128)llabs(repair->flow[e]) * g->low[e], &cost);
  }
  if (flow == NULL || (!overflow && (repair->upper < 0 || cost < repair->upper))) {
    repair->upper = cost;
    memcpy(repair->best->flow, repair->flow, (size_t)g->m * sizeof *repair->flow);
  }
}

bool repair_reached(const repairer *repair, double eps) {
  return repair->upper >= 0 &&
         (double)(repair->upper - repair->lower) <= 0.9999 * eps * (double)repair->lower;
}
