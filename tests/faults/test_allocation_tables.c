/* Fails each allocation while certifying, unpacking, solving many problems, and making plans. */
#include "formats/read.h"
#include "formats/vertex/distributions.h"
#include "formats/vertex/solutions.h"
#include "tests/faults/each_allocation.h"
#include "tests/support/folder.h"
#include "tests/support/reading.h"

static psssp_error error;

static psssp_status expect_ok(psssp_status status, const psssp_error *cause) {
  if (status != PSSSP_NO_MEMORY) {
    assert_ok(status, cause);
  }
  return status;
}

static scene triangle(int32_t directed) {
  scene made = {.name = "triangle"};
  psssp_options_init(&made.options, sizeof made.options);
  made.options.threads = 1;
  psssp_read_options reading;
  psssp_read_options_init(&reading, sizeof reading);
  reading.directed = directed;
  assert_ok(graph_read(source_of_text("a b 5\nb c 7\na c 20\n"), &reading, NULL, &made.g, &error),
            &error);
  assert_ok(psssp_demands_from_integers(made.g, (int64_t[]){-2, 0, 2}, 0, NULL, &made.b, &error),
            &error);
  return made;
}

static psssp_status certify_distances(const scene *s, psssp_error *cause) {
  double distance[3];
  answer *found = NULL;
  psssp_status status = lengths_read(s->g, PSSSP_DISTANCES, source_of_text("a 0\nb 5.001\nc 12\n"),
                                     NULL, distance, cause);
  if (status == PSSSP_OK) {
    status = psssp_certify_distances(s->g, (int32_t[]){0}, 1, distance, &s->options, &found, cause);
  }
  psssp_answer_free(found);
  return expect_ok(status, cause);
}

/* The potential is of no use, and the flow needs mending. */
static psssp_status certify_flow(const scene *s, psssp_error *cause) {
  flow_list listed = {0};
  answer *found = NULL;
  psssp_status status =
      flows_read(s->g, source_of_text("a b 2.0000001\nb c 2\n"), NULL, &listed, cause);
  if (status == PSSSP_OK) {
    status = psssp_certify_flow(s->g, s->b, listed.count, listed.from, listed.to, listed.amount,
                                (double[]){0, 1, 0}, &s->options, &found, cause);
  }
  psssp_answer_free(found);
  flow_list_free(&listed);
  return expect_ok(status, cause);
}

static psssp_status unpack(const scene *s, psssp_error *cause) {
  char bytes[8192];
  graph *copy = NULL;
  psssp_status status =
      psssp_graph_unpack(bytes, psssp_graph_pack(s->g, bytes, sizeof bytes), &copy, cause);
  psssp_graph_free(copy);
  return expect_ok(status, cause);
}

static psssp_status solve_pairs(const scene *s, const graph *g, distributions *set,
                                psssp_status status, psssp_error *cause) {
  double bounds[2][2];
  if (status == PSSSP_OK) {
    status = psssp_pairwise(g, set, 2, (int32_t[]){0, 1}, (int32_t[]){1, 0}, ".", &s->options,
                            bounds[0], bounds[1], cause);
  }
  psssp_distributions_free(set);
  return expect_ok(status, cause);
}

static psssp_status pairs_of_a_table(const scene *s, psssp_error *cause) {
  distributions *set = NULL;
  psssp_status status =
      distributions_read(s->g, source_of_text("vertex,x,y\na,1,0\nc,0,1\n"), NULL, &set, cause);
  return solve_pairs(s, s->g, set, status, cause);
}

static psssp_status pairs_of_an_array(const scene *s, psssp_error *cause) {
  distributions *set = NULL;
  psssp_status status =
      psssp_distributions_from_array(s->g, 2, (double[]){1, 0, 0, 0, 0, 1}, NULL, &set, cause);
  return solve_pairs(s, s->g, set, status, cause);
}

static psssp_status pairs_of_images(const scene *s, psssp_error *cause) {
  psssp_image *image = NULL;
  graph *cells = NULL;
  distributions *set = NULL;
  psssp_status status = psssp_image_from_array(1, 2, (double[]){1, 2}, &image, cause);
  if (status == PSSSP_OK) {
    status = psssp_distributions_of_images(2, (const psssp_image *[]){image, image}, NULL, &cells,
                                           &set, cause);
  }
  status = solve_pairs(s, cells, set, status, cause);
  psssp_graph_free(cells);
  psssp_image_free(image);
  return status;
}

