/* Dense directed graphs. Each answer comes through solve_flow, so the kernel has accepted it. */
#include "api/solve.h"
#include "fast/auto.h"
#include "fast/flow/dense/sieve.h"
#include "fast/flow/dense/sifting.h"
#include "spec/base/memory.h"
#include "spec/numbers/random.h"
#include "tests/support/test.h"

typedef enum cost_kind { SQUARED, RANDOM, TIED, VAST, COST_KINDS } cost_kind;

static int64_t cost_between(cost_kind kind, int32_t u, int32_t v) {
  int64_t across = (int64_t)random_below(1, 0, (uint64_t)u, 1000) -
                   (int64_t)random_below(1, 1, (uint64_t)v, 2000);
  int64_t down = (int64_t)random_below(1, 2, (uint64_t)u, 1000) -
                 (int64_t)random_below(1, 3, (uint64_t)v, 500);
  const uint64_t range[] = {
      [SQUARED] = 1, [RANDOM] = 1000000, [TIED] = 4, [VAST] = LENGTH_LIMIT / 1000};
  return kind == SQUARED ? across * across + down * down
                         : (int64_t)random_below(2, (uint64_t)u, (uint64_t)v, range[kind]);
}

/* An arc from each vertex below `tails` to each other one from `first_head` on. */
static graph *complete(int32_t n, int32_t tails, int32_t first_head, cost_kind kind) {
  graph *g = graph_new(n, (int64_t)tails * (n - first_head));
  g->directed = true;
  g->m = 0;
  for (int32_t u = 0; u < tails; u++) {
    for (int32_t v = first_head; v < n; v++) {
      g->tail[g->m] = u;
      g->head[g->m] = v;
      g->low[g->m] = cost_between(kind, u, v);
      g->m += u != v;
    }
  }
  return g;
}

/* Each receiver wants up to `most`, from one of the suppliers in turn. */
static demands shipments(int32_t n, int32_t suppliers, int64_t most) {
  demands b = {.n = n, .amount = memory_zeroed(n, sizeof(int64_t))};
  for (int32_t v = suppliers; v < n; v++) {
    b.amount[v] = 1 + (int64_t)random_below(3, 0, (uint64_t)v, (uint64_t)most);
    b.amount[v % suppliers] -= b.amount[v];
  }
  return b;
}

static int stop_at_zero(void *polls) { return --*(int *)polls < 0; }

static psssp_status outcome(const engine *solver, const graph *g, const demands *b, int polls) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = 0;
  options.threads = 1;
  options.should_stop = stop_at_zero;
  options.user = &polls;
  answer *result = NULL;
  psssp_status status = solve_flow(solver, g, b, &options, &result, NULL);
  assert_non_null(result);
  psssp_answer_free(result);
  return status;
}

static void sifting_is_exact_on_every_shape_and_kind_of_cost(void **state) {
  (void)state;
  const engine sifter = {.flow = flow_sifted};
  const int32_t shapes[][3] = {{400, 200, 200}, {600, 50, 50}, {150, 150, 0}};
  for (int i = 0; i < 3 * 2 * COST_KINDS; i++) {
    const int32_t *shape = shapes[i % 3];
    graph *g = complete(shape[0], shape[1], shape[2], (cost_kind)(i / 6));
    demands b = shipments(g->n, shape[2] > 0 ? shape[2] : 40, i % 2 == 0 ? 1 : MASS_LIMIT / 2000);
    assert_int_equal(outcome(&sifter, g, &b, INT32_MAX), PSSSP_OK);
    if (i / 6 == SQUARED) {
      assert_int_equal(outcome(&sifter, g, &b, i), PSSSP_STOPPED);
    }
    memory_free(b.amount);
    psssp_graph_free(g);
  }
}

static void sifting_avoids_infinite_arcs_or_gives_up(void **state) {
  (void)state;
  const engine sifter = {.flow = flow_sifted};
  graph *g = complete(200, 100, 100, RANDOM);
  demands b = shipments(g->n, 100, 1000);
  g->high = memory_copy(g->low, g->m, sizeof *g->high);
  for (int64_t a = 0; a < g->m; a += 3) {
    g->low[a] = LENGTH_LIMIT;
    g->high[a] = LENGTH_INFINITE;
  }
  assert_int_equal(outcome(&sifter, g, &b, INT32_MAX), PSSSP_OK);
  for (int64_t a = 0; a < 100; a++) {
    g->low[a] = LENGTH_LIMIT;
    g->high[a] = LENGTH_INFINITE;
  }
  context run = context_start(NULL, NULL);
  assert_int_equal(flow_sifted(g, &b, &(answer){0}, &run), PSSSP_INFEASIBLE);
  memory_free(b.amount);
  psssp_graph_free(g);
}

static void every_vector_level_picks_the_same_arcs(void **state) {
  (void)state;
  graph *g = complete(300, 300, 0, TIED);
  pool arrays = {0};
  sieve arcs = sieve_new(g, &arrays);
  int64_t *potential = pool_array(&arrays, g->n, sizeof *potential);
  for (int32_t v = 0; v < g->n; v++) {
    potential[v] = v % 3;
  }
  for (int32_t u = 0; u < g->n; u++) {
    arcs.vectors = VECTORS_BASELINE;
    pick plain = sieve_best(&arcs, u, 1, 3, potential, (uint32_t)u);
    assert_int_equal(plain.weight - potential[plain.head], -2);
    while (arcs.vectors++ < vectors_supported()) {
      assert_int_equal(sieve_best(&arcs, u, 1, 3, potential, (uint32_t)u).head, plain.head);
    }
  }
  pool_release(&arrays);
  psssp_graph_free(g);
}

static void auto_takes_all_arcs_when_sifting_finds_no_flow(void **state) {
  (void)state;
  const engine chooser = {.flow = flow_auto};
  graph *g = complete(640, 320, 320, RANDOM);
  demands b = {.n = g->n, .amount = memory_zeroed(g->n, sizeof(int64_t))};
  assert_int_equal(outcome(&chooser, g, &b, INT32_MAX), PSSSP_OK);
  b.amount[0] = 1;
  b.amount[1] = -1;
  assert_int_equal(outcome(&chooser, g, &b, INT32_MAX), PSSSP_INFEASIBLE);
  memory_free(b.amount);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(sifting_is_exact_on_every_shape_and_kind_of_cost),
      cmocka_unit_test(sifting_avoids_infinite_arcs_or_gives_up),
      cmocka_unit_test(every_vector_level_picks_the_same_arcs),
      cmocka_unit_test(auto_takes_all_arcs_when_sifting_finds_no_flow),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
