#include "api/measure.h"

#include "api/bound.h"
#include "oracle/check/parcels.h"
#include "oracle/check/units.h"
#include "oracle/kernel/walks.h"
#include "spec/answer/columns.h"

static const factor zero = {0, 0};
static const factor one = {1, 0};

/* Climbs from each vertex to one of known depth, then numbers that stretch on a second climb.
 * A cycle of parents ends the first climb too, and leaves depths that the kernel refuses. */
static void measure_depths(int32_t n, const int32_t *parent, int32_t *depth) {
  enum { UNKNOWN = -1, CLIMBING = -2 };
  for (int32_t v = 0; v < n; v++) {
    depth[v] = parent[v] < 0 || parent[v] >= n ? 0 : UNKNOWN;
  }
  for (int32_t v = 0; v < n; v++) {
    int32_t steps = 0;
    int32_t top = v;
    for (; depth[top] == UNKNOWN; top = parent[top], steps++) {
      depth[top] = CLIMBING;
    }
    int32_t base = depth[top] == CLIMBING ? 0 : depth[top];
    for (int32_t u = v; steps > 0; u = parent[u], steps--) {
      depth[u] = base + steps;
    }
  }
}

static psssp_status measure_tree(int32_t n, tree_answer *tree, psssp_error *error) {
  if (tree->depth == NULL) {
    tree->depth = memory_array(n, sizeof *tree->depth);
    if (tree->depth == NULL) {
      return FAIL_NO_MEMORY(error);
    }
    measure_depths(n, tree->parent, tree->depth);
  }
  bound gap = bound_from(zero);
  for (int32_t v = 0; v < n; v++) {
    if (tree->distance[v] != tree->potential[v]) {
      bound_cover(&gap, (int128)tree->distance[v] - tree->potential[v], tree->potential[v]);
    }
  }
  tree->gap = gap.value;
  return PSSSP_OK;
}

static uint64_t absolute(int64_t value) { return value < 0 ? -(uint64_t)value : (uint64_t)value; }

/* The sums wrap only for arrays that the kernel refuses. */
static psssp_status measure_flow(const graph *g, const demands *b, const int64_t *amount,
                                 flow_answer *flow, pool *arrays, psssp_error *error) {
  const int64_t *demand = NULL;
  psssp_status status = demands_in_unit(g, b, flow->mass_exponent, arrays, &demand, error);
  if (status != PSSSP_OK) {
    return status;
  }
  uint128 cost = 0;
  for (int64_t e = 0; e < g->m; e++) {
    cost += (uint128)absolute(amount[e]) * (uint64_t)g->high[e];
  }
  uint128 worth = 0;
  for (int32_t v = 0; v < g->n; v++) {
    worth += (uint128)((int128)demand[v] * flow->potential[v]);
  }
  if ((int128)worth < 0) {
    /* A run stopped early may have a potential that is worth less than none. */
    for (int32_t v = 0; v < g->n; v++) {
      flow->potential[v] = 0;
    }
    worth = 0;
  }
  bound gap = bound_from(zero);
  bound_cover(&gap, (int128)(cost - worth), (int128)worth);
  flow->lower = total_of((int128)worth);
  flow->upper = total_of((int128)cost);
  flow->gap = gap.value;
  return PSSSP_OK;
}

static psssp_status measure_plan(const graph *g, const demands *b, answer *result, pool *arrays,
                                 psssp_error *error) {
  graph arcs;
  int64_t *amount = NULL;
  psssp_status status = parcels_as_graph(g, &result->plan, arrays, &arcs, &amount, error);
  return status == PSSSP_OK ? measure_flow(&arcs, b, amount, &result->flow, arrays, error) : status;
}

static psssp_status measure_spanner(const graph *g, spanner_answer *spanner, pool *arrays,
                                    psssp_error *error) {
  uint64_t *length = pool_array(arrays, spanner->paths.count, sizeof *length);
  if (length == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  verdict found = kernel_check_walks(g, spanner->kept, &spanner->paths, length);
  int32_t known_walks = found.reason == KERNEL_ACCEPTED ? spanner->paths.count : 0;
  bound stretch = bound_from(one);
  spanner->size = 0;
  for (int64_t e = 0; e < g->m; e++) {
    int32_t detour = spanner->detour[e];
    if (spanner->kept[e] != 0) {
      spanner->size++;
    } else if (detour >= 0 && detour < known_walks) {
      bound_cover(&stretch, length[detour], g->low[e]);
    }
  }
  spanner->stretch = stretch.value;
  return PSSSP_OK;
}

/* |R(1_u - 1_v)| times 2^mass_bits, by merging the two columns. */
static int128 column_distance(const columns *matrix, const int64_t *weight, int32_t u, int32_t v) {
  const uint128 most = ~(uint128)0 >> 1;
  uint128 sum = 0;
  int64_t i = matrix->offset[u];
  int64_t j = matrix->offset[v];
  while ((i < matrix->offset[u + 1] || j < matrix->offset[v + 1]) && sum < most) {
    int32_t x = i < matrix->offset[u + 1] ? matrix->row[i] : INT32_MAX;
    int32_t y = j < matrix->offset[v + 1] ? matrix->row[j] : INT32_MAX;
    int64_t difference = (x <= y ? matrix->quanta[i++] : 0) - (y <= x ? matrix->quanta[j++] : 0);
    if (difference != 0) {
      sum += (uint128)absolute(difference) * (uint64_t)weight[x < y ? x : y];
    }
  }
  return (int128)(sum < most ? sum : most);
}

static psssp_status measure_routing(const graph *g, routing_answer *routing, context *run) {
  columns matrix;
  psssp_status status = columns_expand(routing, g->n, run->threads, &matrix, run->error);
  bound kappa = bound_from(one);
  for (int64_t e = 0; e < g->m && status == PSSSP_OK; e++) {
    bound_cover(&kappa, column_distance(&matrix, routing->weight, g->tail[e], g->head[e]),
                (int128)g->low[e] << routing->mass_bits);
  }
  routing->kappa = kappa.value;
  routing->nonzeros = matrix.nonzeros;
  columns_free(&matrix);
  return status;
}

psssp_status measure_answer(const graph *g, const demands *b, answer *result, context *run) {
  if (result->kind == PSSSP_KIND_POTENTIAL || result->kind == PSSSP_KIND_CUT) {
    return PSSSP_OK;
  }
  if (result->kind == PSSSP_KIND_TREE) {
    return measure_tree(g->n, &result->tree, run->error);
  }
  if (result->kind == PSSSP_KIND_EMBEDDING) {
    return measure_embedding(g, result, run);
  }
  pool arrays = {0};
  graph view = graph_in_unit(g, result->length_exponent, &arrays);
  psssp_status status = PSSSP_OK;
  if (arrays.failed) {
    status = FAIL_NO_MEMORY(run->error);
  } else if (result->kind == PSSSP_KIND_FLOW) {
    status = measure_flow(&view, b, result->flow.flow, &result->flow, &arrays, run->error);
  } else if (result->kind == PSSSP_KIND_PLAN) {
    status = measure_plan(g, b, result, &arrays, run->error);
  } else if (result->kind == PSSSP_KIND_SPANNER) {
    status = measure_spanner(&view, &result->spanner, &arrays, run->error);
  } else {
    status = measure_routing(&view, &result->routing, run);
  }
  pool_release(&arrays);
  return status;
}
