/* Fails each allocation while reading, solving, checking and writing. No file may be left behind.
 */
#include "cli/generate/generate.h"
#include "fast/flow/booster/boosted.h"
#include "fast/flow/exact/exact.h"
#include "formats/read.h"
#include "spec/base/options.h"
#include "tests/faults/each_allocation.h"
#include "tests/support/folder.h"

#include <glob.h>
#include <stdio.h>

static psssp_error error;

static void for_each_file(const char *pattern, step run, scene given) {
  glob_t found;
  assert_int_equal(glob(pattern, 0, NULL, &found), 0);
  for (size_t i = 0; i < found.gl_pathc; i++) {
    given.path = found.gl_pathv[i];
    given.name = strrchr(given.path, '/') + 1;
    fail_each_allocation(run, &given);
  }
  globfree(&found);
}

static psssp_status read_graph(const scene *given, psssp_error *cause) {
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status = psssp_graph_read(given->path, NULL, &g, cause);
  if (status == PSSSP_OK) {
    status = psssp_demands_of_graph(g, NULL, &b, cause);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
  return status;
}

static psssp_status read_demands(const scene *given, psssp_error *cause) {
  demands *b = NULL;
  psssp_status status = psssp_demands_read(given->g, given->path, NULL, &b, cause);
  psssp_demands_free(b);
  return status;
}

static psssp_read_options normalizing(void) {
  psssp_read_options options = read_options_complete(NULL);
  options.normalize = 1;
  options.neighbours = 16;
  return options;
}

static psssp_status read_masses(const scene *given, psssp_error *cause) {
  psssp_read_options options = normalizing();
  demands *b = NULL;
  psssp_status status = masses_read(given->g, source_of_text("1 3\n2 4\n"),
                                    source_of_text("3 0.1\n4 0.2\n"), &options, &b, cause);
  psssp_demands_free(b);
  return status;
}

static psssp_status read_coordinates(const scene *given, psssp_error *cause) {
  double x[6];
  double y[6];
  return coordinates_read(given->g, (input_source){.path = given->path}, NULL, x, y, cause);
}

static psssp_status read_image(const scene *given, psssp_error *cause) {
  psssp_read_options options = normalizing();
  psssp_image *image = NULL;
  graph *grid = NULL;
  demands *b = NULL;
  psssp_status status = given->path != NULL
                            ? psssp_image_read(given->path, NULL, &image, cause)
                            : psssp_image_from_array(2, 2, (double[]){1, 0.1, 0, 3}, &image, cause);
  if (status == PSSSP_OK) {
    status = psssp_image_instance(image, image, &options, &grid, &b, cause);
  }
  psssp_demands_free(b);
  psssp_graph_free(grid);
  psssp_image_free(image);
  return status;
}

static psssp_status take_arrays(const scene *given, psssp_error *cause) {
  (void)given;
  const int32_t tail[] = {0, 1};
  const int32_t head[] = {1, 2};
  const double mass[] = {0.1, 0, 0.1, 0.1};
  graph *g[2] = {NULL};
  demands *b[3] = {NULL};
  bool made =
      psssp_graph_from_edges(3, 2, tail, head, (double[]){1.0 / 3, 1e9}, &g[0], cause) ==
          PSSSP_OK &&
      psssp_graph_from_integers(3, 2, tail, head, (int64_t[]){1, 2}, 0, &g[1], cause) == PSSSP_OK &&
      psssp_demands_from_array(g[0], (double[]){1, 0, -1}, NULL, &b[0], cause) == PSSSP_OK &&
      psssp_demands_from_integers(g[0], (int64_t[]){1, 0, -1}, 0, NULL, &b[1], cause) == PSSSP_OK &&
      psssp_demands_from_masses(g[0], mass, mass + 1, NULL, &b[2], cause) == PSSSP_OK;
  for (int i = 0; i < 3; i++) {
    psssp_demands_free(b[i]);
  }
  psssp_graph_free(g[0]);
  psssp_graph_free(g[1]);
  return made ? PSSSP_OK : cause->status;
}

static void while_reading(void **state) {
  (void)state;
  scene given = {.name = "arrays"};
  assert_ok(graph_read(source_of_text("1 2\n2 3\n3 4\n5 60\n"), NULL, NULL, &given.g, &error),
            &error);
  for_each_file(TESTS_FOLDER "/fuzz/corpus/graph/*", read_graph, given);
  for_each_file(TESTS_FOLDER "/fuzz/corpus/image/*", read_image, given);
  for_each_file(TESTS_FOLDER "/fuzz/corpus/demands/*", read_demands, given);
  for_each_file(TESTS_FOLDER "/fuzz/corpus/demands/positions*", read_coordinates, given);
  fail_each_allocation(read_masses, &given);
  fail_each_allocation(read_image, &given);
  fail_each_allocation(take_arrays, &given);
  psssp_graph_free(given.g);
}

static psssp_status read_and_check(const scene *given, psssp_error *cause) {
  answer *claimed = NULL;
  psssp_status status = psssp_answer_read(given->path, given->g, &claimed, cause);
  if (status == PSSSP_OK) {
    psssp_check_options wanted = check_options_complete(NULL);
    wanted.demands = claimed->kind == PSSSP_KIND_FLOW ? given->b : NULL;
    wanted.sources = claimed->tree.sources;
    wanted.source_count = claimed->tree.source_count;
    wanted.eps = claimed->kind <= PSSSP_KIND_FLOW ? 0 : -1;
    status = psssp_check(given->g, claimed, &wanted, cause);
    assert_int_not_equal(status, PSSSP_REJECTED);
  }
  psssp_answer_free(claimed);
  return status;
}

static psssp_status write_output(const scene *given, psssp_error *cause) {
  psssp_status status = psssp_answer_write(given->result, given->g, given->output, "out", cause);
  assert_int_equal(remove("out") == 0, status == PSSSP_OK);
  assert_int_equal(folder_file_count(), 0);
  return status;
}

/* The instance is in other units than the certificates, so that it has to be converted. */
static void while_checking_and_writing(void **state) {
  (void)state;
  scene given = {.b = &(demands){7, (int64_t[]){-200, 50, 0, 0, 150, 100, -100}, .exponent = -2}};
  input_source towns = {.path = TESTS_FOLDER "/certificates/v1/towns.csv"};
  assert_ok(graph_read(towns, NULL, &(int32_t){-3}, &given.g, &error), &error);
  for_each_file(TESTS_FOLDER "/fuzz/corpus/certificate/[a-z]*", read_and_check, given);
  for (int kind = 0; kind <= PSSSP_KIND_ROUTING; kind++) {
    char path[sizeof TESTS_FOLDER + 64];
    given.name = kind_name((psssp_kind)kind);
    (void)snprintf(path, sizeof path, "%s/certificates/v1/%s.cert", TESTS_FOLDER, given.name);
    assert_ok(psssp_answer_read(path, given.g, &given.result, &error), &error);
    given.output = PSSSP_OUTPUT_CERTIFICATE;
    fail_each_allocation(write_output, &given);
    given.output = kind == PSSSP_KIND_FLOW ? PSSSP_OUTPUT_PLAN : PSSSP_OUTPUT_RESULT;
    fail_each_allocation(write_output, &given);
    psssp_answer_free(given.result);
  }
  psssp_graph_free(given.g);
}

static psssp_status solve(const scene *s, psssp_error *cause) {
  answer *result = NULL;
  const psssp_options *options = &s->options;
  psssp_status status =
      s->kind == PSSSP_KIND_TREE
          ? solve_sssp(s->solver, s->g, (int32_t[]){0, 3}, 2, options, &result, cause)
      : s->kind == PSSSP_KIND_FLOW      ? solve_flow(s->solver, s->g, s->b, options, &result, cause)
      : s->kind == PSSSP_KIND_SPANNER   ? solve_spanner(s->solver, s->g, 3, options, &result, cause)
      : s->kind == PSSSP_KIND_EMBEDDING ? solve_embed(s->solver, s->g, options, &result, cause)
                                        : solve_routing(s->solver, s->g, options, &result, cause);
  assert_int_equal(result != NULL, status == PSSSP_OK);
  if (status != PSSSP_NO_MEMORY) {
    assert_ok(status, cause);
  }
  psssp_answer_free(result);
  return status;
}

static void while_solving_in_every_way(void **state) {
  (void)state;
  const psssp_paper_constants few = {sizeof few, .embed_trials = 1, .dimensions = 2, .grids = 2};
  scene given = scene_of("grid", 6, "dense");
  given.options.eps = 0.5;
  given.options.paper = &few;
  char name[64];
  given.name = name;
  for (int way = 0; way < 6; way++) {
    given.solver = way < 3 ? &reference_engine : &fast_engine;
    given.options.method = way % 3 == 0 ? PSSSP_METHOD_AUTO : PSSSP_METHOD_PAPER;
    given.options.booster = way % 3 == 2 ? PSSSP_BOOSTER_MWU : PSSSP_BOOSTER_ACCELERATED;
    for (given.kind = PSSSP_KIND_TREE; given.kind <= PSSSP_KIND_ROUTING; given.kind++) {
      (void)snprintf(name, sizeof name, "%s %s, method %d, booster %d", given.solver->name,
                     kind_name(given.kind), given.options.method, given.options.booster);
      if (way % 3 != 2 || given.kind == PSSSP_KIND_FLOW) {
        fail_each_allocation(solve, &given);
      }
    }
  }
  scene_free(&given);
}

static psssp_status boost_and_finish(const flow_instance *instance, double eps, flow_pair *pair,
                                     context *run) {
  psssp_status status = flow_boosted(instance, eps, pair, run);
  return status == PSSSP_OK ? exact_finish(instance, pair, run) : status;
}

static psssp_status boost(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(boost_and_finish, g, b, result, run);
}

/* Small graphs do not reach the booster, or the exact finish, by themselves. */
static void while_solving_flows_of_every_shape(void **state) {
  (void)state;
  const engine booster = {.flow = boost};
  const char *const shapes[][3] = {
      {"zero-weights", "dense"},        {"components", "sparse"},
      {"wide-weights", "dense"},        {"tree-chords", "one-source"},
      {"layered", "dense", "directed"}, {"zero-cycles", "dense", "directed"}};
  for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
    scene given = (shapes[i][2] ? directed_scene_of : scene_of)(shapes[i][0], 30, shapes[i][1]);
    given.kind = PSSSP_KIND_TREE;
    fail_each_allocation(solve, &given);
    given.kind = PSSSP_KIND_FLOW;
    given.options.eps = 0.1;
    fail_each_allocation(solve, &given);
    given.solver = &booster;
    fail_each_allocation(solve, &given);
    assert_ok(solve_flow(&booster, given.g, given.b, &given.options, &given.result, &error),
              &error);
    given.options.warm_start = given.result;
    fail_each_allocation(solve, &given);
    psssp_answer_free(given.result);
    scene_free(&given);
  }
}

