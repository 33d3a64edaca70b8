/* Grids with diagonal neighbours. Each answer comes through solve_flow, so the kernel has accepted
 * it. */
#include "api/solve.h"
#include "fast/auto.h"
#include "fast/flow/booster/boosted.h"
#include "fast/flow/booster/halving.h"
#include "fast/flow/exact/exact.h"
#include "spec/numbers/random.h"
#include "tests/support/test.h"

#include <math.h>

typedef struct scene {
  int32_t size[AXES];
  int32_t neighbours;
  bool noise;
} scene;

static psssp_image *picture(scene given, double centre) {
  int32_t n = given.size[0] * given.size[1] * given.size[2];
  double *mass = memory_array(n, sizeof *mass);
  for (int32_t v = 0; v < n; v++) {
    double square = 0;
    for (int32_t a = AXES - 1, rest = v; a >= 0; rest /= given.size[a--]) {
      square += pow((rest % given.size[a] + 0.5) / given.size[a] - pow(centre, a + 1), 2);
    }
    mass[v] = round(1000 * (given.noise ? random_unit((uint64_t)(9 * centre), 0, (uint64_t)v)
                                        : exp(-9 * square)));
  }
  psssp_image *image = NULL;
  int flat = given.size[0] == 1;
  assert_int_equal(psssp_image_from_shape(AXES - flat, given.size + flat, mass, &image, NULL),
                   PSSSP_OK);
  memory_free(mass);
  return image;
}

static void solve_by(const engine *solver, scene given, double eps) {
  psssp_image *from = picture(given, 0.4);
  psssp_image *to = picture(given, 0.9);
  psssp_read_options reading = {
      .size = sizeof reading, .normalize = 1, .neighbours = given.neighbours};
  psssp_options options = {.size = sizeof options, .eps = eps, .threads = 1};
  graph *g = NULL;
  demands *b = NULL;
  answer *result = NULL;
  psssp_error error;
  assert_ok(psssp_image_instance(from, to, &reading, &g, &b, &error), &error);
  assert_ok(solve_flow(solver, g, b, &options, &result, &error), &error);
  psssp_answer_free(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
  psssp_image_free(from);
  psssp_image_free(to);
}

static psssp_status halve_and_finish(const flow_instance *instance, double eps, flow_pair *pair,
                                     context *run) {
  assert_true(can_halve(instance->g));
  assert_int_equal(halving_start(instance, pair, run), PSSSP_OK);
  assert_true(pair->warm);
  double value = (double)potential_value(instance, pair->potential);
  double cost = (double)flow_cost(instance, pair->flow);
  psssp_status status =
      eps > 0 ? flow_boosted(instance, eps, pair, run) : flow_sketched(instance, 1e-4, pair, run);
  status = eps > 0 ? status : exact_from_close_sketch(instance, pair, run);
  double optimum = (double)flow_cost(instance, pair->flow);
  assert_true(fabs(value / optimum - 1) < 0.06 && fabs(cost / optimum - 1) < 0.06);
  return status;
}

static psssp_status expect_noise(const flow_instance *instance, double eps, flow_pair *pair,
                                 context *run) {
  assert_int_equal(halving_start(instance, pair, run), PSSSP_OK);
  assert_false(pair->warm);
  return flow_boosted(instance, eps, pair, run);
}

static psssp_status by_halving(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(halve_and_finish, g, b, result, run);
}

static psssp_status as_noise(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(expect_noise, g, b, result, run);
}

static void a_half_grid_gives_a_near_pair_whatever_the_shape(void **state) {
  (void)state;
  solve_by(&(engine){.flow = by_halving}, (scene){{1, 67, 90}, 8, false}, 0);
  solve_by(&(engine){.flow = by_halving}, (scene){{1, 48, 33}, 32, false}, 0);
  solve_by(&(engine){.flow = by_halving}, (scene){{32, 33, 34}, 4, false}, 0.03);
}

static void noise_is_left_cold(void **state) {
  (void)state;
  solve_by(&(engine){.flow = as_noise}, (scene){{1, 70, 70}, 8, true}, 0.1);
}

static void auto_halves_a_large_grid(void **state) {
  (void)state;
  solve_by(&(engine){.flow = flow_auto}, (scene){{1, 230, 230}, 16, false}, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_half_grid_gives_a_near_pair_whatever_the_shape),
      cmocka_unit_test(noise_is_left_cold), cmocka_unit_test(auto_halves_a_large_grid)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
