#include "fast/flow/contraction.h"

#include "spec/base/sets.h"

#include <string.h>

/* Exact zeros go first, as a weight that was only rounded down to zero still has a cost. */
static int32_t merge_zero_edges(const graph *g, contraction *merged) {
  for (int32_t v = 0; v < g->n; v++) {
    merged->group[v] = v;
  }
  for (int rounded = 0; rounded <= 1; rounded++) {
    for (int32_t e = 0; e < g->m; e++) {
      if (g->low[e] == 0 && (g->high[e] != 0) == rounded &&
          sets_join(merged->group, g->tail[e], g->head[e])) {
        leaves_add_edge(g, e, merged->forest);
      }
    }
  }
  return sets_number(merged->group, g->n);
}

static graph *quotient(const graph *g, int32_t groups, contraction *merged) {
  pool scratch = {0};
  int32_t *tail = pool_array(&scratch, g->m, sizeof *tail);
  int32_t *head = pool_array(&scratch, g->m, sizeof *head);
  graph *result = NULL;
  if (!scratch.failed) {
    for (int64_t e = 0; e < g->m; e++) {
      tail[e] = merged->group[g->tail[e]];
      head[e] = g->high[e] == LENGTH_INFINITE ? tail[e] : merged->group[g->head[e]];
    }
    result = graph_from_list(groups, g->m, tail, head, g->low, merged->origin);
  }
  pool_release(&scratch);
  return result;
}

static psssp_status check_finite_balance(const graph *g, const int64_t *demand, int32_t *component,
                                         context *run) {
  int64_t *sum = memory_zeroed(graph_components(g, true, component), sizeof *sum);
  if (sum == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t v = 0; v < g->n; v++) {
    sum[component[v]] += demand[v];
  }
  int32_t v = 0;
  while (v < g->n && sum[component[v]] == 0) {
    v++;
  }
  memory_free(sum);
  return v == g->n ? PSSSP_OK : flow_fail_unbalanced(g, v, run);
}

static bool reversed(const graph *g, const contraction *merged, int64_t e) {
  return merged->group[g->tail[merged->origin[e]]] != merged->g->tail[e];
}

psssp_status contraction_build(const graph *g, const int64_t *demand, const flow_pair *pair,
                               contraction *merged, context *run) {
  *merged = (contraction){.pair.warm = pair->warm};
  pool *arrays = &merged->arrays;
  merged->group = pool_array(arrays, g->n, sizeof *merged->group);
  int32_t *component = pool_array(arrays, g->n, sizeof *component);
  merged->origin = pool_array(arrays, g->m, sizeof *merged->origin);
  merged->forest = pool_zeroed(arrays, g->n, sizeof *merged->forest);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  int32_t groups = merge_zero_edges(g, merged);
  merged->g = quotient(g, groups, merged);
  if (merged->g == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  merged->demand = pool_zeroed(arrays, groups, sizeof *merged->demand);
  merged->pair.potential = pool_zeroed(arrays, groups, sizeof *merged->pair.potential);
  merged->pair.flow = pool_zeroed(arrays, merged->g->m, sizeof *merged->pair.flow);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t v = 0; v < g->n; v++) {
    merged->demand[merged->group[v]] += demand[v];
    merged->pair.potential[merged->group[v]] = pair->warm ? pair->potential[v] : 0;
  }
  for (int64_t e = 0; pair->warm && e < merged->g->m; e++) {
    int64_t amount = pair->flow[merged->origin[e]];
    merged->pair.flow[e] = reversed(g, merged, e) ? -amount : amount;
  }
  return check_finite_balance(g, demand, component, run);
}

psssp_status contraction_lift(const graph *g, const int64_t *demand, contraction *merged,
                              flow_pair *pair, context *run) {
  int32_t *order = pool_array(&merged->arrays, (int64_t)g->n + 1, sizeof *order);
  if (order == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  pair->iterations += merged->pair.iterations;
  leaf_state *forest = merged->forest;
  for (int32_t v = 0; v < g->n; v++) {
    forest[v].need = demand[v];
    pair->potential[v] = merged->pair.potential[merged->group[v]];
  }
  memset(pair->flow, 0, (size_t)g->m * sizeof *pair->flow);
  bool overflow = false;
  for (int64_t i = 0; i < merged->g->m; i++) {
    int32_t e = merged->origin[i];
    int64_t amount = reversed(g, merged, i) ? -merged->pair.flow[i] : merged->pair.flow[i];
    pair->flow[e] = amount;
    overflow |= __builtin_add_overflow(forest[g->tail[e]].need, amount, &forest[g->tail[e]].need);
    overflow |= __builtin_sub_overflow(forest[g->head[e]].need, amount, &forest[g->head[e]].need);
  }
  if (overflow || leaves_peel(g, forest, pair->flow, order) < 0) {
    return FAIL(run->error, PSSSP_OUT_OF_RANGE, "the flow on a zero-weight edge passes 61 bits");
  }
  return PSSSP_OK;
}

void contraction_free(contraction *merged) {
  psssp_graph_free(merged->g);
  pool_release(&merged->arrays);
}
