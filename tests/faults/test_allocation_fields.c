/* Fails each allocation on the way to instances of volumes, points and costs, and to their plans.
 */
#include "tests/faults/each_allocation.h"
#include "tests/support/reading.h"

static const char ARRAY[] = "\x93NUMPY\1\0\x3a\0{'descr': '|u1', 'fortran_order': False, "
                            "'shape': (2, 2)}\n\1\2\3\4";

static psssp_read_options with_price(void) {
  return (psssp_read_options){.size = sizeof(psssp_read_options), .threads = 1, .unbalanced = 0.5};
}

static psssp_status drop(psssp_status status, graph *g, demands *b, const psssp_error *error) {
  psssp_demands_free(b);
  psssp_graph_free(g);
  if (status != PSSSP_NO_MEMORY) {
    assert_ok(status, error);
  }
  return status;
}

static psssp_status images(const scene *given, psssp_error *error) {
  psssp_read_options options = with_price();
  psssp_image *image = NULL;
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status =
      image_read((input_source){"a", ARRAY, sizeof ARRAY - 1}, &options, &image, error);
  options.metric = given->kind == PSSSP_KIND_PLAN ? PSSSP_METRIC_EUCLIDEAN : PSSSP_METRIC_GRID;
  options.mask = given->kind == PSSSP_KIND_PLAN ? NULL : image;
  if (status == PSSSP_OK) {
    status = psssp_image_instance(image, image, &options, &g, &b, error);
  }
  psssp_image_free(image);
  return drop(status, g, b, error);
}

static psssp_status points(const scene *given, psssp_error *error) {
  (void)given;
  psssp_read_options options = with_price();
  psssp_points *from = NULL;
  psssp_points *to = NULL;
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status = points_read(text_source("a", "x,mass\n1,2\n3,4\n"), &options, &from, error);
  if (status == PSSSP_OK) {
    status = psssp_points_from_array(3, 1, (double[]){1, 2, 5}, NULL, &to, error);
  }
  status = status == PSSSP_OK ? psssp_points_instance(from, to, &options, &g, &b, error) : status;
  psssp_points_free(from);
  psssp_points_free(to);
  return drop(status, g, b, error);
}

static psssp_status matrices(const scene *given, psssp_error *error) {
  (void)given;
  const double costs[][2] = {{1, 1.0 / 3}, {1e20, 2e20}};
  psssp_read_options options = with_price();
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < 2 && status == PSSSP_OK; i++) {
    graph *g = NULL;
    demands *b = NULL;
    status = psssp_transport_instance(1, 2, (double[]){1}, (double[]){1, 2}, costs[i], &options, &g,
                                      &b, error);
    status = drop(status, g, b, error);
  }
  return status;
}

static void while_building(void **state) {
  (void)state;
  fail_each_allocation(images, &(scene){.name = "grid", .kind = PSSSP_KIND_FLOW});
  fail_each_allocation(images, &(scene){.name = "lattice", .kind = PSSSP_KIND_PLAN});
  fail_each_allocation(points, &(scene){.name = "points"});
  fail_each_allocation(matrices, &(scene){.name = "matrices"});
}

static psssp_status solve_and_list(const scene *given, psssp_error *error) {
  answer *result = NULL;
  psssp_plan *plan = NULL;
  psssp_status status = psssp_flow(given->g, given->b, &given->options, &result, error);
  status = status == PSSSP_OK ? psssp_answer_plan(result, given->g, &plan, error) : status;
  psssp_plan_free(plan);
  psssp_answer_free(result);
  return drop(status, NULL, NULL, error);
}

/* Two ramps of opposite slopes, whose normalised masses are rounded. Ripples make noise of them. */
static void solve_ramps(const char *name, int32_t rows, int32_t side, double price, bool rippled) {
  enum { MOST_CELLS = 32 * 32 };
  psssp_read_options options = with_price();
  options.unbalanced = price;
  options.normalize = 1;
  options.metric = PSSSP_METRIC_EUCLIDEAN;
  psssp_error error;
  psssp_image *image[2];
  for (int i = 0; i < 2; i++) {
    double mass[MOST_CELLS];
    for (int32_t v = 0; v < rows * side; v++) {
      mass[v] = i == 0 ? v : rows * side - v + v % side;
      mass[v] = rippled ? (double)((int64_t)(mass[v] * mass[v]) % 101) : mass[v];
    }
    assert_ok(psssp_image_from_array(rows, side, mass, &image[i], &error), &error);
  }
  scene given = {.name = name,
                 .options = {.size = sizeof given.options, .eps = 0.05, .threads = 1}};
  assert_ok(psssp_image_instance(image[0], image[1], &options, &given.g, &given.b, &error), &error);
  fail_each_allocation(solve_and_list, &given);
  scene_free(&given);
  psssp_image_free(image[0]);
  psssp_image_free(image[1]);
}

static void while_finding_plans(void **state) {
  (void)state;
  solve_ramps("coarse to fine", 32, 32, 0, false);
  solve_ramps("polishing", 32, 32, 0, true);
  solve_ramps("matching", 1, 9, 0, false);
  solve_ramps("pricing", 5, 5, 1.5, false);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(while_building),
                                     cmocka_unit_test(while_finding_plans)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
