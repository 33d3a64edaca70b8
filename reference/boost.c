/* A pass is the paper's: a search on t, more searches on what the flow leaves unmet, and the rest
 * on a minimum spanning forest. The paper fixes the searches' accuracy at a fraction of eps. Here
 * it starts coarse and halves with each pass, until the exact pair is within eps. */
#include "reference/boost.h"

#include "oracle/kernel/flow.h"
#include "reference/bounds.h"
#include "reference/core/forest.h"
#include "reference/explicit_routing.h"
#include "reference/units.h"
#include "reference/workspace.h"
#include "spec/model/int128.h"

#include <math.h>
#include <string.h>

enum { LENGTH_DIGITS = 6, MASS_DIGITS = 15, TINY_EDGES = 100 };

/* The first pass's accuracy, and that of every residual round: their flows are small. */
#define COARSE 0.25

/* In exact arithmetic a pass of accuracy eps / 8 is enough, so a finer one would not help. */
#define FINEST_SHARE (1.0 / 32)

typedef struct booster {
  graph g; /* in the refined units, as the demands are */
  int64_t *demand;
  search s;
  int8_t *forest;
  mwu loop;
  double *sum;        /* by edge: the flow of this pass so far */
  double *round_flow; /* by edge */
  double *round_potential;
  int64_t *whole;  /* by edge or vertex: a candidate in integers */
  int64_t *excess; /* by vertex */
  uint64_t *balance;
  flow_answer *best;
  int128 lower;
  int128 upper; /* negative until there is a flow */
} booster;

/*@ predicate Booster(booster *state) =
      \valid(state) && Graph(&state->g) && Search(state->s) && Holds(state->s.net, &state->g) &&
      PairOn(&state->g, state->best); */

/*@ requires state: Booster(state);
    ensures no_worse: \old(state->upper) >= 0 ==> state->upper <= \old(state->upper);
    ensures exact: state->upper >= 0 ==> Delivers(&state->g, state->best->flow, state->demand); */
static void offer_flow(booster *state) {
  const graph *g = &state->g;
  memcpy(state->excess, state->demand, (size_t)g->n * sizeof *state->excess);
  ref_forest_hang(state->s, state->forest);
  ref_forest_complete(state->s, state->sum, state->excess, state->whole);
  total cost = ref_flow_cost(g, state->whole);
  flow_claim any_gap = {total_of(0), cost, {1, 0}};
  if ((state->upper < 0 || total_value(cost) < state->upper) &&
      kernel_check_flow(g, state->demand, state->whole, state->best->potential, any_gap,
                        state->balance)
              .reason == KERNEL_ACCEPTED) {
    state->upper = total_value(cost);
    memcpy(state->best->flow, state->whole, (size_t)g->m * sizeof *state->whole);
  }
}

/*@ requires state: Booster(state);
    ensures no_worse: state->lower >= \old(state->lower);
    ensures feasible: FeasiblePotential(&state->g, state->best->potential); */
static void offer_potential(booster *state) {
  const graph *g = &state->g;
  const double *potential = state->round_potential;
  ref_forest_hang(state->s, state->forest);
  for (int32_t v = 0; v < g->n; v++) {
    state->whole[v] = llrint(potential[v] - potential[state->s.queue.distance[v]]);
  }
  ref_repair_potential(state->s, g, state->whole, state->excess);
  int128 worth = total_value(ref_potential_worth(g->n, state->demand, state->whole));
  if (worth > state->lower) {
    state->lower = worth;
    memcpy(state->best->potential, state->whole, (size_t)g->n * sizeof *state->whole);
  }
}

/* The margin leaves room for the rounding of the claimed gap. */
/*@ requires state: \valid_read(state) && state->lower >= 0 && eps > 0;
    assigns \nothing;
    ensures gap: \result ==> 0 <= state->upper <= (1 + eps) * state->lower; */
static bool within(const booster *state, double eps) {
  return state->upper >= 0 &&
         (double)(state->upper - state->lower) <= 0.999 * eps * (double)state->lower;
}

