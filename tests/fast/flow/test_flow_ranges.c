/* Instances at the edges of the 64-bit ranges, each large enough for `auto` to boost it. */
#include "spec/base/memory.h"
#include "spec/numbers/random.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

enum { SIDE = 66, N = SIDE * SIDE };

typedef double (*weigher)(const graph *shape, int64_t e);

static double noise(uint64_t stream, int64_t i) { return random_unit(5, stream, (uint64_t)i); }

static double twelve_decades(const graph *shape, int64_t e) {
  (void)shape;
  return pow(10, 12 * noise(0, e) - 6);
}

static double near_the_limit(const graph *shape, int64_t e) {
  (void)shape;
  return 1e15 * (1 + noise(0, e));
}

/* A wall of stand-ins for infinity under the first half of the rows. */
static double walled(const graph *shape, int64_t e) {
  return shape->tail[e] < N / 2 && shape->head[e] >= N / 2 ? 1e30 : 1 + floor(9 * noise(0, e));
}

/* Vertex v receives from vertex v + reach, in the first half of each run of 2 * reach. */
static psssp_status solve(weigher weigh, double mass, int32_t reach, psssp_error *error) {
  graph *shape = generated_graph("grid", N, 1);
  pool arrays = {0};
  double *weight = pool_array(&arrays, shape->m, sizeof *weight);
  int64_t *amount = pool_zeroed(&arrays, N, sizeof *amount);
  assert_false(arrays.failed);
  for (int64_t e = 0; e < shape->m; e++) {
    weight[e] = weigh(shape, e);
  }
  for (int32_t v = 0; v < N; v++) {
    amount[v] = v / reach % 2 == 0 ? 1 + (int64_t)(mass / N * noise(1, v)) : -amount[v - reach];
  }
  graph *g = NULL;
  demands *b = NULL;
  psssp_answer *result = NULL;
  assert_ok(psssp_graph_from_edges(N, shape->m, shape->tail, shape->head, weight, &g, error),
            error);
  assert_ok(psssp_demands_from_integers(g, amount, 0, NULL, &b, error), error);
  psssp_status status = psssp_flow(g, b, NULL, &result, error);
  if (status == PSSSP_OK) {
    assert_in_range((int64_t)psssp_answer_figure(result, PSSSP_ITERATIONS), 1, 250);
  }
  psssp_answer_free(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
  psssp_graph_free(shape);
  pool_release(&arrays);
  return status;
}

static void rounded_weights_over_twelve_decades(void **state) {
  (void)state;
  psssp_error error;
  assert_ok(solve(twelve_decades, 1e6, N / 2, &error), &error);
}

static void weights_and_masses_near_their_limits(void **state) {
  (void)state;
  psssp_error error;
  assert_ok(solve(near_the_limit, 4e18, N / 2, &error), &error);
}

static void infinite_edges_bind_the_potential_but_carry_nothing(void **state) {
  (void)state;
  psssp_error error;
  assert_ok(solve(walled, 1e6, N / 4, &error), &error);
  assert_int_equal(solve(walled, 1e6, N / 2, &error), PSSSP_OUT_OF_RANGE);
  assert_non_null(strstr(error.message, "no 64-bit unit can serve"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(rounded_weights_over_twelve_decades),
      cmocka_unit_test(weights_and_masses_near_their_limits),
      cmocka_unit_test(infinite_edges_bind_the_potential_but_carry_nothing),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
