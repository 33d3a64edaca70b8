/* A pass is the paper's: a search on t, more searches on what the flow leaves unmet, and the rest
 * on a minimum spanning forest. The paper fixes the searches' accuracy at a fraction of eps. Here
 * it starts coarse and halves with each pass, until the exact pair is within eps. */
#include "reference/flow/boost.h"

#include "reference/base/failure.h"
#include "reference/base/units.h"
#include "reference/base/workspace.h"
#include "reference/core/forest.h"
#include "reference/flow/explicit_routing.h"
#include "reference/flow/offers.h"

#include <math.h>

enum { LENGTH_DIGITS = 6, MASS_DIGITS = 15, TINY_EDGES = 100 };

/* The first pass's accuracy, and that of every residual round: their flows are small. */
#define COARSE 0.25

/* In exact arithmetic a pass of accuracy eps / 8 is enough, so a finer one would not help. */
#define FINEST_SHARE (1.0 / 32)

typedef struct booster {
  keeper best;        /* its graph and demands are in the refined units */
  double *sum;        /* by edge: the flow of this pass so far */
  double *round_flow; /* by edge */
  double *round_potential;
  double unit; /* of costs */
} booster;

typedef struct progress {
  psssp_status status;
  total lower;
  total upper; /* negative until there is a flow */
  int64_t iterations;
} progress;

/*@ predicate Booster(booster state) =
      Keeping(state.best) && \valid(state.sum + (0 .. state.best.s.net.m - 1)) &&
      \valid(state.round_flow + (0 .. state.best.s.net.m - 1)) &&
      \valid(state.round_potential + (0 .. state.best.s.net.n - 1));

    predicate Boosting(booster state, mwu p) =
      Booster(state) && Loop(p) && p.net == state.best.s.net; */

/*@ assigns \nothing; */
static double roughly(total sum) { return (double)sum.high * 0x1p64 + (double)sum.low; }

/* The margin leaves room for the rounding of the claimed gap. */
/*@ assigns \nothing;
    ensures flow: \result ==> Value(now.upper) >= 0;
    check ensures stated: \result ==> Value(now.upper) <= (1 + eps) * Value(now.lower); */
static bool within(progress now, double eps) {
  if (now.upper.high < 0 || now.lower.high < 0) {
    return false;
  }
  total gap = total_add(now.upper, total_negate(now.lower));
  return roughly(gap) <= 0.999 * eps * roughly(now.lower);
}

/* One search on what is still unmet, whose flow joins the sum. Returns the iterations so far. */
/*@ requires state: Boosting(state, p) && \valid(run);
    assigns ROUND_OF(state, p), run->stopping; */
static int64_t run_round(booster state, mwu p, double accuracy, int64_t before, context *run) {
  int64_t iterations = before;
  ref_mwu_search(p, accuracy, state.round_flow, state.round_potential, run, &iterations);
  /*@ loop invariant range: e >= 0;
      loop assigns e, state.sum[0 .. p.net.m - 1]; */
  for (int32_t e = 0; e < p.net.m; e++) {
    state.sum[e] += state.round_flow[e];
  }
  return iterations;
}

/*@ requires state: Boosting(state, p) && \valid(run);
    assigns OFFERS_OF(state.best), ROUND_OF(state, p), run->stopping;
    ensures size: state.best.g->m == p.net.m;
    ensures no_worse: Value(\result.lower) >= Value(now.lower); */
static progress run_pass(booster state, mwu p, double accuracy, progress now, context *run) {
  /*@ loop invariant range: v >= 0;
      loop assigns v, p.demand[0 .. p.net.n - 1]; */
  for (int32_t v = 0; v < p.net.n; v++) {
    p.demand[v] = (double)state.best.demand[v];
  }
  ref_clear(state.sum, p.net.m);
  double eps = run->options.eps;
  int64_t rounds = clamp(llrint(ceil(log(p.net.n / accuracy) / -log(COARSE))), 0, INT32_MAX);
  /*@ loop invariant size: state.best.g->m == p.net.m;
      loop invariant no_worse: Value(now.lower) >= \at(Value(now.lower), Pre);
      loop assigns round, now, OFFERS_OF(state.best), ROUND_OF(state, p), run->stopping; */
  for (int64_t round = 0; round <= rounds && !within(now, eps) && !run->stopping; round++) {
    now.iterations = run_round(state, p, round == 0 ? accuracy : COARSE, now.iterations, run);
    now.lower = ref_offer_potential(state.best, state.round_potential, now.lower);
    now.upper = ref_offer_flow(state.best, state.sum, now.upper);
  }
  return now;
}

