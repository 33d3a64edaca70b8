#include "fast/flow/network.h"

/* Levels are found afresh once one vertex in so many has had its level raised. Scanning the
 * arcs of a hub counts as many raises. */
enum { VERTICES_PER_RELABEL = 50, ARCS_PER_RELABEL = 16 };

/* How far ahead in its queue a search prefetches. */
enum { LOOKAHEAD = 8 };

bool network_start(network *net, const flow_instance *instance, int64_t *flow, int64_t *potential) {
  const graph *g = instance->g;
  *net = (network){.g = g,
                   .weight = {back_weights(instance), g->low},
                   .flow = flow,
                   .potential = (uint64_t *)potential};
  pool *arrays = &net->arrays;
  net->twin = pool_array(arrays, 2 * g->m, sizeof *net->twin);
  net->open = pool_array(arrays, 2 * g->m, sizeof *net->open);
  net->excess = pool_array(arrays, g->n, sizeof *net->excess);
  net->level = pool_array(arrays, g->n, sizeof *net->level);
  net->queue = pool_array(arrays, g->n + 1, sizeof *net->queue);
  net->spare_queue = pool_array(arrays, g->n + 1, sizeof *net->spare_queue);
  net->distance = pool_array(arrays, g->n, sizeof *net->distance);
  net->frontier = heap_new(arrays, g->n);
  if (arrays->failed || !adjacency_build(g, &net->arcs)) {
    return false;
  }
  int32_t *cursor = net->level;
  for (int32_t v = 0; v < g->n; v++) {
    net->excess[v] = -instance->demand[v];
    cursor[v] = (int32_t)net->arcs.offset[v];
  }
  for (int64_t e = 0; e < g->m; e++) {
    int32_t out = cursor[g->tail[e]]++;
    int32_t back = cursor[g->head[e]]++;
    net->twin[out] = back;
    net->twin[back] = out;
    /* Partial sums may wrap round; the whole ones are in range. */
    net->excess[g->tail[e]] = (int64_t)((uint64_t)net->excess[g->tail[e]] - (uint64_t)flow[e]);
    net->excess[g->head[e]] = (int64_t)((uint64_t)net->excess[g->head[e]] + (uint64_t)flow[e]);
  }
  return true;
}

void network_free(network *net) {
  adjacency_free(&net->arcs);
  pool_release(&net->arrays);
}

static inline int64_t rise(const network *net, int32_t from, int32_t to) {
  return (int64_t)(net->potential[to] - net->potential[from]);
}

/* An arc's marks, from its tight ones and the flow along it. Flow can circle where that costs
 * nothing, so an arc closes at MASS_LIMIT. That is too much for it ever to strand any excess. */
static inline uint8_t marks_for(int marks, int64_t along) {
  bool out = (along < 0) | (((marks & TIGHT_OUT) != 0) & (along < MASS_LIMIT));
  bool in = (along > 0) | (((marks & TIGHT_IN) != 0) & (along > -MASS_LIMIT));
  return (uint8_t)((marks & (TIGHT_OUT | TIGHT_IN)) | out * OPEN_OUT | in * OPEN_IN);
}

static inline uint8_t marks_of_twin(int marks) {
  return (uint8_t)((marks & (OPEN_OUT | TIGHT_OUT)) << 1 | (marks & (OPEN_IN | TIGHT_IN)) >> 1);
}

static inline int tight_marks(const network *net, int64_t e) {
  int64_t forward = net->weight[1][e];
  int64_t back = net->weight[0][e];
  int ways = (forward != BARRED) * TIGHT_OUT | (back != BARRED) * TIGHT_IN;
  if (net->potential == NULL) {
    return ways;
  }
  int64_t climb = rise(net, net->g->tail[e], net->g->head[e]);
  return ways & ((climb == forward) * TIGHT_OUT | (climb == -back) * TIGHT_IN);
}

/* `arc` is edge e from its tail. */
static inline void mark_edge(const network *net, int64_t e, int64_t arc) {
  uint8_t marks = marks_for(tight_marks(net, e), net->flow[e]);
  net->open[arc] = marks;
  net->open[net->twin[arc]] = marks_of_twin(marks);
}

void network_open_arcs(network *state) {
  const network net = *state;
  const graph g = *net.g;
  /* A vertex's arcs to later ones come last, in the order of their edges. */
  for (int64_t e = g.m - 1, a = 0; e >= 0; e--) {
    a = e + 1 < g.m && g.tail[e] == g.tail[e + 1] ? a - 1 : net.arcs.offset[g.tail[e] + 1] - 1;
    mark_edge(&net, e, a);
  }
}

