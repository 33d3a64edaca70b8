/* Fails each allocation on the way to instances of volumes, points and matrices of costs. */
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

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(while_building)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