/*@ requires state: Boosting(state, p) && \valid(run);
    assigns OFFERS_OF(state.best), ROUND_OF(state, p), run->stopping;
    check ensures stated: \result.status == PSSSP_OK ==>
      Value(\result.upper) <= (1 + run->options.eps) * Value(\result.lower); */
static progress run_passes(booster state, mwu p, progress now, context *run) {
  double eps = run->options.eps;
  double accuracy = COARSE;
  /*@ loop invariant size: state.best.g->m == p.net.m;
      loop assigns accuracy, now, OFFERS_OF(state.best), ROUND_OF(state, p), run->stopping; */
  while (!within(now, eps)) {
    if (run->stopping || accuracy < fmin(eps, 1) * FINEST_SHARE) {
      now.status = ref_fail(
          run, PSSSP_STOPPED,
          run->stopping ? "multiplicative weights was stopped before reaching eps"
                        : "multiplicative weights ran out of precision before reaching eps");
      return now;
    }
    now = run_pass(state, p, accuracy, now, run);
    context_progress(run, "mwu", now.iterations, state.unit * roughly(now.lower),
                     state.unit * roughly(now.upper));
    accuracy /= 2;
  }
  return now;
}

/*@ requires run: \valid_read(run);
    assigns \nothing; */
static void warn_if_slow(int32_t edges, const context *run) {
  if (edges > TINY_EDGES) {
    context_warn(run, "multiplicative weights is very slow beyond %d edges; set a time limit",
                 TINY_EDGES);
  }
}

/* The flow on the forest alone, which is often enough on a tiny graph. */
/*@ requires state: Booster(state);
    assigns OFFERS_OF(state.best), state.best.forest[0 .. state.best.s.net.m - 1]; */
static progress start(booster state) {
  ref_forest_of_lightest_edges(state.best.s, state.best.g->high, state.best.forest);
  progress now = {.status = PSSSP_OK, .lower = total_from(0)};
  now.upper = ref_offer_flow(state.best, state.sum, total_from(-1));
  return now;
}

/*@ requires state: Booster(state) && Instance(state.best.g, scratch) && Running(scratch, run);
    ensures alive: NoneFreed{Pre, Post}; */
static progress improve(booster state, progress now, pool *scratch, context *run) {
  if (within(now, run->options.eps)) {
    return now;
  }
  warn_if_slow(state.best.s.net.m, run);
  prepared ready = ref_mwu_prepare(state.best.g, state.best.s.net, scratch, run);
  now.status = ready.status;
  return ready.status == PSSSP_OK ? run_passes(state, ready.p, now, run) : now;
}

/* Refines the demands, whose unit is given, and boosts on a graph that is refined already. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    requires demands: \valid_read(amount + (0 .. g->n - 1)) && Unit(mass_exponent);
    ensures alive: NoneFreed{Pre, Post};
    ensures pair: Pair(\result, \old(g->n), \old(g->m));
    ensures units: \result.length_exponent == \old(g->exponent) &&
                   \result.mass_exponent <= mass_exponent; */
static pair boost(const graph *g, const int64_t *amount, int32_t mass_exponent, pool *scratch,
                  context *run) {
  pair found = {.length_exponent = g->exponent, .mass_exponent = mass_exponent};
  booster state = {.best = ref_keeper_new(g, scratch)};
  network net = state.best.s.net;
  state.sum = ref_doubles(scratch, net.m);
  state.round_flow = ref_doubles(scratch, net.m);
  state.round_potential = ref_doubles(scratch, net.n);
  if (scratch->failed) {
    found.status = ref_out_of_memory(run);
    return found;
  }
  ref_copy(state.best.demand, amount, net.n);
  found.mass_exponent -=
      ref_refine_values(state.best.demand, net.n, MASS_DIGITS, MASS_LIMIT / (net.m + 1));
  state.unit = pow(10, (double)found.length_exponent + found.mass_exponent);
  progress end = improve(state, start(state), scratch, run);
  found.status = end.status;
  found.usable = true;
  found.flow = state.best.flow;
  found.potential = state.best.potential;
  found.iterations = end.iterations;
  return found;
}

pair ref_boost(const graph *g, const demands *b, pool *scratch, context *run) {
  const int64_t *amount = b->amount;
  int32_t mass_exponent = b->exponent;
  const graph *fine = ref_refine_graph(g, LENGTH_DIGITS, scratch);
  if (scratch->failed) {
    return (pair){.status = ref_out_of_memory(run)};
  }
  return boost(fine, amount, mass_exponent, scratch, run);
}
