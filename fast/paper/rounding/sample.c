#include "fast/paper/rounding/sample.h"

#include "spec/numbers/random.h"

#include <math.h>
#include <string.h>

typedef struct picks {
  int32_t *next; /* by vertex: the other end of its pick, or itself */
  uint8_t *on_cycle;
  int32_t *part;     /* by vertex: the least vertex that picks connect it to */
  int64_t *centre;   /* by part; INT64_MAX if no flow comes there */
  int64_t *to_cycle; /* by vertex */
} picks;

static double inflow(const int64_t *flow, int32_t leaving_arc) {
  double along = (double)flow[arc_edge(leaving_arc)];
  return fmax(0, leaving_arc & 1 ? along : -along);
}

/* -ln x for x in (0, 1], by a series. The library's log may round differently on another processor.
 */
static double waiting_time(double x) {
  int exponent = 0;
  double mantissa = frexp(x, &exponent);
  double y = (1 - mantissa) / (1 + mantissa);
  double s = y * y;
  return fmax(0,
              2 * y * (1 + s * (1. / 3 + s * (1. / 5 + s * (1. / 7 + s / 9)))) - exponent * LN_2);
}

/* Arcs race with exponential clocks, at rates that are their inflows, and the first one wins.
 * Returns the time, and then the arc, in one number that orders by both. */
static int64_t race(double rate, uint64_t seed, int32_t arc) {
  float time = (float)(waiting_time(1 - random_unit(seed, 0, (uint64_t)arc)) / rate);
  int32_t bits = 0;
  memcpy(&bits, &time, sizeof bits);
  return (int64_t)(bits & INT32_MAX) << 32 | arc;
}

static void pick_edges(const rooted_instance *instance, const int64_t *flow, uint64_t seed,
                       const picks *p, int32_t *edge, pool *scratch, const context *run) {
  const graph *g = instance->g;
  int64_t *winner = pool_array(scratch, g->n, sizeof *winner);
  uint8_t *picked = pool_zeroed(scratch, g->m, sizeof *picked);
  if (scratch->failed) {
    return;
  }
  groups_reset(p->part, g->n, run);
  PARALLEL_FOR(run, v, g->n) { winner[v] = INT64_MAX; }
  PARALLEL_FOR(run, arc, 2 * g->m) {
    int32_t v = arc_target(g, arc ^ 1);
    if (inflow(flow, arc) > 0 && v != instance->source) {
      shared_lower(&winner[v], race(inflow(flow, arc), seed, arc));
    }
  }
  PARALLEL_FOR(run, v, g->n) {
    int32_t arc = winner[v] == INT64_MAX ? NO_EDGE : (int32_t)(winner[v] & INT32_MAX);
    edge[v] = arc == NO_EDGE ? NO_EDGE : arc_edge(arc);
    p->next[v] = arc == NO_EDGE ? v : arc_target(g, arc);
    if (arc != NO_EDGE) {
      picked[edge[v]] = 1;
    }
  }
  groups_connect(g, picked, p->part, scratch, run);
}

/* After n steps every walk is on its cycle, and the walks from a cycle's vertices cover it. */
static void mark_cycles(int32_t n, const picks *p, pool *scratch, const context *run) {
  int32_t *far = pool_array(scratch, n, sizeof *far);
  int32_t *farther = pool_array(scratch, n, sizeof *farther);
  if (scratch->failed) {
    return;
  }
  PARALLEL_FOR(run, v, n) { far[v] = p->next[v]; }
  for (int64_t steps = 1; steps < n; steps *= 4) {
    PARALLEL_FOR(run, v, n) { farther[v] = far[far[v]]; }
    PARALLEL_FOR(run, v, n) { far[v] = farther[farther[v]]; }
  }
  PARALLEL_FOR(run, v, n) { SHARED_STORE(&p->on_cycle[far[v]], 1); }
}