void network_mirror(network *net) {
  const int64_t *back = net->weight[0];
  net->weight[0] = net->weight[1];
  net->weight[1] = back;
  for (int32_t v = 0, n = net->g->n; v < n; v++) {
    net->excess[v] = -net->excess[v];
    net->potential[v] = -net->potential[v];
  }
  for (int64_t e = 0, m = net->g->m; e < m; e++) {
    net->flow[e] = -net->flow[e];
  }
  for (uint8_t *marks = net->open, *end = marks + 2 * net->g->m; marks < end; marks++) {
    *marks = marks_of_twin(*marks);
  }
}

void network_find_levels(network *state) {
  const network net = *state;
  const int32_t n = net.g->n;
  int32_t count = 0;
  for (int32_t v = 0; v < n; v++) {
    net.queue[count] = v;
    count += net.excess[v] < 0;
    net.level[v] = net.excess[v] < 0 ? 0 : n;
  }
  for (int32_t i = 0; i < count; i++) {
    int32_t u = net.queue[i];
    if (i + 2 * LOOKAHEAD < count) {
      __builtin_prefetch(&net.arcs.offset[net.queue[i + 2 * LOOKAHEAD]]);
      int64_t coming = net.arcs.offset[net.queue[i + LOOKAHEAD]];
      __builtin_prefetch(&net.arcs.neighbour[coming]);
      __builtin_prefetch(&net.open[coming]);
    }
    int32_t next = net.level[u] + 1;
    for (int64_t a = net.arcs.offset[u], end = net.arcs.offset[u + 1]; a < end; a++) {
      int32_t v = net.arcs.neighbour[a];
      if (((net.open[a] & OPEN_IN) != 0) & (net.level[v] == n)) {
        net.level[v] = next;
        net.queue[count++] = v;
      }
    }
  }
  int32_t active = 0;
  int32_t stranded = 0;
  for (int32_t v = 0; v < n; v++) {
    active += net.excess[v] > 0;
    stranded += (net.excess[v] > 0) & (net.level[v] == n);
  }
  state->reached = count;
  state->active = active;
  state->stranded = stranded;
}

/* Sends what it can of u's excess over an open arc. */
static inline void send(const network *net, int32_t u, int64_t arc) {
  int32_t v = net->arcs.neighbour[arc];
  int64_t *flow = &net->flow[net->arcs.edge[arc]];
  int64_t before = u < v ? *flow : -*flow;
  int64_t room = before < 0 ? -before : MASS_LIMIT - before;
  int64_t amount = room < net->excess[u] ? room : net->excess[u];
  *flow += u < v ? amount : -amount;
  net->excess[u] -= amount;
  net->excess[v] += amount;
  uint8_t marks = marks_for(net->open[arc], before + amount);
  if (marks != net->open[arc]) {
    net->open[arc] = marks;
    net->open[net->twin[arc]] = marks_of_twin(marks);
  }
}

/* Sends u's excess to lower levels. Vertices that gain their first excess are added at *woken,
 * if that is not NULL. Returns the least level among the arcs left open, if excess remains. */
static inline int32_t discharge(const network *net, int32_t u, int32_t **woken) {
  int32_t lowest = net->g->n;
  for (int64_t a = net->arcs.offset[u]; a < net->arcs.offset[u + 1] && net->excess[u] > 0; a++) {
    int32_t v = net->arcs.neighbour[a];
    int32_t level = net->open[a] & OPEN_OUT ? net->level[v] : net->g->n;
    if (level >= net->level[u]) {
      lowest = level < lowest ? level : lowest;
      continue;
    }
    bool idle = net->excess[v] <= 0;
    send(net, u, a);
    if (woken != NULL && idle && net->excess[v] > 0) {
      *(*woken)++ = v;
    }
  }
  return lowest;
}

/* One sweep from the farthest level gathers the excess as it goes. What is then blocked goes on
 * by push-relabel, first in first out. */
