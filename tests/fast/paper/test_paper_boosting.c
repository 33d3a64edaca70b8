/* Multiplicative weights, the aspect-ratio reduction, and transshipment from end to end. */
#include "fast/paper/boost/aspect.h"
#include "fast/paper/boost/blocks.h"
#include "fast/paper/boost/mwu.h"
#include "fast/paper/recursion.h"
#include "fast/paper/routing/weights.h"
#include "tests/support/stage_fixture.h"

#include <math.h>
#include <stdlib.h>

#define EPS 0.1

typedef struct trial {
  fixture f;
  embedding x;
  routing r;
  partition split;
  mwu weights;
  double *demand;
  double optimum;
} trial;

static void trial_start(trial *t, const char *family, uint64_t seed) {
  *t = (trial){.f = fixture_generated(family, 20, seed)};
  fixture *f = &t->f;
  assert_int_equal(embed_graph(&by_stepping, f->g, FOR_ROUTING, seed, &t->x, &f->arrays, &f->run),
                   PSSSP_OK);
  ladder widths = ladder_of(f->g, &t->x, 8, 4, seed, &f->run);
  assert_int_equal(routing_build(&widths, &t->r, &f->arrays, &f->run), PSSSP_OK);
  t->split = edge_blocks(f->g, &f->arrays, &f->run);
  t->weights =
      mwu_new(&t->r, &t->split, routing_weights(&t->r, &f->arrays, &f->run), 1000000, &f->arrays);
  demands *b = generated_demands(f->g, "dense", seed);
  t->optimum = optimum_of(f->g, b);
  t->demand = fixture_array(f, f->g->n, sizeof *t->demand);
  for (int32_t v = 0; v < f->g->n; v++) {
    t->demand[v] = (double)b->amount[v];
  }
  psssp_demands_free(b);
}

static double residual_norm(const trial *t) {
  mwu_find_residual(&t->weights, t->demand, t->weights.flow, &t->f.run);
  return mwu_routing_cost(&t->weights, t->weights.residual, &t->f.run);
}

static double rise(const trial *t, int64_t e) {
  return t->weights.height[t->f.g->head[e]] - t->weights.height[t->f.g->tail[e]];
}

/* A flow that only runs uphill has no cycle. */
static void assert_cheap_acyclic_flow(const trial *t, double bound) {
  double cost = 0;
  for (int64_t e = 0; e < t->f.g->m; e++) {
    assert_true(t->weights.flow[e] == 0 || t->weights.flow[e] * rise(t, e) > 0);
    cost += fabs(t->weights.flow[e]) * (double)t->f.g->low[e];
  }
  assert_true(cost <= bound * (1 + 1e-9) && residual_norm(t) < EPS * bound);
}

static void assert_valuable_potential(const trial *t, double steepest, double bound) {
  for (int64_t e = 0; e < t->f.g->m; e++) {
    assert_true(fabs(rise(t, e)) / steepest <= (double)t->f.g->low[e] * (1 + 1e-9));
  }
  double value = 0;
  for (int32_t v = 0; v < t->f.g->n; v++) {
    value += t->demand[v] * t->weights.height[v] / steepest;
  }
  assert_true(value >= bound * (1 - 1e-9));
}

static void each_call_returns_an_acyclic_flow_or_a_potential(void **state) {
  (void)state;
  const char *families[] = {"weighted-grid", "cycle", "expander"};
  const double ratios[] = {0.5, 2, 0.85, 1.01, 0.97};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    trial t;
    trial_start(&t, families[i], (uint64_t)i);
    assert_true(mwu_routing_cost(&t.weights, t.demand, &t.f.run) >= t.optimum);
    for (int32_t j = 0; j < COUNT_OF(ratios); j++) {
      double bound = ratios[j] * t.optimum;
      mwu_outcome outcome = mwu_decide(&t.weights, t.demand, bound, EPS, &t.f.run);
      if (outcome.found == MWU_FLOW) {
        assert_true(ratios[j] * (1 + EPS) >= 1);
        assert_cheap_acyclic_flow(&t, bound);
      } else {
        assert_true(outcome.found == MWU_POTENTIAL && ratios[j] <= 1);
        assert_valuable_potential(&t, outcome.steepest, bound);
      }
    }
    fixture_free(&t.f);
  }
}

/* The best that the oracle can do is -|R(b - Af)| / t. That always passes the printed test, against
 * +eps, so the run could never end with a flow, even where no potential exists. */
static void slip_the_right_hand_side_is_negative(void **state) {
  (void)state;
  trial t;
  trial_start(&t, "weighted-grid", 4);
  double bound = 2 * t.optimum;
  assert_int_equal(mwu_decide(&t.weights, t.demand, bound, EPS, &t.f.run).found, MWU_FLOW);
  double best = -residual_norm(&t) / bound;
  assert_true(best <= EPS && best > -EPS);
  fixture_free(&t.f);
}

