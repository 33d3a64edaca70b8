/* One breadth-first search for all clusters, in which each vertex wakes at its own time. Every
 * choice is the least of some offers, so no race decides anything. */
#include "fast/paper/spanner/cluster.h"

#include "spec/numbers/random.h"

#include <string.h>

enum { START_BITS = 40, TIE_BITS = 10 };
#define UNREACHED (-1)

/* Vertices reached at one time, with their arcs numbered in a row. */
typedef struct frontier {
  int64_t size; /* the vertices times 2^32, plus their arcs */
  int32_t *vertex;
  int32_t *first_arc;
} frontier;

typedef struct search {
  const graph *g;
  uint64_t seed;
  groups arcs;
  int32_t *sleeper; /* the vertices, by the time at which each would start a cluster */
  int32_t *wakes;   /* those times, ascending from 0 */
  int32_t *reached; /* by vertex: when */
  int64_t *length;  /* to the centre */
  int64_t *best;    /* the least rank of an arc to it from its cluster */
  int32_t *leaving; /* the arcs of the last frontier */
  clustering clusters;
} search;

/* The largest d with (1 - beta)^d > draw, from power[j] = (1 - beta)^(2^j). A logarithm would do,
 * but might round differently on another processor. */
static int64_t geometric(const double *power, int32_t bits, double draw) {
  int64_t steps = 0;
  double survival = 1;
  for (int32_t j = bits - 1; j >= 0; j--) {
    if (survival * power[j] > draw) {
      survival *= power[j];
      steps += INT64_C(1) << j;
    }
  }
  return steps;
}

/* Each component has its own clock, which starts with its first vertex. So none waits, and
 * every vertex is reached before time n. */
static void draw_times(search *s, double beta, pool *scratch, const context *run) {
  int32_t n = s->g->n;
  double power[START_BITS] = {1 - beta};
  int32_t bits = 1;
  for (; bits < START_BITS && power[bits - 1] > 0x1p-27; bits++) {
    power[bits] = power[bits - 1] * power[bits - 1];
  }
  const int32_t *component = components_of(s->g, NULL, scratch, run);
  int64_t *start = pool_array(scratch, n, sizeof *start);
  int64_t *first = pool_zeroed(scratch, n, sizeof *first);
  uint64_t *time = pool_array(scratch, n, sizeof *time);
  s->wakes = pool_array(scratch, n, sizeof *s->wakes);
  if (scratch->failed) {
    return;
  }
  PARALLEL_FOR(run, v, n) {
    bool alone = s->arcs.start[v] == s->arcs.start[v + 1];
    start[v] = alone ? 0 : -geometric(power, bits, random_unit(s->seed, 0, (uint64_t)v));
    shared_lower(&first[component[v]], start[v]);
  }
  PARALLEL_FOR(run, v, n) { time[v] = (uint64_t)lesser(start[v] - first[component[v]], n); }
  s->sleeper = sorted_order(time, n, (int32_t)lesser(bits, bit_length((uint64_t)n)), scratch, run);
  PARALLEL_FOR(run, i, scratch->failed ? 0 : n) { s->wakes[i] = (int32_t)time[s->sleeper[i]]; }
}

static int32_t vertices_in(const frontier *front) { return (int32_t)(front->size >> 32); }
static int32_t arcs_in(const frontier *front) { return (int32_t)(front->size & INT32_MAX); }

/* The least centre wins among those that reach v at one time. */
static void offer_centre(const search *s, int32_t v, int32_t centre, int32_t now, frontier *next) {
  int32_t seen = SHARED_LOAD(&s->reached[v]);
  if (seen == UNREACHED && SHARED_REPLACE(&s->reached[v], &seen, now)) {
    int64_t degree = s->arcs.start[v + 1] - s->arcs.start[v];
    frontier before = {.size = SHARED_ADD(&next->size, (INT64_C(1) << 32) + degree)};
    next->vertex[vertices_in(&before)] = v;
    next->first_arc[vertices_in(&before)] = arcs_in(&before);
    seen = now;
  }
  if (seen == now) {
    shared_lower_index(&s->clusters.centre[v], centre);
  }
}