static psssp_status generate_and_prepare(const scene *given, psssp_error *cause) {
  graph *g = NULL;
  context run = context_start(&given->options, cause);
  psssp_status status = generate_graph(&(graph_request){given->name, NULL, 30, 1}, &g, NULL, cause);
  if (status == PSSSP_OK) {
    status = fast_engine.prepare(g, true, &run);
  }
  psssp_graph_free(g);
  return status;
}

static void ignore_line(void *user, const char *line) {
  (void)user;
  (void)line;
}

static void while_solving_with_more_machinery(void **state) {
  (void)state;
  for (int family = 0; generate_family(family) != NULL; family++) {
    scene given = {.name = generate_family(family)->name, .options = options_complete(NULL)};
    fail_each_allocation(generate_and_prepare, &given);
  }
  /* Just large enough for the method that grids have to themselves. */
  scene given = scene_of("grid", 64 * 64, "smooth");
  given.options.threads = 2;
  given.options.eps = 0.2;
  for (given.kind = PSSSP_KIND_TREE; given.kind <= PSSSP_KIND_FLOW; given.kind++) {
    fail_each_allocation(solve, &given);
  }
  scene_free(&given);

  given = scene_of("star", 18000, "one-pair"); /* a frontier large enough for sweeps */
  given.kind = PSSSP_KIND_TREE;
  fail_each_allocation(solve, &given);
  scene_free(&given);

  const psssp_paper_constants deep = {sizeof deep, 1, .embed_trials = 1, .dimensions = 2,
                                      .grids = 2};
  given = scene_of("complete", 5, "dense");
  given.kind = PSSSP_KIND_EMBEDDING;
  given.options.method = PSSSP_METHOD_PAPER;
  given.options.paper = &deep;
  given.options.trace = ignore_line;
  fail_each_allocation(solve, &given);
  scene_free(&given);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(while_reading),
                                     cmocka_unit_test(while_checking_and_writing),
                                     cmocka_unit_test(while_solving_in_every_way),
                                     cmocka_unit_test(while_solving_flows_of_every_shape),
                                     cmocka_unit_test(while_solving_with_more_machinery)};
  return cmocka_run_group_tests(tests, folder_enter, folder_leave);
}