static psssp_status curvature(const scene *s, psssp_error *cause) {
  double bounds[2][3];
  return expect_ok(psssp_curvature(s->g, 0.5, ".", &s->options, bounds[0], bounds[1], cause),
                   cause);
}

/* The first source finds its target in a region, and the others do not. */
static psssp_status table(const scene *s, psssp_error *cause) {
  double distance[3];
  return expect_ok(psssp_distances(s->g, (int32_t[]){0, 1, 2}, 3, (int32_t[]){0}, 1, -1, NULL,
                                   &s->options, distance, cause),
                   cause);
}

static void on_a_triangle(void **state) {
  (void)state;
  const step steps[] = {certify_distances, certify_flow,    unpack, pairs_of_a_table,
                        pairs_of_an_array, pairs_of_images, table};
  for (int32_t directed = 0; directed < 2; directed++) {
    scene given = triangle(directed);
    given.options.eps = 0.01;
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
      fail_each_allocation(steps[i], &given);
    }
    if (!directed) {
      fail_each_allocation(curvature, &given);
    }
    scene_free(&given);
  }
}

static psssp_status flow_in_a_region(const scene *s, psssp_error *cause) {
  answer *found = NULL;
  psssp_status status = psssp_flow(s->g, s->b, &s->options, &found, cause);
  assert_true(status != PSSSP_OK || psssp_answer_figure(found, PSSSP_UPPER) == 2);
  psssp_answer_free(found);
  return expect_ok(status, cause);
}

static void on_a_large_grid(void **state) {
  (void)state;
  scene given = scene_of("grid", 101 * 101, "dense");
  for (int32_t v = 0; v < given.b->n; v++) {
    given.b->amount[v] = (v == 5) - (v == 7);
  }
  given.b->exponent = 0;
  fail_each_allocation(flow_in_a_region, &given);
  scene_free(&given);
}

static psssp_status solve_with_plan(const scene *s, graph *g, demands *b, psssp_status status,
                                    psssp_error *cause) {
  answer *found = NULL;
  psssp_plan *plan = NULL;
  status = status == PSSSP_OK ? psssp_flow(g, b, &s->options, &found, cause) : status;
  status = status == PSSSP_OK ? psssp_answer_plan(found, g, &plan, cause) : status;
  psssp_plan_free(plan);
  psssp_answer_free(found);
  psssp_demands_free(b);
  psssp_graph_free(g);
  return expect_ok(status, cause);
}

static psssp_status between_images(const scene *s, psssp_error *cause) {
  enum { SIDE = 32 };
  double mass[SIDE * SIDE + SIDE];
  for (int i = 0; i < SIDE * SIDE + SIDE; i++) {
    mass[i] = i % (SIDE - 1);
  }
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.metric = PSSSP_METRIC_EUCLIDEAN;
  options.normalize = 1;
  psssp_image *from = NULL;
  psssp_image *to = NULL;
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status = psssp_image_from_array(SIDE, SIDE, mass, &from, cause);
  status = status == PSSSP_OK ? psssp_image_from_array(SIDE, SIDE, mass + 9, &to, cause) : status;
  status = status == PSSSP_OK ? psssp_image_instance(from, to, &options, &g, &b, cause) : status;
  psssp_image_free(from);
  psssp_image_free(to);
  return solve_with_plan(s, g, b, status, cause);
}

static psssp_status between_points(const scene *s, psssp_error *cause) {
  const double at[] = {0, 0, 1, 5, 2, 0.5, 7, 1, 3, 3};
  psssp_points *from = NULL;
  psssp_points *to = NULL;
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status = psssp_points_from_array(3, 2, at, NULL, &from, cause);
  status = status == PSSSP_OK ? psssp_points_from_array(2, 2, at + 6, NULL, &to, cause) : status;
  status = status == PSSSP_OK ? psssp_points_instance(from, to, NULL, &g, &b, cause) : status;
  psssp_points_free(from);
  psssp_points_free(to);
  return solve_with_plan(s, g, b, status, cause);
}

static void along_straight_lines(void **state) {
  (void)state;
  scene given = {.name = "Euclidean"};
  psssp_options_init(&given.options, sizeof given.options);
  given.options.threads = 1;
  given.options.eps = 0.2;
  fail_each_allocation(between_images, &given);
  fail_each_allocation(between_points, &given);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(on_a_triangle),
                                     cmocka_unit_test(on_a_large_grid),
                                     cmocka_unit_test(along_straight_lines)};
  return cmocka_run_group_tests(tests, folder_enter, folder_leave);
}
