#include "api/region.h"

#include "spec/base/grow.h"
#include "spec/base/vertex_order.h"

#include <stdlib.h>

enum { UNSEEN = 0, WAITING = -1, TAKEN = -2 };

static bool region_start(region *r, const graph *g, const adjacency *arcs, int32_t *places) {
  *r = (region){.g = g, .arcs = arcs, .horizon = LENGTH_INFINITE};
  r->label = pool_array(&r->arrays, g->n, sizeof *r->label);
  r->demand = pool_array(&r->arrays, g->n, sizeof *r->demand);
  r->place = places;
  r->member = pool_array(&r->arrays, g->n, sizeof *r->member);
  r->piece = pool_array(&r->arrays, g->n, sizeof *r->piece);
  r->local_demand = pool_array(&r->arrays, (int64_t)g->n + 1, sizeof *r->local_demand);
  r->frontier = (heap){pool_array(&r->arrays, g->n, sizeof(heap_item)), places + g->n, 0};
  return !r->arrays.failed;
}

static void region_free(region *r) {
  memory_free(r->contracted.tail);
  memory_free(r->contracted.head);
  memory_free(r->contracted.low);
  memory_free(r->high);
  memory_free(r->edge);
  pool_release(&r->arrays);
}

bool regions_start(regions *all, const graph *g, int count) {
  *all = (regions){.of_worker = memory_zeroed(count, sizeof *all->of_worker),
                   .places = memory_zeroed((int64_t)2 * count * g->n, sizeof *all->places)};
  if (g->arcs != NULL && __atomic_load_n(&g->arcs->offset, __ATOMIC_ACQUIRE) != NULL) {
    all->arcs = *g->arcs;
    all->borrowed = true;
  }
  bool ok = all->of_worker != NULL && all->places != NULL &&
            (all->borrowed || adjacency_build(g, &all->arcs));
  for (; ok && all->count < count; all->count++) {
    ok = region_start(&all->of_worker[all->count], g, &all->arcs,
                      all->places + (int64_t)2 * all->count * g->n);
  }
  return ok;
}

void regions_free(regions *all) {
  for (int i = 0; i < all->count; i++) {
    region_free(&all->of_worker[i]);
  }
  memory_free(all->of_worker);
  memory_free(all->places);
  if (!all->borrowed) {
    adjacency_free(&all->arcs);
  }
}

/* Threads may share the graph: setting `edge` claims the place, and `offset` says it is full. */
void regions_keep_arcs(regions *all, const graph *g) {
  int32_t *vacant = NULL;
  if (g->arcs != NULL && !all->borrowed &&
      __atomic_compare_exchange_n(&g->arcs->edge, &vacant, all->arcs.edge, false, __ATOMIC_RELAXED,
                                  __ATOMIC_RELAXED)) {
    g->arcs->neighbour = all->arcs.neighbour;
    __atomic_store_n(&g->arcs->offset, all->arcs.offset, __ATOMIC_RELEASE);
    all->borrowed = true;
  }
}

void region_clear(region *r) {
  for (int32_t i = 0; i < r->frontier.size; i++) {
    r->place[r->frontier.item[i].vertex] = UNSEEN;
  }
  heap_clear(&r->frontier);
  r->horizon = LENGTH_INFINITE;
  for (; r->size > 0; r->size--) {
    r->place[r->member[r->size - 1]] = UNSEEN;
  }
}

static void reach(region *r, int32_t v, int64_t label) {
  if (r->place[v] == UNSEEN) {
    r->demand[v] = 0;
    __builtin_prefetch(&r->arcs->edge[r->arcs->offset[v]]);
    __builtin_prefetch(&r->arcs->neighbour[r->arcs->offset[v]]);
  } else if (r->place[v] != WAITING || label >= r->label[v]) {
    return;
  }
  r->place[v] = WAITING;
  r->label[v] = label;
  heap_lower(&r->frontier, v, label);
}

void region_seed(region *r, int32_t v, int64_t demand, int64_t radius) {
  reach(r, v, -radius);
  r->demand[v] += demand;
}

static bool leaves(const graph *g, int32_t e, int32_t u) { return !g->directed || g->tail[e] == u; }

