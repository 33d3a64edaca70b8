#include "fast/transport/sparse.h"

#include "fast/flow/instance.h"
#include "fast/transport/envelope.h"
#include "fast/transport/terminals.h"
#include "formats/results/parcels.h"
#include "oracle/check/parcels.h"

#include <math.h>
#include <string.h>

/* A graph is solved to this share of the present gap, but no more roughly than the second, and no
 * more finely than the third share of eps while the rounds gain. */
#define GAP_SHARE 0.125
#define ROUGHEST 0.003
#define EPS_SHARE 0.3
#define LEAST_ROUGH 1e-4 /* below this an exact solve is as quick */
#define SLOW_GAIN 0.9

typedef struct rounds {
  transport *t;
  graph_solver solve;
  terminal_set set;
  pair_list pairs;
  demands b; /* the rest is by terminal */
  int64_t *potential;
  int64_t *bound;
  int32_t *partner;
  graph *g; /* the last graph, and its answer */
  answer *found;
} rounds;

static graph *graph_of_pairs(rounds *r) {
  pair_list *pairs = &r->pairs;
  int64_t *weight = memory_array(pairs->count, sizeof *weight);
  for (int64_t e = 0; e < pairs->count && weight != NULL; e++) {
    weight[e] =
        parcel_length(r->t->places, r->set.place[pairs->tail[e]], r->set.place[pairs->head[e]]);
  }
  graph *g = weight == NULL
                 ? NULL
                 : graph_from_list(r->b.n, pairs->count, pairs->tail, pairs->head, weight, NULL);
  memory_free(weight);
  if (g != NULL) {
    pairs->count = g->m;
    memcpy(pairs->tail, g->tail, (size_t)g->m * sizeof *g->tail);
    memcpy(pairs->head, g->head, (size_t)g->m * sizeof *g->head);
  }
  return g;
}

/* Moves the last answer onto a graph that has all of its edges, in the same order, and more. */
static bool carry_over(rounds *r, const graph *g) {
  int64_t *flow = memory_array(g->m, sizeof *flow);
  for (int64_t e = 0, old = 0; e < g->m && flow != NULL; e++) {
    bool kept = old < r->g->m && r->g->tail[old] == g->tail[e] && r->g->head[old] == g->head[e];
    flow[e] = kept ? r->found->flow.flow[old++] : 0;
  }
  memory_free(r->found->flow.flow);
  r->found->flow.flow = flow;
  r->found->m = g->m;
  return flow != NULL;
}

static psssp_status solve_graph(rounds *r, double eps) {
  graph *g = graph_of_pairs(r);
  answer *found = g == NULL ? NULL : answer_new(PSSSP_KIND_FLOW, g);
  context inner = *r->t->run;
  inner.options.eps = eps;
  inner.options.progress = NULL;
  inner.options.warm_start = r->found;
  psssp_status status = found == NULL || (r->found != NULL && !carry_over(r, g))
                            ? FAIL_NO_MEMORY(inner.error)
                            : r->solve(g, &r->b, found, &inner);
  r->t->run->stopping = inner.stopping;
  psssp_graph_free(r->g);
  psssp_answer_free(r->found);
  r->g = g;
  r->found = found;
  return status == PSSSP_STOPPED ? PSSSP_OK : status;
}

static psssp_status take_plan(rounds *r) {
  plan_answer plan = {0};
  graph with_outside = *r->g;
  with_outside.unbalanced = outside_of(r->t) != NO_VERTEX;
  psssp_status status =
      parcels_of_flow(&with_outside, r->found->flow.flow, &plan, r->t->run->error);
  for (parcel *one = plan.parcels; status == PSSSP_OK && one < plan.parcels + plan.count; one++) {
    *one = (parcel){r->set.place[one->from], r->set.place[one->to], one->amount};
  }
  if (status == PSSSP_OK) {
    keep_best_plan(r->t, plan.parcels, plan.count, r->found->flow.mass_exponent);
  }
  return status;
}

/* In the instance's unit, and 0 at the first terminal, so that doubles hold it exactly. */
static void read_potential(const rounds *r) {
  const int64_t *fine = r->found->flow.potential;
  double scale = pow(10, r->found->length_exponent);
  for (int32_t i = 0; i < r->b.n; i++) {
    r->potential[i] = (int64_t)((double)(fine[i] - fine[0]) * scale);
  }
}

/* Lists the most violated pair of each terminal. `bound` then holds the receivers' highest. */
static bool add_violated_pairs(rounds *r) {
  for (int side = SENDERS; side <= RECEIVERS; side++) {
    terminals_price(&r->set, side, r->potential, r->potential, r->bound, r->partner);
  }
  if (!pairs_reserve(&r->pairs, r->set.count)) {
    return false;
  }
  for (int32_t i = 0; i < r->set.count; i++) {
    if (r->partner[i] != NO_VERTEX) {
      r->pairs.tail[r->pairs.count] = i;
      r->pairs.head[r->pairs.count++] = r->partner[i];
    }
  }
  return true;
}