static void narrowing_the_weights_hardly_moves_the_optimum(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < 6; seed++) {
    fixture f = fixture_generated("wide-weights", 25, seed);
    demands *b = generated_demands(f.g, seed % 2 == 0 ? "one-pair" : "sparse", seed);
    int64_t *tree_flow = fixture_array(&f, f.g->m, sizeof *tree_flow);
    double n = f.g->n;
    narrowed narrow = aspect_reduce(&(flow_instance){.g = f.g, .demand = b->amount}, 1 / (n * n),
                                    tree_flow, &f.arrays, &f.run);
    assert_true(narrow.changed);
    assert_flow_meets(&f, tree_flow, b->amount);
    double ratio = optimum_of(&narrow.graph.g, b) / optimum_of(f.g, b);
    assert_true(ratio >= 1 && ratio <= 1 + 1 / (n * n));
    double lightest = INFINITY;
    double heaviest = 0;
    double mass = 0;
    for (int64_t e = 0; e < narrow.graph.g.m; e++) {
      lightest = fmin(lightest, (double)narrow.graph.g.low[e]);
      heaviest = fmax(heaviest, (double)narrow.graph.g.low[e]);
    }
    for (int32_t v = 0; v < f.g->n; v++) {
      mass += fabs((double)b->amount[v]);
    }
    assert_true(heaviest <= pow(n, 4) * mass * lightest);
    psssp_demands_free(b);
    fixture_free(&f);
  }
}

static void assert_brackets_optimum(const fixture *f, const char *kind) {
  demands *b = generated_demands(f->g, kind, f->run.options.seed);
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_flow(&fast_engine, f->g, b, &f->run.options, &result, &error), &error);
  double optimum = optimum_of(f->g, b);
  assert_true(psssp_answer_figure(result, PSSSP_LOWER) <= optimum);
  assert_true(psssp_answer_figure(result, PSSSP_UPPER) >= optimum);
  assert_true(psssp_answer_figure(result, PSSSP_GAP) <= f->run.options.eps);
  psssp_answer_free(result);
  psssp_demands_free(b);
}

static void both_boosters_reach_the_gap_on_hard_graphs(void **state) {
  (void)state;
  const char *families[] = {"grid",     "zero-weights", "wide-weights", "components",
                            "expander", "barbell",      "no-edges"};
  for (int32_t i = 0; i < 2 * COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i / 2], 40, (uint64_t)i);
    const char *kind = i % 2 == 0 ? "dense" : "sparse";
    f.run.options.eps = i % 2 == 0 ? 0.01 : 0;
    assert_brackets_optimum(&f, kind);
    f.run.options.eps = EPS;
    f.run.options.booster = PSSSP_BOOSTER_MWU;
    f.run.options.method = i % 2 == 0 ? PSSSP_METHOD_AUTO : PSSSP_METHOD_PAPER;
    assert_brackets_optimum(&f, kind);
    fixture_free(&f);
  }
}

static void weights_and_demands_near_their_limits_still_converge(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < 16; seed++) {
    fixture f = fixture_generated("weighted-grid", 9, seed);
    demands *b = generated_demands(f.g, "dense", seed);
    int64_t mass = 1;
    for (int32_t v = 0; v < f.g->n; v++) {
      mass += llabs(b->amount[v]);
    }
    for (int32_t v = 0; v < f.g->n; v++) {
      b->amount[v] *= MASS_LIMIT / mass;
    }
    for (int64_t e = 0; e < f.g->m; e++) {
      f.g->low[e] *= LENGTH_LIMIT / 4000;
    }
    f.run.options.eps = EPS;
    f.run.options.booster = seed % 2 == 0 ? PSSSP_BOOSTER_MWU : PSSSP_BOOSTER_ACCELERATED;
    answer *result = NULL;
    psssp_error error;
    assert_ok(solve_flow(&fast_engine, f.g, b, &f.run.options, &result, &error), &error);
    psssp_answer_free(result);
    psssp_demands_free(b);
    fixture_free(&f);
  }
}

static int stop_when_spent(void *user) { return (*(int32_t *)user)-- <= 0; }

static void a_stop_at_any_moment_leaves_certified_bounds(void **state) {
  (void)state;
  fixture f = fixture_generated("wide-weights", 30, 5);
  demands *b = generated_demands(f.g, "dense", 5);
  f.run.options.eps = 0.001;
  f.run.options.should_stop = stop_when_spent;
  int32_t stops = 0;
  for (int32_t polls = 0; polls < 400; polls += 1 + polls / 8) {
    int32_t left = polls;
    f.run.options.user = &left;
    f.run.options.booster = polls % 2 == 0 ? PSSSP_BOOSTER_MWU : PSSSP_BOOSTER_ACCELERATED;
    answer *result = NULL;
    psssp_status status = solve_flow(&fast_engine, f.g, b, &f.run.options, &result, NULL);
    assert_true((status == PSSSP_OK || status == PSSSP_STOPPED) && result != NULL);
    stops += status == PSSSP_STOPPED;
    psssp_answer_free(result);
  }
  assert_true(stops > 10);
  psssp_demands_free(b);
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_call_returns_an_acyclic_flow_or_a_potential),
      cmocka_unit_test(slip_the_right_hand_side_is_negative),
      cmocka_unit_test(narrowing_the_weights_hardly_moves_the_optimum),
      cmocka_unit_test(both_boosters_reach_the_gap_on_hard_graphs),
      cmocka_unit_test(weights_and_demands_near_their_limits_still_converge),
      cmocka_unit_test(a_stop_at_any_moment_leaves_certified_bounds),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