static selection choose_centres(const rooted_instance *instance, const picks *p,
                                const int32_t *edge, pool *arrays, const context *run) {
  const graph *g = instance->g;
  uint8_t *is_centre = pool_array(arrays, g->n, sizeof *is_centre);
  if (!arrays->failed) {
    PARALLEL_FOR(run, v, g->n) { p->centre[v] = INT64_MAX; }
    PARALLEL_FOR(run, v, g->n) {
      if (v == instance->source || (p->on_cycle[v] && edge[v] != NO_EDGE)) {
        shared_lower(&p->centre[p->part[v]], v);
      }
      p->to_cycle[v] = p->on_cycle[v] ? 0 : g->high[edge[v]];
      p->next[v] = p->on_cycle[v] ? v : p->next[v];
    }
    PARALLEL_FOR(run, v, g->n) { is_centre[v] = p->centre[p->part[v]] == v; }
    jump_to_ends(p->next, p->to_cycle, g->n, arrays, run);
  }
  return select_marked(is_centre, g->n, arrays, run);
}

static int32_t next_vertex(const picks *p, const sampled_level *level, int32_t v) {
  int64_t centre = p->centre[p->part[v]];
  return centre == INT64_MAX ? NO_VERTEX : level->centres.place[centre];
}

static void contract(const rooted_instance *instance, const picks *p, const sampled_level *level,
                     const context *run) {
  const graph *g = instance->g;
  int64_t longest_step = LENGTH_LIMIT / g->n; /* so that no cycle's length overflows */
  PARALLEL_FOR(run, v, g->n) {
    int32_t merged = next_vertex(p, level, v);
    if (merged != NO_VERTEX) {
      SHARED_ADD(&level->demand[merged], instance->demand[v]);
    }
    if (p->on_cycle[v] && level->edge[v] != NO_EDGE) {
      int64_t step = g->high[level->edge[v]];
      SHARED_ADD(&level->cycle[merged], step < longest_step ? step : longest_step);
    }
  }
  PARALLEL_FOR(run, e, g->m) {
    int32_t u = next_vertex(p, level, g->tail[e]);
    int32_t v = next_vertex(p, level, g->head[e]);
    edge_list_set(&level->between, e, u, v, LENGTH_INFINITE);
    if (u != NO_VERTEX && v != NO_VERTEX) {
      level->between.weight[e] = g->high[e] + p->to_cycle[g->tail[e]] + p->to_cycle[g->head[e]] +
                                 level->cycle[u] + level->cycle[v];
    }
  }
  PARALLEL_FOR(run, i, level->centres.count) { level->edge[level->centres.item[i]] = NO_EDGE; }
}

sampled_level sample_level(const rooted_instance *instance, const int64_t *flow, uint64_t seed,
                           pool *arrays, const context *run) {
  int32_t n = instance->g->n;
  sampled_level level = {.edge = pool_array(arrays, n, sizeof *level.edge),
                         .between = edge_list_new(instance->g->m, arrays)};
  pool scratch = {.failed = arrays->failed};
  picks p = {pool_array(&scratch, n, sizeof *p.next), pool_zeroed(&scratch, n, sizeof *p.on_cycle),
             pool_array(&scratch, n, sizeof *p.part), pool_array(&scratch, n, sizeof *p.centre),
             pool_array(&scratch, n, sizeof *p.to_cycle)};
  pick_edges(instance, flow, seed, &p, level.edge, &scratch, run);
  mark_cycles(n, &p, &scratch, run);
  if (!scratch.failed) {
    level.centres = choose_centres(instance, &p, level.edge, arrays, run);
    level.cycle = pool_zeroed(arrays, level.centres.count, sizeof *level.cycle);
    level.demand = pool_zeroed(arrays, level.centres.count, sizeof *level.demand);
    if (!arrays->failed) {
      contract(instance, &p, &level, run);
    }
  }
  pool_close(&scratch, arrays);
  return level;
}