static void look_out_from(region *r, int32_t u) {
  const adjacency *arcs = r->arcs;
  int64_t label = r->label[u] < LENGTH_LIMIT ? r->label[u] : LENGTH_LIMIT;
  for (int64_t arc = arcs->offset[u]; arc < arcs->offset[u + 1]; arc++) {
    int64_t offer = label + r->g->low[arcs->edge[arc]];
    if (offer <= r->horizon && leaves(r->g, arcs->edge[arc], u)) {
      reach(r, arcs->neighbour[arc], offer);
    }
  }
}

int32_t region_take(region *r) {
  int32_t u = heap_pop(&r->frontier);
  r->place[u] = TAKEN;
  r->member[r->size++] = u;
  look_out_from(r, u);
  return u;
}

void region_widen(region *r) {
  int32_t count = r->horizon == LENGTH_INFINITE ? 0 : r->size;
  r->horizon = LENGTH_INFINITE;
  for (int32_t i = 0; i < count; i++) {
    look_out_from(r, r->member[i]);
  }
}

static bool make_room(region *r) {
  graph *small = &r->contracted;
  int64_t needed = 1;
  for (int32_t i = 0; i < r->size; i++) {
    needed += r->arcs->offset[r->member[i] + 1] - r->arcs->offset[r->member[i]];
  }
  int64_t had = r->edge_capacity;
  return grow_to(&small->tail, &(int64_t){had}, needed, sizeof *small->tail) &&
         grow_to(&small->head, &(int64_t){had}, needed, sizeof *small->head) &&
         grow_to(&small->low, &(int64_t){had}, needed, sizeof *small->low) &&
         grow_to(&r->high, &(int64_t){had}, needed, sizeof *r->high) &&
         grow_to(&r->edge, &r->edge_capacity, needed, sizeof *r->edge);
}

static void add_edge(region *r, int32_t tail, int32_t head, int32_t e) {
  graph *small = &r->contracted;
  small->tail[small->m] = tail;
  small->head[small->m] = head;
  small->low[small->m] = r->g->low[e];
  r->high[small->m] = r->g->high[e];
  r->edge[small->m++] = tail == r->size || head == r->size ? -1 : e;
}

/* Of a member's edges to the outside, or arcs from it, the lightest is what binds a potential. */
static void add_edges_of(region *r, int32_t i, bool outward) {
  const graph *g = r->g;
  const adjacency *arcs = r->arcs;
  int32_t u = r->member[i];
  int32_t lightest = -1;
  for (int64_t arc = arcs->offset[u]; arc < arcs->offset[u + 1]; arc++) {
    int32_t j = r->place[arcs->neighbour[arc]] - 1;
    int32_t e = arcs->edge[arc];
    if (leaves(g, e, u) != outward) {
      continue;
    }
    if (j < 0) {
      lightest = lightest < 0 || g->low[e] < g->low[lightest] ? e : lightest;
    } else if (g->tail[e] == u) {
      add_edge(r, i, j, e);
    }
  }
  if (lightest >= 0) {
    add_edge(r, outward ? i : r->size, outward ? r->size : i, lightest);
  }
}

/* A byte at a time, unless they are few. */
static void sort_members(region *r) {
  enum { FEW = 32, BITS = 8, DIGITS = 1 << BITS };
  if (r->size <= FEW) {
    qsort(r->member, (size_t)r->size, sizeof *r->member, compare_vertices);
    return;
  }
  for (int shift = 0; (int64_t)r->g->n >> shift != 0; shift += BITS) {
    int32_t start[DIGITS + 1] = {0};
    for (int32_t i = 0; i < r->size; i++) {
      start[(r->member[i] >> shift & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      start[digit + 1] += start[digit];
    }
    for (int32_t i = 0; i < r->size; i++) {
      r->piece[start[r->member[i] >> shift & (DIGITS - 1)]++] = r->member[i];
    }
    memcpy(r->member, r->piece, (size_t)r->size * sizeof *r->member);
  }
}

bool region_contract(region *r) {
  if (!make_room(r)) {
    return false;
  }
  sort_members(r);
  for (int32_t i = 0; i < r->size; i++) {
    r->place[r->member[i]] = i + 1;
  }
  graph *small = &r->contracted;
  small->n = r->size + 1;
  small->m = 0;
  small->directed = r->g->directed;
  small->exponent = r->g->exponent;
  small->high = r->g->high == r->g->low ? small->low : r->high;
  for (int32_t i = 0; i < r->size; i++) {
    add_edges_of(r, i, true);
  }
  for (int32_t i = 0; i < r->size && small->directed; i++) {
    add_edges_of(r, i, false);
  }
  return true;
}
