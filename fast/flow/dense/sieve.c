#include "fast/flow/dense/sieve.h"

#include "fast/parallel/blocks.h"
#include "spec/base/team.h"

#include <string.h>

enum { PICKS = 12, TAILS_A_TURN = 64 };

static inline int64_t slack_of(const sieve *s, int32_t u, int32_t a) {
  return s->g->low[a] + s->potential[u] - s->potential[s->g->head[a]];
}

static void pick_shipment(sieve *s) {
  int64_t *need = memcpy(s->least, s->demand, (size_t)s->g->n * sizeof *need);
  for (int32_t u = 0; u < s->g->n; u++) {
    for (int32_t a = s->first[u]; a < s->first[u + 1] && need[u] < 0; a++) {
      int32_t v = s->g->head[a];
      if (need[v] > 0) {
        int64_t amount = lesser(-need[u], need[v]);
        need[u] += amount;
        need[v] -= amount;
        s->picked[a] = 1;
      }
    }
  }
}

static int32_t first_arc_from(const graph *g, int32_t v) {
  int64_t first = 0;
  for (int64_t end = g->m; first < end;) {
    int64_t middle = first + (end - first) / 2;
    if (g->tail[middle] < v) {
      first = middle + 1;
    } else {
      end = middle;
    }
  }
  return (int32_t)first;
}

sieve sieve_new(const graph *g, const int64_t *demand, pool *arrays) {
  sieve s = {.g = g, .demand = demand};
  s.potential = pool_zeroed(arrays, g->n, sizeof *s.potential);
  s.first = pool_array(arrays, (int64_t)g->n + 1, sizeof *s.first);
  s.picked = pool_zeroed(arrays, g->m, sizeof *s.picked);
  s.least = pool_array(arrays, g->n, sizeof *s.least);
  s.tightest = pool_array(arrays, g->n, sizeof *s.tightest);
  if (!arrays->failed) {
    for (int32_t v = 0; v <= g->n; v++) {
      s.first[v] = first_arc_from(g, v);
    }
    pick_shipment(&s);
  }
  return s;
}

bool sieve_pick_by_head(sieve *s) {
  const int32_t *head = s->g->head;
  for (int32_t v = 0; v < s->g->n; v++) {
    s->least[v] = LENGTH_INFINITE;
  }
  for (int32_t u = 0; u < s->g->n; u++) {
    for (int32_t a = s->first[u], end = s->first[u + 1]; a < end; a++) {
      int64_t slack = slack_of(s, u, a);
      if (slack < s->least[head[a]]) {
        s->least[head[a]] = slack;
        s->tightest[head[a]] = a;
      }
    }
  }
  bool violated = false;
  for (int32_t v = 0; v < s->g->n; v++) {
    if (s->least[v] != LENGTH_INFINITE) {
      violated |= s->least[v] < 0;
      s->picked[s->tightest[v]] = 1;
    }
  }
  return violated;
}

/* Slacks count from their head's least, or else every vertex would pick the same heads. */
static void pick_from(const sieve *s, int32_t u) {
  int64_t slack[PICKS];
  int32_t arc[PICKS];
  int count = 0;
  int64_t bar = LENGTH_INFINITE;
  for (int32_t a = s->first[u], end = s->first[u + 1]; a < end; a++) {
    int64_t offered = slack_of(s, u, a) - s->least[s->g->head[a]];
    if (offered < bar) {
      int i = count < PICKS ? count++ : PICKS - 1;
      for (; i > 0 && slack[i - 1] > offered; i--) {
        slack[i] = slack[i - 1];
        arc[i] = arc[i - 1];
      }
      slack[i] = offered;
      arc[i] = a;
      bar = count < PICKS ? bar : slack[PICKS - 1];
    }
  }
  for (int i = 0; i < count; i++) {
    s->picked[arc[i]] = 1;
  }
}

void sieve_pick_by_tail(sieve *s, const context *run) {
#pragma omp parallel for num_threads(team_size(threads_for(run, s->g->m)))                         \
    schedule(dynamic, TAILS_A_TURN)
  for (int32_t u = 0; u < s->g->n; u++) {
    pick_from(s, u);
  }
}

graph sieve_picked(const sieve *s, int32_t **origin, pool *arrays) {
  const graph *g = s->g;
  graph few = {.n = g->n, .directed = true};
  for (int64_t a = 0; a < g->m; a++) {
    few.m += s->picked[a];
  }
  few.tail = pool_array(arrays, few.m, sizeof *few.tail);
  few.head = pool_array(arrays, few.m, sizeof *few.head);
  few.low = pool_array(arrays, few.m, sizeof *few.low);
  few.high = pool_array(arrays, few.m, sizeof *few.high);
  *origin = pool_array(arrays, few.m, sizeof **origin);
  for (int64_t i = 0, a = 0; !arrays->failed && i < few.m; i++, a++) {
    a = (const uint8_t *)memchr(s->picked + a, 1, (size_t)(g->m - a)) - s->picked;
    few.tail[i] = g->tail[a];
    few.head[i] = g->head[a];
    few.low[i] = g->low[a];
    few.high[i] = g->high[a];
    (*origin)[i] = (int32_t)a;
  }
  return few;
}