static int64_t length_by(const search *s, int32_t arc) {
  return length_add(s->length[arc_target(s->g, arc ^ 1)], s->g->high[arc_edge(arc)]);
}

/* Orders arcs by that length, to four digits, and then by chance, or equal weights would make every
 * tree a comb. The low half is the arc. */
static int64_t rank_of_arc(const search *s, int32_t arc) {
  float length = (float)length_by(s, arc);
  uint32_t bits = 0;
  memcpy(&bits, &length, sizeof bits);
  uint64_t tie = random_bits(s->seed, 1, (uint64_t)arc) >> (64 - TIE_BITS);
  return (int64_t)((bits >> TIE_BITS << TIE_BITS | tie) << 32) | arc;
}

static void advance(const search *s, const frontier *last, int32_t now, frontier *next,
                    const context *run) {
  const int32_t *centre = s->clusters.centre;
  PARALLEL_FOR(run, i, arcs_in(last)) {
    int32_t place = last_start_up_to(last->first_arc, vertices_in(last), i);
    int32_t u = last->vertex[place];
    s->leaving[i] = s->arcs.item[s->arcs.start[u] + i - last->first_arc[place]];
    offer_centre(s, arc_target(s->g, s->leaving[i]), centre[u], now, next);
  }
  PARALLEL_FOR(run, i, arcs_in(last)) {
    int32_t arc = s->leaving[i];
    int32_t v = arc_target(s->g, arc);
    if (s->reached[v] == now && centre[v] == centre[arc_target(s->g, arc ^ 1)]) {
      shared_lower(&s->best[v], rank_of_arc(s, arc));
    }
  }
  PARALLEL_FOR(run, i, vertices_in(next)) {
    int32_t v = next->vertex[i];
    int32_t arc = (int32_t)(s->best[v] & INT32_MAX);
    s->clusters.edge[v] = centre[v] == v ? NO_EDGE : arc_edge(arc);
    s->length[v] = centre[v] == v ? 0 : length_by(s, arc);
  }
}

static void spread(const search *s, frontier *front, const context *run) {
  int32_t n = s->g->n;
  PARALLEL_FOR(run, v, n) {
    s->reached[v] = UNREACHED;
    s->best[v] = INT64_MAX;
    s->clusters.centre[v] = INT32_MAX;
  }
  int32_t woken = 0;
  for (int32_t now = 0, left = n; left > 0; now++) {
    frontier *next = &front[now % 2];
    next->size = 0;
    int32_t awake = last_start_up_to(s->wakes, n, now) + 1;
    PARALLEL_FOR(run, i, awake - woken) {
      offer_centre(s, s->sleeper[woken + i], s->sleeper[woken + i], now, next);
    }
    woken = awake;
    advance(s, &front[1 - now % 2], now, next, run);
    left -= vertices_in(next);
  }
}

static frontier frontier_new(int32_t n, pool *arrays) {
  return (frontier){0, pool_array(arrays, n, sizeof(int32_t)),
                    pool_array(arrays, n, sizeof(int32_t))};
}

clustering est_cluster(const graph *g, double beta, uint64_t seed, pool *arrays,
                       const context *run) {
  search s = {.g = g, .seed = seed};
  s.clusters.centre = pool_array(arrays, g->n, sizeof *s.clusters.centre);
  s.clusters.edge = pool_array(arrays, g->n, sizeof *s.clusters.edge);
  pool scratch = {.failed = arrays->failed};
  s.arcs = arcs_by_vertex(g, &scratch, run);
  draw_times(&s, beta, &scratch, run);
  s.reached = pool_array(&scratch, g->n, sizeof *s.reached);
  s.length = pool_array(&scratch, g->n, sizeof *s.length);
  s.best = pool_array(&scratch, g->n, sizeof *s.best);
  s.leaving = pool_array(&scratch, 2 * g->m, sizeof *s.leaving);
  frontier front[2] = {frontier_new(g->n, &scratch), frontier_new(g->n, &scratch)};
  if (!scratch.failed) {
    spread(&s, front, run);
  }
  pool_close(&scratch, arrays);
  return s.clusters;
}
