/* Dijkstra's algorithm from any start labels, on an indexed binary heap. */
#include "fast/paths/paths.h"

#include "spec/model/memory.h"

struct path_layout {
  int32_t n;
  adjacency arcs;
  int64_t *weight;
};

psssp_status path_layout_build(const graph *g, const int64_t *weight, path_layout **layout,
                               context *run) {
  path_layout *built = memory_zeroed(1, sizeof *built);
  *layout = NULL;
  if (built == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  built->n = g->n;
  built->weight = memory_array(2 * g->m, sizeof *built->weight);
  if (built->weight == NULL || !adjacency_build(g, &built->arcs)) {
    path_layout_free(built);
    return FAIL_NO_MEMORY(run->error);
  }
  for (int64_t a = 0; a < 2 * g->m; a++) {
    built->weight[a] = weight[built->arcs.edge[a]];
  }
  *layout = built;
  return PSSSP_OK;
}

void path_layout_free(path_layout *layout) {
  if (layout != NULL) {
    adjacency_free(&layout->arcs);
    memory_free(layout->weight);
    memory_free(layout);
  }
}

typedef struct heap {
  const int64_t *key;
  int32_t *item;
  int32_t *place;
  int32_t size;
} heap;

static void heap_put(heap *h, int32_t i, int32_t v) {
  h->item[i] = v;
  h->place[v] = i;
}

static void heap_lift(heap *h, int32_t v) {
  int32_t i = h->place[v] < 0 ? h->size++ : h->place[v];
  for (; i > 0 && h->key[h->item[(i - 1) / 2]] > h->key[v]; i = (i - 1) / 2) {
    heap_put(h, i, h->item[(i - 1) / 2]);
  }
  heap_put(h, i, v);
}

static int32_t heap_pop(heap *h) {
  int32_t top = h->item[0];
  int32_t v = h->item[--h->size];
  int32_t i = 0;
  for (int32_t child = 1; child < h->size; child = 2 * i + 1) {
    child += child + 1 < h->size && h->key[h->item[child + 1]] < h->key[h->item[child]];
    if (h->key[h->item[child]] >= h->key[v]) {
      break;
    }
    heap_put(h, i, h->item[child]);
    i = child;
  }
  heap_put(h, i, v);
  return top;
}

static void relax(const path_layout *layout, int32_t u, int64_t *label, int32_t *parent, heap *h) {
  for (int64_t a = layout->arcs.offset[u]; a < layout->arcs.offset[u + 1]; a++) {
    int32_t v = layout->arcs.neighbour[a];
    if (layout->weight[a] == LENGTH_INFINITE) {
      continue;
    }
    int64_t offer = label[u] + layout->weight[a];
    offer = offer > LENGTH_LIMIT ? LENGTH_LIMIT : offer;
    if (offer < label[v]) {
      label[v] = offer;
      heap_lift(h, v);
      if (parent != NULL) {
        parent[v] = u;
      }
    }
  }
}

psssp_status paths_lower_labels(const path_layout *layout, int64_t *label, int32_t *parent,
                                context *run) {
  pool scratch = {0};
  heap h = {label, pool_array(&scratch, layout->n, sizeof *h.item),
            pool_array(&scratch, layout->n, sizeof *h.place), 0};
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t v = 0; v < layout->n; v++) {
    h.place[v] = -1;
    if (parent != NULL) {
      parent[v] = NO_VERTEX;
    }
  }
  for (int32_t v = 0; v < layout->n; v++) {
    if (label[v] != LENGTH_INFINITE && h.place[v] < 0) {
      relax(layout, v, label, parent, &h);
    }
  }
  while (h.size > 0) {
    relax(layout, heap_pop(&h), label, parent, &h);
  }
  pool_release(&scratch);
  return PSSSP_OK;
}

psssp_status paths_prepare(graph *g, context *run) {
  (void)g;
  (void)run;
  return PSSSP_OK;
}

static psssp_status search(const graph *g, const int64_t *weight, const tree_answer *tree,
                           int64_t *label, int32_t *parent, context *run) {
  for (int32_t v = 0; v < g->n; v++) {
    label[v] = LENGTH_INFINITE;
  }
  for (int32_t i = 0; i < tree->source_count; i++) {
    label[tree->sources[i]] = 0;
  }
  path_layout *layout = NULL;
  psssp_status status = path_layout_build(g, weight, &layout, run);
  if (status == PSSSP_OK) {
    status = paths_lower_labels(layout, label, parent, run);
  }
  path_layout_free(layout);
  return status;
}

psssp_status paths_sssp(const graph *g, answer *result, context *run) {
  tree_answer *tree = &result->tree;
  tree->distance = memory_array(g->n, sizeof *tree->distance);
  tree->parent = memory_array(g->n, sizeof *tree->parent);
  tree->potential = g->low == g->high ? tree->distance : memory_array(g->n, sizeof(int64_t));
  if (tree->distance == NULL || tree->parent == NULL || tree->potential == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  psssp_status status = search(g, g->high, tree, tree->distance, tree->parent, run);
  if (status != PSSSP_OK || g->low == g->high) {
    return status;
  }
  status = search(g, g->low, tree, tree->potential, NULL, run);
  for (int32_t v = 0; status == PSSSP_OK && v < g->n; v++) {
    if (tree->distance[v] == LENGTH_INFINITE && tree->potential[v] != LENGTH_INFINITE) {
      return FAIL(run->error, PSSSP_OUT_OF_RANGE,
                  "a vertex can be reached only through an edge too heavy for any 64-bit unit "
                  "that also serves the lightest edges");
    }
  }
  return status;
}