/*@ requires state: Booster(state) && Loop(state->loop) && 0 < accuracy < 1;
    requires outputs: \valid(iterations) && \valid(run);
    ensures no_worse: state->lower >= \old(state->lower); */
static void run_pass(booster *state, double accuracy, int64_t *iterations, context *run) {
  const graph *g = &state->g;
  double eps = run->options.eps;
  for (int32_t v = 0; v < g->n; v++) {
    state->loop.demand[v] = (double)state->demand[v];
  }
  memset(state->sum, 0, (size_t)g->m * sizeof *state->sum);
  int64_t rounds = llrint(ceil(log(g->n / accuracy) / -log(COARSE)));
  for (int64_t round = 0; round <= rounds && !within(state, eps) && !run->stopping; round++) {
    ref_mwu_search(state->loop, round == 0 ? accuracy : COARSE, state->round_flow,
                   state->round_potential, run, iterations);
    for (int64_t e = 0; e < g->m; e++) {
      state->sum[e] += state->round_flow[e];
    }
    offer_potential(state);
    offer_flow(state);
  }
}

/*@ requires state: Booster(state) && Loop(state->loop) && \valid(result) && \valid(run);
    ensures gap: \result == PSSSP_OK ==> state->upper <= (1 + run->options.eps) * state->lower; */
static psssp_status run_passes(booster *state, answer *result, context *run) {
  double eps = run->options.eps;
  double unit = pow(10, result->length_exponent + result->flow.mass_exponent);
  for (int32_t pass = 0; !within(state, eps); pass++) {
    double accuracy = ldexp(COARSE, -pass);
    if (run->stopping || accuracy < fmin(eps, 1) * FINEST_SHARE) {
      return FAIL(run->error, PSSSP_STOPPED, "multiplicative weights %s before reaching eps",
                  run->stopping ? "was stopped" : "ran out of precision");
    }
    run_pass(state, accuracy, &result->iterations, run);
    context_progress(run, "mwu", result->iterations, unit * (double)state->lower,
                     unit * (double)state->upper);
  }
  return PSSSP_OK;
}

/*@ requires graph: Graph(g) && \valid(scratch);
    ensures no_bounds: \result.lower == 0 && \result.upper < 0; */
static booster booster_new(const graph *g, pool *scratch) {
  booster state = {.g = ref_refine_graph(g, LENGTH_DIGITS, scratch), .upper = -1};
  state.s = ref_search_new(scratch, g);
  state.demand = pool_array(scratch, g->n, sizeof *state.demand);
  state.forest = pool_array(scratch, g->m, sizeof *state.forest);
  state.sum = pool_zeroed(scratch, g->m, sizeof *state.sum);
  state.round_flow = pool_array(scratch, g->m, sizeof *state.round_flow);
  state.round_potential = pool_array(scratch, g->n, sizeof *state.round_potential);
  state.whole = pool_array(scratch, g->m + g->n, sizeof *state.whole);
  state.excess = pool_array(scratch, g->n, sizeof *state.excess);
  state.balance = pool_array(scratch, g->n, sizeof *state.balance);
  return state;
}

psssp_status ref_boost(const graph *g, const demands *b, answer *result, pool *scratch,
                       context *run) {
  booster state = booster_new(g, scratch);
  if (scratch->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  state.best = &result->flow;
  result->length_exponent = state.g.exponent;
  result->flow.mass_exponent -=
      ref_refine_values(b->amount, g->n, MASS_DIGITS, MASS_LIMIT / (g->m + 1), state.demand);
  ref_forest_of_lightest_edges(state.s, g->high, state.forest);
  offer_flow(&state);
  if (within(&state, run->options.eps)) {
    return PSSSP_OK;
  }
  if (g->m > TINY_EDGES) {
    context_warn(run, "multiplicative weights is very slow beyond %d edges; set a time limit",
                 TINY_EDGES);
  }
  psssp_status status = ref_mwu_prepare(&state.g, state.s.net, scratch, &state.loop, run);
  return status == PSSSP_OK ? run_passes(&state, result, run) : status;
}
