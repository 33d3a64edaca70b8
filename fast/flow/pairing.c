#include "fast/flow/pairing.h"

#include "fast/flow/reroute.h"

#include <math.h>
#include <string.h>

/* A zero weight counts as this share of a typical one. */
#define ZERO_SHARE 0.1

static bool descends(const graph *arcs, int64_t a) { return arcs->tail[a] > arcs->head[a]; }

/* Lists the arcs that descend by head and then tail. Those into v end at end[v]. */
static void sort_descending(const graph *arcs, int32_t *end, int32_t *sorted) {
  for (int64_t a = 0; a < arcs->m; a++) {
    end[arcs->head[a] + 1] += descends(arcs, a);
  }
  for (int32_t v = 0; v < arcs->n; v++) {
    end[v + 1] += end[v];
  }
  for (int32_t a = 0; a < arcs->m; a++) {
    if (descends(arcs, a)) {
      sorted[end[arcs->head[a]]++] = a;
    }
  }
}

static int64_t *weight_of_arc(const pairing *paired, int64_t a) {
  return (descends(paired->arcs, a) ? paired->back : paired->edges.low) + paired->edge_of[a];
}

/* Adds an arc between u and the later vertex v, to the last edge if that joins them. */
static void add_arc(pairing *paired, int32_t u, int32_t v, int32_t a) {
  graph *g = &paired->edges;
  if (g->m == 0 || g->tail[g->m - 1] != u || g->head[g->m - 1] != v) {
    g->tail[g->m] = u;
    g->head[g->m] = v;
    g->low[g->m] = paired->back[g->m] = BARRED;
    g->m++;
  }
  paired->edge_of[a] = (int32_t)g->m - 1;
  if (paired->arcs->high[a] != LENGTH_INFINITE) {
    *weight_of_arc(paired, a) = paired->arcs->low[a];
  }
}

static void merge_arcs(pairing *paired, const int32_t *end, const int32_t *sorted) {
  const graph *arcs = paired->arcs;
  for (int32_t u = 0, a = 0, i = 0; u < arcs->n; u++) {
    for (; a < arcs->m && arcs->tail[a] == u; a++) {
      for (; i < end[u] && arcs->tail[sorted[i]] < arcs->head[a]; i++) {
        add_arc(paired, u, arcs->tail[sorted[i]], sorted[i]);
      }
      if (!descends(arcs, a)) {
        add_arc(paired, u, arcs->head[a], a);
      }
    }
    for (; i < end[u]; i++) {
      add_arc(paired, u, arcs->tail[sorted[i]], sorted[i]);
    }
  }
}

/* The geometric mean of the finite positive weights, to within a factor of two. */
static double typical_weight(const graph *arcs) {
  int64_t bits = 0;
  int64_t count = 0;
  for (int64_t a = 0; a < arcs->m; a++) {
    if (arcs->low[a] > 0 && arcs->high[a] != LENGTH_INFINITE) {
      bits += 63 - __builtin_clzll((uint64_t)arcs->low[a]);
      count++;
    }
  }
  return count == 0 ? 1 : ldexp(1, (int)((bits + count - 1) / count));
}

/* No arc's edge has a higher number than the count of arcs, but it may pass the arc's own. */
static bool restrict_flow(const pairing *paired, int64_t *flow) {
  const graph *arcs = paired->arcs;
  int64_t *by_arc = memory_copy(flow, arcs->m, sizeof *by_arc);
  if (by_arc == NULL) {
    return false;
  }
  memset(flow, 0, (size_t)paired->edges.m * sizeof *flow);
  for (int64_t a = 0; a < arcs->m; a++) {
    flow[paired->edge_of[a]] += descends(arcs, a) ? -by_arc[a] : by_arc[a];
  }
  memory_free(by_arc);
  return true;
}

psssp_status pairing_build(const flow_instance *directed, flow_pair *pair, pairing *paired,
                           context *run) {
  const graph *arcs = directed->g;
  *paired = (pairing){.arcs = arcs, .edges.n = arcs->n, .instance = *directed};
  graph *g = &paired->edges;
  g->tail = pool_array(&paired->arrays, arcs->m, sizeof *g->tail);
  g->head = pool_array(&paired->arrays, arcs->m, sizeof *g->head);
  g->high = g->low = pool_array(&paired->arrays, arcs->m, sizeof *g->low);
  paired->back = pool_array(&paired->arrays, arcs->m, sizeof *paired->back);
  paired->edge_of = pool_array(&paired->arrays, arcs->m, sizeof *paired->edge_of);
  pool scratch = {0};
  int32_t *end = pool_zeroed(&scratch, (int64_t)arcs->n + 1, sizeof *end);
  int32_t *sorted = pool_array(&scratch, arcs->m, sizeof *sorted);
  bool built = !paired->arrays.failed && !scratch.failed;
  if (built) {
    sort_descending(arcs, end, sorted);
    merge_arcs(paired, end, sorted);
    paired->instance.g = g;
    paired->instance.back = paired->back;
    paired->instance.zero_scale = (int64_t)ceil(ZERO_SHARE * typical_weight(arcs));
  }
  pool_release(&scratch);
  built = built && (!pair->warm || restrict_flow(paired, pair->flow));
  return built ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
}

psssp_status pairing_lift(const pairing *paired, int64_t *flow, context *run) {
  int64_t *by_edge = memory_copy(flow, paired->edges.m, sizeof *by_edge);
  if (by_edge == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  for (int64_t a = 0; a < paired->arcs->m; a++) {
    int64_t amount = by_edge[paired->edge_of[a]] * (descends(paired->arcs, a) ? -1 : 1);
    flow[a] = amount > 0 ? amount : 0;
  }
  memory_free(by_edge);
  return PSSSP_OK;
}

psssp_status pairing_find_cut(pairing *paired, flow_pair *pair, uint8_t **cut, context *run) {
  const graph *g = &paired->edges;
  for (int64_t a = 0; a < paired->arcs->m; a++) {
    *weight_of_arc(paired, a) = 0;
  }
  memset(pair->flow, 0, (size_t)g->m * sizeof *pair->flow);
  *cut = memory_array(g->n, sizeof **cut);
  if (*cut == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  psssp_status status = reroute(&paired->instance, pair->flow, *cut, run);
  if (status == PSSSP_OK) {
    return FAIL(run->error, PSSSP_OUT_OF_RANGE,
                "some flow must take an arc so much heavier than the rest that no 64-bit unit can "
                "serve both; bring the weights closer together");
  }
  return status == PSSSP_INFEASIBLE
             ? FAIL(run->error, status, "no flow along the arcs meets the demands")
             : status;
}

void pairing_free(pairing *paired) { pool_release(&paired->arrays); }
