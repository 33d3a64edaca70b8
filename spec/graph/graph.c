#include "spec/graph/graph.h"

#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/base/sets.h"
#include "spec/graph/names.h"
#include "spec/graph/origin.h"
#include "spec/graph/space.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>
#include <string.h>

graph *graph_new(int32_t n, int64_t m) {
  graph *g = memory_zeroed(1, sizeof *g);
  if (g == NULL) {
    return NULL;
  }
  g->n = n;
  g->m = m;
  g->tail = memory_array(m, sizeof *g->tail);
  g->head = memory_array(m, sizeof *g->head);
  g->low = memory_array(m, sizeof *g->low);
  g->high = g->low;
  if (g->tail == NULL || g->head == NULL || g->low == NULL) {
    psssp_graph_free(g);
    return NULL;
  }
  return g;
}

void psssp_graph_free(psssp_graph *g) {
  if (g == NULL) {
    return;
  }
  if (g->prepared != NULL) {
    g->free_prepared(g->prepared);
  }
  if (g->arcs != NULL) {
    adjacency_free(g->arcs);
    memory_free(g->arcs);
  }
  if (g->high != g->low) {
    memory_free(g->high);
  }
  memory_free(g->low);
  memory_free(g->tail);
  memory_free(g->head);
  if (g->space != NULL) {
    memory_free(g->space->coordinate);
    memory_free(g->space->twin);
    memory_free(g->space);
  }
  names_free(g->names);
  if (g->origin != NULL) {
    amounts_free(g->origin->demand);
    memory_free(g->origin);
  }
  memory_free(g);
}

int32_t psssp_graph_vertices(const psssp_graph *g) { return g->n; }

int32_t psssp_graph_directed(const psssp_graph *g) { return g->directed; }

int64_t psssp_graph_edges(const psssp_graph *g) { return g->m; }

void psssp_graph_copy_edges(const psssp_graph *g, int32_t *tail, int32_t *head, double *weight) {
  HOST_GUARD;
  if (tail != NULL) {
    memcpy(tail, g->tail, (size_t)g->m * sizeof *tail);
  }
  if (head != NULL) {
    memcpy(head, g->head, (size_t)g->m * sizeof *head);
  }
  for (int64_t e = 0; weight != NULL && e < g->m; e++) {
    bool finite = g->high[e] != LENGTH_INFINITE;
    weight[e] = finite ? decimal_to_double(g->high[e], g->exponent) : INFINITY;
  }
}

static int32_t end_of(int32_t u, int32_t v, bool greater) { return (u > v) == greater ? u : v; }

/* One stable counting pass by the greater or lesser end. A NULL input is 0, 1, ..., m - 1. */
static void sort_by_end(int32_t n, int64_t m, const int32_t *tail, const int32_t *head,
                        bool greater, const int32_t *input, int32_t *output, int32_t *start) {
  for (int32_t v = 0; v <= n; v++) {
    start[v] = 0;
  }
  for (int64_t e = 0; e < m; e++) {
    start[end_of(tail[e], head[e], greater) + 1]++;
  }
  for (int32_t v = 0; v < n; v++) {
    start[v + 1] += start[v];
  }
  for (int32_t i = 0; i < m; i++) {
    int32_t e = input == NULL ? i : input[i];
    output[start[end_of(tail[e], head[e], greater)]++] = e;
  }
}

graph *graph_from_list(int32_t n, int64_t m, const int32_t *tail, const int32_t *head,
                       const int64_t *weight, int32_t *source) {
  pool scratch = {0};
  int32_t *start = pool_array(&scratch, (int64_t)n + 1, sizeof *start);
  int32_t *by_head = pool_array(&scratch, m, sizeof *by_head);
  int32_t *order = pool_array(&scratch, m, sizeof *order);
  graph *g = scratch.failed ? NULL : graph_new(n, m);
  if (g != NULL) {
    sort_by_end(n, m, tail, head, true, NULL, by_head, start);
    sort_by_end(n, m, tail, head, false, by_head, order, start);
    int64_t last = -1;
    for (int64_t i = 0; i < m; i++) {
      int32_t e = order[i];
      int32_t u = end_of(tail[e], head[e], false);
      int32_t v = end_of(tail[e], head[e], true);
      bool parallel = last >= 0 && g->tail[last] == u && g->head[last] == v;
      if (u == v || (parallel && g->low[last] <= weight[e])) {
        continue;
      }
      last += !parallel;
      g->tail[last] = u;
      g->head[last] = v;
      g->low[last] = weight[e];
      if (source != NULL) {
        source[last] = e;
      }
    }
    g->m = last + 1;
  }
  pool_release(&scratch);
  return g;
}

int64_t graph_find_edge(const graph *g, int32_t u, int32_t v) {
  int32_t tail = g->directed ? u : end_of(u, v, false);
  int32_t head = g->directed ? v : end_of(u, v, true);
  int64_t first = 0;
  int64_t end = g->m;
  while (first < end) {
    int64_t middle = first + (end - first) / 2;
    if (g->tail[middle] < tail || (g->tail[middle] == tail && g->head[middle] < head)) {
      first = middle + 1;
    } else {
      end = middle;
    }
  }
  return first < g->m && g->tail[first] == tail && g->head[first] == head ? first : -1;
}

int32_t graph_components(const graph *g, bool finite_only, int32_t *component) {
  for (int32_t v = 0; v < g->n; v++) {
    component[v] = g->space != NULL ? 0 : v;
  }
  for (int64_t e = 0; e < g->m; e++) {
    if (!finite_only || g->high[e] != LENGTH_INFINITE) {
      sets_join(component, g->tail[e], g->head[e]);
    }
  }
  return sets_number(component, g->n);
}

bool adjacency_build(const graph *g, adjacency *arcs) {
  /* Three blocks would each end in small pages, whose first touch can cost as much as the rest. */
  int64_t offsets = (int64_t)g->n + 2;
  *arcs = (adjacency){.offset = memory_array(offsets + 2 * g->m, sizeof *arcs->offset)};
  if (arcs->offset == NULL) {
    return false;
  }
  memset(arcs->offset, 0, (size_t)offsets * sizeof *arcs->offset);
  arcs->neighbour = (int32_t *)(arcs->offset + offsets);
  arcs->edge = arcs->neighbour + 2 * g->m;
  /* Shifted by one, each cursor ends on the next vertex's offset. */
  int64_t *cursor = arcs->offset + 1;
  for (int64_t e = 0; e < g->m; e++) {
    cursor[g->tail[e] + 1]++;
    cursor[g->head[e] + 1]++;
  }
  for (int32_t v = 0; v < g->n; v++) {
    cursor[v + 1] += cursor[v];
  }
  for (int32_t e = 0; e < g->m; e++) {
    int64_t out = cursor[g->tail[e]]++;
    int64_t back = cursor[g->head[e]]++;
    arcs->neighbour[out] = g->head[e];
    arcs->neighbour[back] = g->tail[e];
    arcs->edge[out] = e;
    arcs->edge[back] = e;
  }
  return true;
}

void adjacency_free(adjacency *arcs) {
  memory_free(arcs->offset);
  *arcs = (adjacency){0};
}
