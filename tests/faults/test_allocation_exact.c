/* Fails each allocation of the exact solvers that only large instances reach through `auto`. */
#include "fast/flow/booster/halving.h"
#include "fast/flow/dense/sifting.h"
#include "fast/flow/exact/exact.h"
#include "tests/faults/each_allocation.h"

enum { SIDE = 70, CELLS = SIDE * SIDE };

static const psssp_read_options reading = {.size = sizeof reading, .threads = 1, .normalize = 1};

static psssp_status solve(const scene *given, psssp_error *error) {
  answer *result = NULL;
  psssp_status status =
      solve_flow(given->solver, given->g, given->b, &given->options, &result, error);
  psssp_answer_free(result);
  if (status != PSSSP_NO_MEMORY) {
    assert_ok(status, error);
  }
  return status;
}

static void solve_by(const char *name, const engine *solver, graph *g, demands *b) {
  scene given = {.name = name,
                 .g = g,
                 .b = b,
                 .solver = solver,
                 .options = {.size = sizeof given.options, .threads = 1}};
  fail_each_allocation(solve, &given);
  scene_free(&given);
}

/* Shares of a seventieth are rounded, so the check plans for their error too. */
static void while_sifting(void **state) {
  (void)state;
  double costs[CELLS];
  for (int32_t e = 0; e < CELLS; e++) {
    costs[e] = 1 + e * e % 101;
  }
  graph *g = NULL;
  demands *b = NULL;
  assert_int_equal(psssp_transport_instance(SIDE, SIDE, NULL, NULL, costs, &reading, &g, &b, NULL),
                   PSSSP_OK);
  solve_by("sifting", &(engine){.flow = flow_sifted}, g, b);
}

static psssp_status halve_and_snap(const flow_instance *instance, double eps, flow_pair *pair,
                                   context *run) {
  (void)eps;
  psssp_status status = halving_start(instance, pair, run);
  return status == PSSSP_OK ? exact_from_close_sketch(instance, pair, run) : status;
}

static psssp_status by_halving(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(halve_and_snap, g, b, result, run);
}

static void while_halving_and_snapping(void **state) {
  (void)state;
  enum { LEAST = 32, AREA = LEAST * LEAST };
  double mass[AREA + AREA / 2] = {[AREA / 2 - 1] = 1, [AREA] = 2};
  psssp_image *image[2];
  for (size_t i = 0; i < 2; i++) {
    assert_int_equal(psssp_image_from_array(LEAST, LEAST, mass + i * AREA / 2, &image[i], NULL),
                     PSSSP_OK);
  }
  graph *g = NULL;
  demands *b = NULL;
  assert_int_equal(psssp_image_instance(image[0], image[1], &reading, &g, &b, NULL), PSSSP_OK);
  solve_by("halving", &(engine){.flow = by_halving}, g, b);
  psssp_image_free(image[0]);
  psssp_image_free(image[1]);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(while_sifting),
                                     cmocka_unit_test(while_halving_and_snapping)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
