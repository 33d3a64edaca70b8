#include "oracle/check/search.h"

search search_new(int32_t n, pool *arrays) {
  search state = {0};
  state.tree.distance = pool_array(arrays, n, sizeof *state.tree.distance);
  state.tree.parent = pool_array(arrays, n, sizeof *state.tree.parent);
  state.tree.depth = pool_array(arrays, n, sizeof *state.tree.depth);
  state.scratch = pool_array(arrays, n, sizeof *state.scratch);
  state.heap = pool_array(arrays, n, sizeof *state.heap);
  state.place = pool_array(arrays, n, sizeof *state.place);
  return state;
}

static void put(search *state, int32_t at, int32_t v) {
  state->heap[at] = v;
  state->place[v] = at;
}

static void lower_distance(search *state, int32_t v, int64_t length) {
  int64_t *distance = state->tree.distance;
  int32_t at = distance[v] == LENGTH_INFINITE ? state->waiting++ : state->place[v];
  distance[v] = length;
  for (; at > 0 && distance[state->heap[(at - 1) / 2]] > length; at = (at - 1) / 2) {
    put(state, at, state->heap[(at - 1) / 2]);
  }
  put(state, at, v);
}

static int32_t take_nearest(search *state) {
  const int64_t *distance = state->tree.distance;
  const int32_t *heap = state->heap;
  int32_t nearest = heap[0];
  int32_t last = heap[--state->waiting];
  int32_t at = 0;
  for (int32_t child = 1; child < state->waiting; at = child, child = 2 * at + 1) {
    child += distance[heap[child + 1]] < distance[heap[child]];
    if (distance[heap[child]] >= distance[last]) {
      break;
    }
    put(state, at, heap[child]);
  }
  put(state, at, last);
  return nearest;
}

void search_run(search *state, const graph *g, const adjacency *arcs, int32_t *sources,
                int32_t source_count) {
  tree_answer *tree = &state->tree;
  tree->sources = sources;
  tree->source_count = source_count;
  for (int32_t v = 0; v < g->n; v++) {
    tree->distance[v] = LENGTH_INFINITE;
    tree->parent[v] = NO_VERTEX;
    tree->depth[v] = 0;
  }
  for (int32_t i = 0; i < source_count; i++) {
    lower_distance(state, sources[i], 0);
  }
  while (state->waiting > 0) {
    int32_t u = take_nearest(state);
    for (int64_t arc = arcs->offset[u]; arc < arcs->offset[u + 1]; arc++) {
      int32_t v = arcs->neighbour[arc];
      int32_t e = arcs->edge[arc];
      int64_t weight = g->high[e];
      if ((!g->directed || g->tail[e] == u) && weight <= LENGTH_LIMIT - tree->distance[u] &&
          tree->distance[u] + weight < tree->distance[v]) {
        tree->parent[v] = u;
        tree->depth[v] = tree->depth[u] + 1;
        lower_distance(state, v, tree->distance[u] + weight);
      }
    }
  }
}
