#include "oracle/check/handovers.h"

#include <string.h>

/* Going against an arc that might carry too little is a last resort. */
#define THIN_ARC_TOLL (LENGTH_LIMIT / 16)

static int64_t greater(int64_t a, int64_t b) { return a > b ? a : b; }

/* A great residue is best left where it is. But on arcs the others must be able to get there,
 * and they can where much flow ends. */
static int64_t rank_as_root(const planner *p, const int64_t *demand, int32_t v) {
  int64_t size = p->bounds.more[v] + p->bounds.less[v];
  return p->g->directed && size > 0 ? 1 + magnitude(demand[v]) : size;
}

static void choose_roots(planner *p, const int64_t *demand) {
  int32_t *component = p->found.place;
  p->root_count = graph_components(&p->tolled, false, component);
  for (int32_t c = 0; c < p->root_count; c++) {
    p->roots[c] = NO_VERTEX;
  }
  for (int32_t v = 0; v < p->g->n; v++) {
    int32_t *best = &p->roots[component[v]];
    if (*best == NO_VERTEX || rank_as_root(p, demand, v) > rank_as_root(p, demand, *best)) {
      *best = v;
    }
  }
  for (int32_t v = 0; v < p->g->n; v++) {
    p->root[v] = p->roots[component[v]];
  }
}

static handover move_over(const planner *p, int64_t arc, bool surplus) {
  int32_t e = p->arcs.edge[arc];
  return (handover){e, p->g->head[e] == p->arcs.neighbour[arc], surplus};
}

/* On a directed graph each way over an edge has its own toll. Weights are halved to leave room. */
static void set_tolls(planner *p, bool surplus) {
  const int64_t *own = surplus ? p->bounds.less : p->bounds.more;
  int128 all = 0;
  for (int32_t v = 0; v < p->g->n; v++) {
    all += (int128)p->bounds.more[v] + p->bounds.less[v];
  }
  for (int32_t arc = 0; arc < 2 * p->g->m; arc++) {
    handover step = move_over(p, arc, surplus);
    int64_t weight = p->g->high[step.edge];
    int128 room = step.from_head == surplus ? (int128)p->flow[step.edge] * p->bounds.scale : all;
    bool closed = weight == LENGTH_INFINITE || room == 0 || room < own[p->arcs.neighbour[arc]];
    p->ways.edge[arc] = arc;
    p->tolled.high[arc] =
        closed ? LENGTH_INFINITE : (weight + 1) / 2 + (room < all ? THIN_ARC_TOLL : 0);
  }
}

/* If no weight is over twice another, paths of fewest edges are short enough. */
static bool weights_are_alike(const graph *g) {
  int64_t least = LENGTH_LIMIT;
  int64_t most = 0;
  for (int64_t e = 0; e < g->m; e++) {
    least = g->high[e] < least ? g->high[e] : least;
    most = greater(most, g->high[e]);
  }
  return most <= 2 * least && most <= LENGTH_LIMIT / ((int64_t)g->n + 1);
}

/* Appends a move from each vertex that the roots reach, the farthest first. It goes breadth first,
 * and if the distances are known, only along shortest paths. Otherwise it fills them in. */
static void list_moves(planner *p, bool surplus, bool known) {
  int64_t *distance = p->found.tree.distance;
  uint8_t *seen = memset(p->found.scratch, 0, (size_t)p->g->n);
  int32_t *queue = p->found.heap;
  handover *end = p->moves + p->count + (p->g->n - p->root_count);
  handover *next = end;
  int32_t waiting = 0;
  for (; waiting < p->root_count; waiting++) {
    queue[waiting] = p->roots[waiting];
    distance[queue[waiting]] = 0;
    seen[queue[waiting]] = 1;
  }
  for (int32_t i = 0; i < waiting; i++) {
    int32_t u = queue[i];
    for (int64_t arc = p->arcs.offset[u]; arc < p->arcs.offset[u + 1]; arc++) {
      int32_t v = p->arcs.neighbour[arc];
      int64_t toll = p->tolled.high[p->ways.edge[arc]];
      if (!seen[v] &&
          (!known || (distance[v] != LENGTH_INFINITE && distance[v] - distance[u] == toll))) {
        seen[v] = 1;
        distance[v] = distance[u] + toll;
        queue[waiting++] = v;
        *--next = move_over(p, arc, surplus);
      }
    }
  }
  memmove(p->moves + p->count, next, (size_t)(end - next) * sizeof *next);
  p->count += end - next;
}

static void plan_side(planner *p, bool surplus) {
  bool known = p->g->directed || !weights_are_alike(p->g);
  if (p->g->directed) {
    set_tolls(p, surplus);
  }
  if (known) {
    search_run(&p->found, &p->tolled, &p->ways, p->roots, p->root_count);
  }
  list_moves(p, surplus, known);
}

/* Without direction, surpluses take the paths that needs take. */
static void repeat_for_surplus(planner *p) {
  for (int64_t i = 0; i < p->count; i++) {
    p->moves[p->count + i] = (handover){p->moves[i].edge, p->moves[i].from_head, true};
  }
  p->count *= 2;
}

/* Raises reach[root] to the farthest that a unit added or removed in its component may travel.
 * On arcs that is a simple path, which pays for at most one edge at each vertex. */
