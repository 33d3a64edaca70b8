/* Each round picks more arcs by the last potential, and solves again on all that are picked. The
 * first potential comes from a sample, the first rounds only sketch a pair, and the last ends with
 * an exact one that violates no arc. */
#include "fast/flow/dense/sifting.h"

#include "fast/flow/booster/boosted.h"
#include "fast/flow/dense/sample.h"
#include "fast/flow/exact/exact.h"
#include "fast/flow/pairing.h"
#include "fast/parallel/blocks.h"
#include "fast/paths/paths.h"

#include <string.h>

enum { SKETCHED_ROUNDS = 6 };
#define SKETCH_GAP 0.01

typedef struct sifting {
  sieve arcs;
  int64_t *flow;       /* on all arcs; NULL in a sample */
  int64_t slack_scale; /* the last sketch's zero_scale */
  int64_t iterations;
} sifting;

/* The solvers need some demand, a balance in each component, and no infinite arc to look past. */
static bool is_solvable(sieve *s, const graph *few) {
  int32_t *component = s->tightest;
  int64_t *sum = memset(s->least, 0, (size_t)few->n * sizeof *sum);
  int32_t count = graph_components(few, true, component);
  bool wanted = false;
  for (int32_t v = 0; v < few->n; v++) {
    sum[component[v]] += s->demand[v];
    wanted |= s->demand[v] != 0;
  }
  for (int32_t c = 0; c < count; c++) {
    wanted &= sum[c] == 0;
  }
  for (int64_t a = 0; a < few->m; a++) {
    wanted &= few->high[a] != LENGTH_INFINITE;
  }
  return wanted;
}

/* The booster's steps go by the weights, so it is given the slacks, which are far smaller, and
 * finds what to add to the potential. */
static void weigh_by_slack(graph *few, const int64_t *potential) {
  for (int64_t a = 0; a < few->m; a++) {
    few->low[a] =
        lesser(few->low[a] + potential[few->tail[a]] - potential[few->head[a]], LENGTH_LIMIT);
  }
}

static psssp_status sketch_on(sifting *s, const pairing *paired, flow_pair *pair, context *run) {
  flow_pair change = {.flow = pair->flow, .potential = s->arcs.least};
  psssp_status status = flow_sketched(&paired->instance, SKETCH_GAP, &change, run);
  for (int32_t v = 0; status == PSSSP_OK && v < paired->edges.n; v++) {
    pair->potential[v] = length_clamped(pair->potential[v] + change.potential[v], LENGTH_LIMIT);
  }
  s->slack_scale = paired->instance.zero_scale;
  s->iterations += change.iterations;
  return status;
}

static psssp_status solve_on(sifting *s, graph *few, bool exact, flow_pair *pair, context *run) {
  psssp_status status =
      is_solvable(&s->arcs, few) ? paths_lower_once(few, pair->potential, run) : PSSSP_INFEASIBLE;
  if (status != PSSSP_OK) {
    return status;
  }
  if (!exact) {
    weigh_by_slack(few, pair->potential);
  }
  pairing paired;
  status = pairing_build(&(flow_instance){.g = few, .demand = s->arcs.demand}, pair, &paired, run);
  if (status == PSSSP_OK && exact) {
    paired.instance.zero_scale = s->slack_scale;
    status = exact_from_sketch(&paired.instance, pair, run);
  } else if (status == PSSSP_OK) {
    status = sketch_on(s, &paired, pair, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted = pairing_lift(&paired, pair->flow, run);
    status = lifted == PSSSP_OK ? status : lifted;
  }
  pairing_free(&paired);
  return status;
}

static psssp_status take_round(sifting *s, bool exact, context *run) {
  sieve_pick_by_tail(&s->arcs, run);
  pool scratch = {0};
  int32_t *origin = NULL;
  graph few = sieve_picked(&s->arcs, &origin, &scratch);
  flow_pair pair = {.flow = pool_array(&scratch, few.m, sizeof *pair.flow),
                    .potential = s->arcs.potential,
                    .warm = exact};
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  for (int64_t i = 0; exact && i < few.m; i++) {
    pair.flow[i] = s->flow[origin[i]];
  }
  psssp_status status = solve_on(s, &few, exact, &pair, run);
  bool solved = status == PSSSP_OK || status == PSSSP_STOPPED;
  for (int64_t i = 0; solved && s->flow != NULL && i < few.m; i++) {
    s->flow[origin[i]] = pair.flow[i];
  }
  pool_release(&scratch);
  return status;
}

/* A sample that cannot be solved still gives some potential, and any will do. */
// NOLINTNEXTLINE(misc-no-recursion): each call has a third of the vertices.
static psssp_status sketch(sifting *s, context *run) {
  psssp_status status = PSSSP_OK;
  if (is_dense(s->arcs.g)) {
    pool scratch = {0};
    sample part = sample_draw(&s->arcs, &scratch);
    sifting inner = {.arcs = sieve_new(&part.g, part.demand, &scratch)};
    status = scratch.failed ? FAIL_NO_MEMORY(run->error) : sketch(&inner, run);
    if (status != PSSSP_NO_MEMORY) {
      sample_extend(&part, inner.arcs.potential, &s->arcs);
      status = PSSSP_OK;
    }
    pool_release(&scratch);
  }
  for (int round = 0; status == PSSSP_OK && round < SKETCHED_ROUNDS; round++) {
    sieve_pick_by_head(&s->arcs);
    status = take_round(s, false, run);
  }
  return status;
}

static psssp_status sift(sifting *s, context *run) {
  psssp_status status = sketch(s, run);
  for (bool first = true; status == PSSSP_OK && (sieve_pick_by_head(&s->arcs) || first);
       first = false) {
    status = take_round(s, true, run);
  }
  if (status != PSSSP_STOPPED) {
    return status;
  }
  status = paths_lower_once(s->arcs.g, s->arcs.potential, run);
  flow_instance whole = {.g = s->arcs.g, .demand = s->arcs.demand};
  if (potential_value(&whole, s->arcs.potential) < 0) {
    memset(s->arcs.potential, 0, (size_t)whole.g->n * sizeof *s->arcs.potential);
  }
  return status == PSSSP_OK ? PSSSP_STOPPED : status;
}

psssp_status flow_sifted(const graph *g, const demands *b, answer *result, context *run) {
  pool scratch = {0};
  sifting s = {.arcs = sieve_new(g, b->amount, &scratch),
               .flow = memory_zeroed(g->m, sizeof *s.flow)};
  int64_t *potential = memory_array(g->n, sizeof *potential);
  psssp_status status = scratch.failed || s.flow == NULL || potential == NULL
                            ? FAIL_NO_MEMORY(run->error)
                            : sift(&s, run);
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    result->flow.flow = s.flow;
    result->flow.potential = memcpy(potential, s.arcs.potential, (size_t)g->n * sizeof *potential);
    result->iterations = s.iterations;
  } else {
    memory_free(s.flow);
    memory_free(potential);
  }
  pool_release(&scratch);
  return status;
}
