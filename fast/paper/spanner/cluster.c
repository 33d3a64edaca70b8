/* One breadth-first search for all clusters, in which each vertex wakes at its own time. A round
 * first claims the vertices reached, and each of them then picks its cluster, so no race decides
 * anything. */
#include "fast/paper/spanner/cluster.h"

#include "spec/numbers/random.h"

enum { START_BITS = 40 };
#define UNREACHED (-1)

typedef struct search {
  const graph *g;
  uint64_t seed;
  groups arcs;
  uint64_t *wakes; /* by vertex: when it starts a cluster, unless one has reached it */
  int64_t *reached;
  int64_t *length; /* to the centre */
  int32_t *queue;
  int32_t queued;
  clustering clusters;
} search;

/* The largest d with (1 - beta)^d > draw, from power[j] = (1 - beta)^(2^j). A logarithm would do,
 * but might round differently on another processor. */
static uint64_t geometric(const double *power, int32_t bits, double draw) {
  uint64_t steps = 0;
  double survival = 1;
  for (int32_t j = bits - 1; j >= 0; j--) {
    if (survival * power[j] > draw) {
      survival *= power[j];
      steps += UINT64_C(1) << j;
    }
  }
  return steps;
}

/* Returns the bits of the waking times. */
static int32_t draw_starts(const search *s, const selection *active, double beta, uint64_t seed,
                           uint64_t *key, const context *run) {
  double power[START_BITS] = {1 - beta};
  int32_t bits = 1;
  for (; bits < START_BITS && power[bits - 1] > 0x1p-27; bits++) {
    power[bits] = power[bits - 1] * power[bits - 1];
  }
  PARALLEL_FOR(run, i, active->count) {
    uint64_t start = geometric(power, bits, random_unit(seed, 0, (uint64_t)active->item[i]));
    key[i] = (UINT64_C(1) << bits) - 1 - start;
    s->wakes[active->item[i]] = key[i];
  }
  return bits;
}

static void claim(search *s, int32_t v, int64_t now) {
  int64_t seen = UNREACHED;
  if (SHARED_LOAD(&s->reached[v]) == UNREACHED && SHARED_REPLACE(&s->reached[v], &seen, now)) {
    s->queue[SHARED_ADD(&s->queued, 1)] = v;
  }
}

/* The least centre wins a tie in hops, and the shortest way to it wins among its edges. They are
 * tried from a random one on, or equal weights would make every tree a comb. */
static void pick_cluster(const search *s, int32_t v, int64_t now) {
  int32_t centre = s->wakes[v] == (uint64_t)now ? v : INT32_MAX;
  s->length[v] = 0;
  int32_t degree = s->arcs.start[v + 1] - s->arcs.start[v];
  int32_t turn = (int32_t)random_below(s->seed, 1, (uint64_t)v, (uint64_t)degree);
  for (int32_t j = 0; j < degree; j++) {
    int32_t i = s->arcs.start[v] + (turn + j < degree ? turn + j : turn + j - degree);
    int32_t u = arc_target(s->g, s->arcs.item[i]);
    if (s->reached[u] == UNREACHED || s->reached[u] == now) {
      continue;
    }
    int32_t e = arc_edge(s->arcs.item[i]);
    int64_t length = length_add(s->length[u], s->g->high[e]);
    int32_t offered = s->clusters.centre[u];
    if (offered < centre || (offered == centre && length < s->length[v])) {
      centre = offered;
      s->length[v] = length;
      s->clusters.edge[v] = e;
    }
  }
  s->clusters.centre[v] = centre;
}

static void spread(search *s, const selection *active, const int32_t *order, const context *run) {
  int32_t woken = 0;
  int32_t frontier = 0;
  int64_t now = 0;
  while (s->queued < active->count) {
    int32_t frontier_end = s->queued;
    now = frontier < frontier_end ? now + 1 : (int64_t)s->wakes[active->item[order[woken]]];
    PARALLEL_FOR(run, i, frontier_end - frontier) {
      int32_t v = s->queue[frontier + i];
      for (int32_t a = s->arcs.start[v]; a < s->arcs.start[v + 1]; a++) {
        claim(s, arc_target(s->g, s->arcs.item[a]), now);
      }
    }
    /* Passing over those reached already lets an idle search skip to the next that is not. */
    for (; woken < active->count; woken++) {
      int32_t v = active->item[order[woken]];
      if (s->reached[v] == UNREACHED && s->wakes[v] > (uint64_t)now) {
        break;
      }
      claim(s, v, now);
    }
    frontier = frontier_end;
    PARALLEL_FOR(run, i, s->queued - frontier) { pick_cluster(s, s->queue[frontier + i], now); }
  }
  trace_count(run, 4 * s->g->m, 0);
}

clustering est_cluster(const graph *g, double beta, uint64_t seed, pool *arrays,
                       const context *run) {
  search s = {.g = g, .seed = seed};
  s.clusters.centre = pool_array(arrays, g->n, sizeof *s.clusters.centre);
  s.clusters.edge = pool_array(arrays, g->n, sizeof *s.clusters.edge);
  pool scratch = {.failed = arrays->failed};
  s.arcs = arcs_by_vertex(g, &scratch, run);
  s.wakes = pool_array(&scratch, g->n, sizeof *s.wakes);
  s.reached = pool_array(&scratch, g->n, sizeof *s.reached);
  s.length = pool_array(&scratch, g->n, sizeof *s.length);
  s.queue = pool_array(&scratch, g->n, sizeof *s.queue);
  uint8_t *has_edge = pool_array(&scratch, g->n, sizeof *has_edge);
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) {
      has_edge[v] = s.arcs.start[v] < s.arcs.start[v + 1];
      s.reached[v] = UNREACHED;
      s.clusters.centre[v] = v;
      s.clusters.edge[v] = NO_EDGE;
    }
  }
  selection active = select_marked(has_edge, g->n, &scratch, run);
  uint64_t *key = pool_array(&scratch, active.count, sizeof *key);
  int32_t bits = scratch.failed ? 0 : draw_starts(&s, &active, beta, seed, key, run);
  const int32_t *order = sorted_order(key, active.count, bits, &scratch, run);
  if (!scratch.failed) {
    spread(&s, &active, order, run);
  }
  pool_close(&scratch, arrays);
  return s.clusters;
}