static void find_reach(planner *p, int64_t *reach) {
  const graph *g = p->whole;
  int64_t *length = p->found.tree.distance;
  if (g->directed) {
    memset(length, 0, (size_t)g->n * sizeof *length);
    for (int64_t e = 0; e < g->m; e++) {
      length[g->tail[e]] = greater(length[g->tail[e]], g->high[e]);
      length[g->head[e]] = greater(length[g->head[e]], g->high[e]);
    }
  }
  for (int32_t v = 0; v < g->n; v++) {
    int64_t *most = &reach[p->root[v]];
    if (!g->directed) {
      *most = greater(*most, length[v]);
    } else {
      *most = length[v] > LENGTH_INFINITE - *most ? LENGTH_INFINITE : *most + length[v];
    }
  }
}

/* What the imbalances can cost, or -1 if there is no bound. */
static int128 price_spare(planner *p, const int64_t *spare, int64_t *reach) {
  find_reach(p, reach);
  int128 price = 0;
  for (int32_t v = 0; v < p->g->n; v++) {
    if (spare[v] > 0 && reach[p->root[v]] == LENGTH_INFINITE) {
      return -1;
    }
    price += (int128)spare[v] * reach[p->root[v]];
  }
  return price;
}

/* A grid needs no search: one pass over its sorted edges finds short paths from the first cell.
 * False if walls leave some cell with no such path. */
static bool plan_by_sweep(planner *p, pool *arrays) {
  const graph *g = p->g;
  int64_t *distance = p->found.tree.distance = pool_zeroed(arrays, g->n, sizeof *distance);
  handover *onward = p->moves + g->n;
  for (int32_t v = 0; v < g->n; v++) {
    p->root[v] = v;
  }
  for (int32_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    if (distance == NULL || g->high[e] > LENGTH_LIMIT - distance[u] ||
        (p->root[v] != v && p->root[v] != p->root[u])) {
      return false;
    }
    if (p->root[v] == v || distance[u] + g->high[e] < distance[v]) {
      p->root[v] = p->root[u];
      distance[v] = distance[u] + g->high[e];
      onward[v] = (handover){e, true, false};
    }
  }
  for (int32_t v = g->n - 1; v >= 0; v--) {
    if (p->root[v] != v) {
      p->moves[p->count++] = onward[v];
    }
  }
  repeat_for_surplus(p);
  return true;
}

static bool plan_by_search(planner *p, const int64_t *demand, pool *arrays) {
  const graph *g = p->g;
  p->tolled = *g;
  p->tolled.directed = false;
  p->roots = pool_array(arrays, g->n, sizeof *p->roots);
  p->found = search_new(g->n, arrays);
  bool ready = adjacency_build(&p->tolled, &p->arcs);
  p->ways = p->arcs;
  if (g->directed) {
    p->ways.edge = pool_array(arrays, 2 * g->m, sizeof *p->ways.edge);
    p->tolled.high = pool_array(arrays, 2 * g->m, sizeof *p->tolled.high);
  }
  ready = ready && !arrays->failed;
  if (ready) {
    choose_roots(p, demand);
    plan_side(p, false);
    if (g->directed) {
      plan_side(p, true);
    } else {
      repeat_for_surplus(p);
    }
  }
  adjacency_free(&p->arcs);
  return ready;
}

bool plan_handovers(planner *p, const int64_t *demand, const int64_t *spare) {
  pool arrays = {0};
  int64_t *reach = pool_zeroed(&arrays, spare == NULL ? 0 : p->g->n, sizeof *reach);
  bool ready =
      ((p->g->grid_rows > 0 && plan_by_sweep(p, &arrays)) || plan_by_search(p, demand, &arrays)) &&
      !arrays.failed;
  if (ready && spare != NULL) {
    p->spare_price = price_spare(p, spare, reach);
  }
  pool_release(&arrays);
  return ready;
}

bool plan_handovers_on_few_arcs(planner *p, const int64_t *demand, const int64_t *spare) {
  const graph *g = p->whole;
  int64_t room = 2 * (int64_t)g->n;
  int64_t most = 0;
  for (int64_t e = 0; e < g->m; e++) {
    if (p->flow[e] != 0) {
      room++;
      most = p->flow[e] > p->flow[most] ? e : most;
    }
  }
  pool arrays = {0};
  graph few = {.n = g->n, .directed = true};
  few.tail = pool_array(&arrays, room, sizeof *few.tail);
  few.head = pool_array(&arrays, room, sizeof *few.head);
  few.high = pool_array(&arrays, room, sizeof *few.high);
  int64_t *flow = pool_array(&arrays, room, sizeof *flow);
  for (int64_t e = 0, m = arrays.failed ? 0 : g->m; e < m; e++) {
    if (p->flow[e] != 0 || g->tail[e] == g->tail[most] || g->head[e] == g->head[most]) {
      few.tail[few.m] = g->tail[e];
      few.head[few.m] = g->head[e];
      few.high[few.m] = g->high[e];
      flow[few.m++] = p->flow[e];
    }
  }
  planner part = *p;
  part.g = &few;
  part.flow = flow;
  bool ready = !arrays.failed && plan_handovers(&part, demand, spare);
  p->spare_price = part.spare_price;
  for (handover *move = p->moves; ready && move < p->moves + part.count; move++, p->count++) {
    move->edge = (int32_t)graph_find_edge(g, few.tail[move->edge], few.head[move->edge]);
  }
  pool_release(&arrays);
  return ready;
}
