#include "fast/flow/network.h"
#include "fast/flow/marks.h"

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