void network_push(network *state) {
  const network net = *state;
  const int32_t n = net.g->n;
  int32_t *current = net.spare_queue;
  int32_t *following = net.queue;
  int32_t *end = current;
  for (int32_t i = net.reached; i-- > 0;) {
    int32_t u = net.queue[i];
    if (net.excess[u] > 0) {
      discharge(&net, u, NULL);
      *end = u;
      end += net.excess[u] > 0;
    }
  }
  int64_t allowance = net.reached / VERTICES_PER_RELABEL + 1;
  while (end > current && allowance > 0) {
    int32_t *woken = following;
    for (const int32_t *u = current; u < end; u++) {
      while (net.excess[*u] > 0 && net.level[*u] < n) {
        int32_t lowest = discharge(&net, *u, &woken);
        allowance -= (net.arcs.offset[*u + 1] - net.arcs.offset[*u]) / ARCS_PER_RELABEL;
        if (net.excess[*u] > 0) {
          net.level[*u] = lowest < n ? lowest + 1 : n;
          allowance--;
        }
      }
    }
    int32_t *emptied = current;
    current = following;
    following = emptied;
    end = woken;
  }
}

/* Offers a distance over an arc out of a settled vertex. One at no extra cost skips the heap. */
static inline void relax(network *net, int32_t u, int64_t arc, int32_t **level_end) {
  int32_t v = net->arcs.neighbour[arc];
  if (net->distance[v] <= net->distance[u]) {
    return;
  }
  if (net->open[arc] & OPEN_IN) {
    net->distance[v] = net->distance[u];
    *(*level_end)++ = v;
    return;
  }
  int64_t weight = net->weight[v < u][net->arcs.edge[arc]];
  int64_t offered = net->distance[u] + weight - rise(net, v, u);
  if (offered < net->distance[v] && weight != BARRED) {
    net->distance[v] = offered;
    heap_lower(&net->frontier, v, offered);
  }
}

static inline void relax_all(network *net, int32_t u, int32_t **level_end) {
  for (int64_t a = net->arcs.offset[u], end = net->arcs.offset[u + 1]; a < end; a++) {
    relax(net, u, a, level_end);
  }
}

/* Relaxes the arcs that leave what the levels reached, found from the smaller side. None is open.
 */
static void start_frontier(network *net) {
  const int32_t n = net->g->n;
  int32_t *unused = net->spare_queue;
  bool from_outside = net->reached > n / 2;
  for (int32_t v = 0; v < n; v++) {
    net->distance[v] = net->level[v] < n ? 0 : LENGTH_INFINITE;
  }
  for (int32_t v = 0; v < n; v++) {
    if (net->level[v] < n && !from_outside) {
      relax_all(net, v, &unused);
    } else if (net->level[v] == n && from_outside) {
      for (int64_t a = net->arcs.offset[v], end = net->arcs.offset[v + 1]; a < end; a++) {
        if (net->level[net->arcs.neighbour[a]] < n) {
          relax(net, net->arcs.neighbour[a], net->twin[a], &unused);
        }
      }
    }
  }
}

/* Lowers each vertex by its distance, up to the radius. Only edges whose ends fall unequally need
 * new marks, so the larger of the two sets that fall alike is passed over. */
static void lower_by_distance(network *state, int64_t radius) {
  const network net = *state;
  const int32_t n = net.g->n;
  int64_t *fall = net.distance;
  int32_t balance = 0;
  for (int32_t v = 0; v < n; v++) {
    fall[v] = fall[v] < radius ? fall[v] : radius;
    net.potential[v] -= (uint64_t)fall[v];
    balance += (fall[v] == radius) - (fall[v] == 0);
  }
  int64_t usual = balance > 0 ? radius : 0;
  for (int32_t u = 0; u < n; u++) {
    for (int64_t a = net.arcs.offset[u], end = fall[u] == usual ? a : net.arcs.offset[u + 1];
         a < end; a++) {
      int32_t v = net.arcs.neighbour[a];
      if (u < v ? fall[v] != fall[u] : fall[v] == usual) {
        mark_edge(&net, net.arcs.edge[a], u < v ? a : net.twin[a]);
      }
    }
  }
}

/* Dijkstra's algorithm on the slacks, from all that the levels reached. */
int64_t network_reprice(network *net, int64_t most) {
  const int32_t n = net->g->n;
  int32_t *settled = net->spare_queue;
  start_frontier(net);
  int64_t radius = 0;
  int32_t left = net->stranded;
  while (left > 0 && net->frontier.size > 0 && net->frontier.item[0].key <= most) {
    int32_t start = heap_pop(&net->frontier);
    if (net->level[start] < n) {
      continue;
    }
    radius = net->distance[start];
    int32_t *end = settled;
    *end++ = start;
    for (const int32_t *u = settled; u < end; u++) {
      net->level[*u] = 0;
      left -= net->excess[*u] > 0;
      relax_all(net, *u, &end);
    }
  }
  heap_clear(&net->frontier);
  if (left > 0) {
    return LENGTH_INFINITE;
  }
  lower_by_distance(net, radius);
  return radius;
}