static bool take_potential(rounds *r) {
  const transport *t = r->t;
  int64_t *potential = memory_zeroed(t->b->n, sizeof *potential);
  if (potential == NULL) {
    return false;
  }
  if (on_lattice(t->places)) {
    for (int32_t i = 0; i < r->b.n; i++) {
      potential[r->set.place[i]] = (int64_t)((1 - t->loss) * (double)r->potential[i]);
    }
  } else {
    terminals_price(&r->set, SENDERS, r->bound, NULL, r->bound, r->partner);
    int64_t outside = r->b.n > r->set.count ? r->potential[r->set.count] : 0;
    int64_t price = r->b.n > r->set.count ? t->places->price_low : LENGTH_LIMIT;
    for (int32_t i = 0; i < r->set.count; i++) {
      potential[r->set.place[i]] = length_clamped(r->bound[i] - outside, price);
    }
  }
  if (on_lattice(t->places) && !envelope_settle(t, potential)) {
    memory_free(potential);
    return false;
  }
  keep_best_potential(r->t, potential);
  return true;
}

/* The parcels of a plan that was found some other way join the first graph. */
static bool add_parcels(rounds *r) {
  const plan_answer *plan = &r->t->best->plan;
  int32_t *terminal = memory_array(r->t->b->n, sizeof *terminal);
  bool enough = terminal != NULL && pairs_reserve(&r->pairs, plan->count);
  for (int32_t i = 0; i < r->b.n && enough; i++) {
    terminal[r->set.place[i]] = i;
  }
  for (int64_t i = 0; i < plan->count && enough; i++) {
    r->pairs.tail[r->pairs.count] = terminal[plan->parcels[i].from];
    r->pairs.head[r->pairs.count++] = terminal[plan->parcels[i].to];
  }
  memory_free(terminal);
  return enough;
}

static bool is_over(const transport *t) {
  return transport_gap(t) <= transport_goal(t) || context_should_stop(t->run);
}

static psssp_status take_round(rounds *r, double eps) {
  psssp_status status = solve_graph(r, eps);
  if (status == PSSSP_OK) {
    r->t->best->iterations += r->found->iterations;
    status = take_plan(r);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  read_potential(r);
  /* A lattice's bound needs no search, so the last round makes none. */
  bool enough = on_lattice(r->t->places)
                    ? take_potential(r) && (is_over(r->t) || add_violated_pairs(r))
                    : add_violated_pairs(r) && take_potential(r);
  return enough ? PSSSP_OK : FAIL_NO_MEMORY(r->t->run->error);
}

/* A round that gains little is followed by a finer one, down to an exact one. They end when an
 * exact one finds the graph as it was. */
static psssp_status take_rounds(rounds *r) {
  transport *t = r->t;
  double fineness = 1;
  for (int64_t exact_edges = -1;;) {
    double gap = transport_gap(t);
    double eps = fineness * fmin(ROUGHEST, fmax(EPS_SHARE * t->run->options.eps, GAP_SHARE * gap));
    psssp_status status = take_round(r, eps < LEAST_ROUGH ? 0 : eps);
    if (status != PSSSP_OK || transport_reached(t, "pricing")) {
      return status;
    }
    if (context_should_stop(t->run) || r->g->m == exact_edges) {
      return PSSSP_STOPPED;
    }
    exact_edges = eps < LEAST_ROUGH ? r->g->m : -1;
    fineness /= transport_gap(t) < SLOW_GAIN * gap ? 1 : 4;
  }
}

static bool start(rounds *r) {
  if (!terminals_start(r->t, &r->set, &r->pairs)) {
    return false;
  }
  pool *arrays = &r->set.arrays;
  int32_t n = r->set.count + (outside_of(r->t) != NO_VERTEX);
  r->b = (demands){
      .n = n, .amount = pool_array(arrays, n, sizeof *r->b.amount), .exponent = r->t->b->exponent};
  r->potential = pool_array(arrays, n, sizeof *r->potential);
  r->bound = pool_array(arrays, n, sizeof *r->bound);
  r->partner = pool_array(arrays, n, sizeof *r->partner);
  for (int32_t i = 0; i < n && !arrays->failed; i++) {
    r->b.amount[i] = r->t->b->amount[r->set.place[i]];
  }
  return !arrays->failed && add_parcels(r);
}

psssp_status sparse_solve(transport *t, graph_solver solve) {
  rounds r = {.t = t, .solve = solve};
  psssp_status status = start(&r) ? take_rounds(&r) : FAIL_NO_MEMORY(t->run->error);
  pool_release(&r.set.arrays);
  memory_free(r.pairs.tail);
  memory_free(r.pairs.head);
  psssp_graph_free(r.g);
  psssp_answer_free(r.found);
  return status;
}
