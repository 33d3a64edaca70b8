#include "fast/flow/factor/multigraph.h"

#include "spec/base/grow.h"

/* Marks in `place`. Entries for a vertex that is gone are added into a bin before the row,
 * so merging has no branch to mispredict. */
enum { GONE = 0, UNSEEN = -1, LEAST_CLASS = 3 };

static uint32_t list_start(const neighbour_list *list) {
  return list->end - (UINT32_C(1) << list->size_class);
}

static uint16_t class_for(int64_t entries) {
  return entries <= 1 << LEAST_CLASS ? LEAST_CLASS
                                     : (uint16_t)(64 - __builtin_clzll((uint64_t)entries - 1));
}

static bool reserve_arena(multigraph *g, int64_t entries) {
  return entries <= INT32_MAX && grow_to(&g->arena, &g->arena_capacity, entries, sizeof *g->arena);
}

static void release_block(multigraph *g, const neighbour_list *list) {
  uint32_t start = list_start(list);
  g->arena[start].to = (int32_t)g->free_block[list->size_class];
  g->free_block[list->size_class] = start;
}

/* The start of a block, or -1 if memory ran out. */
static int64_t take_block(multigraph *g, uint16_t size_class) {
  int64_t start = g->free_block[size_class];
  if (start >= 0) {
    g->free_block[size_class] = g->arena[start].to;
    return start;
  }
  start = g->arena_used;
  g->arena_used += INT64_C(1) << size_class;
  return reserve_arena(g, g->arena_used) ? start : -1;
}

/* Leaves the merged row in g->merged[1..count], with its vertices still placed. Between calls
 * every weight there is 0. With `leaving`, the neighbours lose these edges. */
static inline int32_t merge(multigraph *g, const neighbour_list *list, bool leaving) {
  entry *merged = g->merged;
  int32_t *place = g->place;
  int32_t count = 0;
  for (const entry *arc = g->arena + list_start(list), *end = g->arena + list->next; arc < end;
       arc++) {
    int32_t u = arc->to;
    int32_t unseen = place[u] >> 31;
    count -= unseen;
    int32_t index = place[u] + ((count + 1) & unseen);
    place[u] = index;
    merged[index].to = u;
    merged[index].weight += arc->weight;
    if (leaving) {
      g->list[u].degree--;
    }
  }
  merged[GONE].weight = 0;
  return count;
}

static inline entry take_merged(multigraph *g, int32_t index) {
  entry arc = g->merged[index + 1];
  g->merged[index + 1].weight = 0;
  g->place[arc.to] = UNSEEN;
  return arc;
}

int32_t multigraph_remove(multigraph *g, int32_t v, uint16_t sweep, entry *row) {
  int32_t count = merge(g, &g->list[v], true);
  for (int32_t i = 0; i < count; i++) {
    row[i] = take_merged(g, i);
    g->list[row[i].to].sweep = sweep;
  }
  g->place[v] = GONE;
  release_block(g, &g->list[v]);
  return count;
}

/* Tidies a full list, and moves it to a larger block unless that frees most of it. */
static __attribute__((noinline)) bool make_room(multigraph *g, neighbour_list *list) {
  int32_t count = merge(g, list, false);
  uint16_t size_class = class_for(4 * (int64_t)count);
  int64_t start = list_start(list);
  if (size_class > list->size_class) {
    start = take_block(g, size_class);
    if (start < 0) {
      return false;
    }
    release_block(g, list);
    list->size_class = size_class;
    list->end = (uint32_t)start + (UINT32_C(1) << size_class);
  }
  for (int32_t i = 0; i < count; i++) {
    g->arena[start + i] = take_merged(g, i);
  }
  list->next = (uint32_t)(start + count);
  list->degree = count;
  return true;
}

static inline bool append(multigraph *g, int32_t u, int32_t v, float weight) {
  neighbour_list *list = &g->list[u];
  if (list->next == list->end && !make_room(g, list)) {
    return false;
  }
  g->arena[list->next++] = (entry){v, weight};
  list->degree++;
  return true;
}

bool multigraph_add(multigraph *g, const edge_list *edges) {
  for (int64_t i = 0; i < edges->count; i++) {
    weighted_edge e = edges->edges[i];
    if (!append(g, e.u, e.v, e.weight) || !append(g, e.v, e.u, e.weight)) {
      return false;
    }
  }
  return true;
}

bool multigraph_reset(multigraph *g, int32_t n, const edge_list *edges) {
  if (!grow_to(&g->list, &g->list_capacity, (int64_t)n + 1, sizeof *g->list) ||
      !grow_to(&g->place, &g->place_capacity, (int64_t)n + 1, sizeof *g->place) ||
      !grow_to(&g->merged, &g->merged_capacity, (int64_t)n + 1, sizeof *g->merged)) {
    return false;
  }
  g->n = n;
  memset(g->list, 0, (size_t)n * sizeof *g->list);
  memset(g->merged, 0, ((size_t)n + 1) * sizeof *g->merged);
  for (int64_t i = 0; i < edges->count; i++) {
    g->list[edges->edges[i].u].degree++;
    g->list[edges->edges[i].v].degree++;
  }
  int64_t used = 0;
  for (int32_t v = 0; v < n; v++) {
    uint16_t size_class = class_for(2 * (int64_t)g->list[v].degree);
    g->list[v] = (neighbour_list){.next = (uint32_t)used, .size_class = size_class};
    used += INT64_C(1) << size_class;
    g->list[v].end = (uint32_t)used;
    g->place[v] = UNSEEN;
  }
  g->arena_used = used;
  for (int size_class = 0; size_class < SIZE_CLASSES; size_class++) {
    g->free_block[size_class] = -1;
  }
  return reserve_arena(g, 2 * used + 1) && multigraph_add(g, edges);
}

bool multigraph_drain(multigraph *g, edge_list *edges) {
  for (int32_t v = 0; v < g->n; v++) {
    if (g->place[v] == GONE) {
      continue;
    }
    int32_t count = merge(g, &g->list[v], false);
    if (!grow_to(&edges->edges, &edges->capacity, edges->count + count, sizeof *edges->edges)) {
      return false;
    }
    for (int32_t i = 0; i < count; i++) {
      entry arc = take_merged(g, i);
      edges->edges[edges->count++] = (weighted_edge){v, arc.to, arc.weight};
    }
    g->place[v] = GONE;
  }
  return true;
}

void multigraph_free(multigraph *g) {
  memory_free(g->list);
  memory_free(g->place);
  memory_free(g->merged);
  memory_free(g->arena);
  *g = (multigraph){0};
}
