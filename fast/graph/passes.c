#include "fast/graph/passes.h"

#include <math.h>

enum { STAGES = 4, PASSES_PER_BIT = 2 };

/* No two labels are this far apart. */
#define LONGEST_WAY (3 * LENGTH_LIMIT)

/* A vertex's label, and its way to the vertex so many picks on. */
typedef struct hop {
  int64_t label;
  int64_t length;
  int32_t end;
} hop;

typedef struct pass {
  const graph *g;
  int64_t *weight;
  int64_t *label;
  int64_t *offer; /* by vertex: the least that a lower neighbour offers */
  int32_t *pick;  /* an edge that makes that offer, or INT32_MAX */
  hop *way[2];
} pass;

/* Only the higher end of an edge can gain by it. Level ends get no offer. */
static inline int32_t higher_end(const pass *p, int32_t e, int64_t *offer) {
  int64_t at_tail = p->label[p->g->tail[e]];
  int64_t at_head = p->label[p->g->head[e]];
  *offer = at_tail == at_head ? LENGTH_INFINITE : lesser(at_tail, at_head) + p->weight[e];
  return at_tail > at_head ? p->g->tail[e] : p->g->head[e];
}

/* False if no label can fall. */
static bool make_offers(const pass *p, const context *run) {
  int falls = 0;
  PARALLEL_WITH(run, e, p->g->m, reduction(| : falls)) {
    int64_t offer = 0;
    int32_t v = higher_end(p, e, &offer);
    shared_lower(&p->offer[v], offer);
    falls |= offer < p->label[v];
  }
  return falls;
}

static void pick_edges(const pass *p, const context *run) {
  const graph *g = p->g;
  PARALLEL_FOR(run, e, g->m) {
    int64_t offer = 0;
    int32_t v = higher_end(p, e, &offer);
    if (offer == p->offer[v] && offer != LENGTH_INFINITE) {
      shared_lower_index(&p->pick[v], e);
    }
  }
  PARALLEL_FOR(run, v, g->n) {
    int32_t e = p->pick[v];
    p->way[0][v] = e == INT32_MAX ? (hop){p->label[v], 0, v}
                                  : (hop){p->label[v], p->weight[e], g->tail[e] ^ g->head[e] ^ v};
  }
}

/* False if no label fell. Longer ways, which are made of these, then lower none either. */
static bool double_ways(const hop *way, hop *doubled, int32_t n, const context *run) {
  int fell = 0;
  PARALLEL_WITH(run, v, n, reduction(| : fell)) {
    const hop *onward = &way[way[v].end];
    int64_t offer = onward->label + way[v].length;
    fell |= offer < way[v].label;
    doubled[v] = (hop){lesser(way[v].label, offer),
                       lesser(way[v].length + onward->length, LONGEST_WAY), onward->end};
  }
  return fell;
}

static void start_pass(const pass *p, const hop *way, const context *run) {
  PARALLEL_FOR(run, v, p->g->n) {
    p->label[v] = way == NULL ? p->label[v] : way[v].label;
    p->offer[v] = LENGTH_INFINITE;
    p->pick[v] = INT32_MAX;
  }
}

/* False if the last pass still lowered a label. */
static bool run_passes(const pass *p, int32_t passes, const context *run) {
  for (int32_t done = 0; done < passes; done++) {
    if (!make_offers(p, run)) {
      return true;
    }
    pick_edges(p, run);
    int32_t last = 0;
    while (double_ways(p->way[last], p->way[1 - last], p->g->n, run)) {
      last = 1 - last;
    }
    start_pass(p, p->way[last], run);
  }
  return false;
}

void lower_in_passes(const graph *g, double slack, int64_t *label, pool *arrays,
                     const context *run) {
  pool scratch = {.failed = arrays->failed};
  pass p = {.g = g};
  p.label = label;
  p.weight = pool_array(&scratch, g->m, sizeof *p.weight);
  p.offer = pool_array(&scratch, g->n, sizeof *p.offer);
  p.pick = pool_array(&scratch, g->n, sizeof *p.pick);
  p.way[0] = pool_array(&scratch, g->n, sizeof(hop));
  p.way[1] = pool_array(&scratch, g->n, sizeof(hop));
  bool settled = scratch.failed;
  if (!settled) {
    start_pass(&p, NULL, run);
  }
  for (int32_t stage = 0; stage < STAGES && !settled; stage++) {
    double share = ldexp(slack, stage);
    PARALLEL_FOR(run, e, g->m) {
      p.weight[e] = g->low[e] + (int64_t)fmin(share * (double)g->low[e], (double)LENGTH_LIMIT);
    }
    settled = run_passes(&p, PASSES_PER_BIT * bit_length((uint64_t)g->n), run);
  }
  pool_close(&scratch, arrays);
}
