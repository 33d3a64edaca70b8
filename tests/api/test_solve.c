/* What the solvers make of an engine's arrays. The engine here plays back a script. */
#include "api/solve.h"
#include "spec/base/memory.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

/* On the path 0 - 1 - 2. */
static struct script {
  psssp_status status;
  bool silent;
  int64_t values[3]; /* distances, flows or coordinates */
  int64_t potential[3];
  int32_t parent[3];
} script;

static psssp_error error;
static psssp_options options;
static graph *path;
static answer *result;
static int warnings;

static int64_t *copy(const int64_t *values) {
  return script.silent ? NULL : memory_copy(values, 3, sizeof *values);
}

static psssp_status play_tree(const graph *g, answer *made, context *run) {
  (void)run;
  made->tree.distance = copy(script.values);
  made->tree.potential = copy(script.potential);
  made->tree.parent = memory_copy(script.parent, g->n, sizeof *script.parent);
  return script.status;
}

static psssp_status play_flow(const graph *g, const demands *b, answer *made, context *run) {
  (void)g;
  (void)b;
  (void)run;
  made->flow.flow = copy(script.values);
  made->flow.potential = copy(script.potential);
  return script.status;
}

static psssp_status play_points(const graph *g, answer *made, context *run) {
  (void)g;
  (void)run;
  made->embedding = (embedding_answer){1, copy(script.values), .sampled = false};
  return script.status;
}

static const engine player = {.sssp = play_tree, .flow = play_flow, .embed = play_points};

static void count_warning(void *user, const char *line) {
  (void)line;
  ++*(int *)user;
}

static int clear(void **state) {
  (void)state;
  psssp_answer_free(result);
  psssp_graph_free(path);
  result = NULL;
  path = NULL;
  return 0;
}

static void start(int64_t first_weight, int64_t second_weight) {
  clear(NULL);
  path = graph_from_list(3, 2, (int32_t[]){0, 1}, (int32_t[]){1, 2},
                         (int64_t[]){first_weight, second_weight}, NULL);
  psssp_options_init(&options, sizeof options);
  options.warn = count_warning;
  options.user = &warnings;
  warnings = 0;
}

static psssp_status tree_by(struct script played) {
  script = played;
  psssp_answer_free(result);
  return solve_sssp(&player, path, (int32_t[]){0, 0}, 2, &options, &result, &error);
}

static psssp_status flow_by(struct script played) {
  script = played;
  psssp_answer_free(result);
  demands b = {3, (int64_t[]){-1, 0, 1}, .exponent = -1};
  return solve_flow(&player, path, &b, &options, &result, &error);
}

static void assert_refused(psssp_status status, psssp_status expected, const char *cause) {
  assert_int_equal(status, expected);
  assert_null(result);
  if (strstr(error.message, cause) == NULL) {
    fail_msg("\"%s\" is not in: %s", cause, error.message);
  }
}

static void assert_figure(psssp_figure figure, const char *expected) {
  char text[64];
  assert_int_equal(psssp_answer_figure_text(result, figure, text, sizeof text), strlen(expected));
  assert_string_equal(text, expected);
}

static void a_wrong_answer_never_comes_back(void **state) {
  (void)state;
  start(10, 0);
  assert_refused(tree_by((struct script){.values = {0, 9, 9}, {0, 9, 9}, {-1, 0, 1}}),
                 PSSSP_REJECTED, "vertex 1");
  assert_refused(tree_by((struct script){.values = {0, 1, 1}, {0, 1, 1}, {-1, 2, 1}}),
                 PSSSP_REJECTED, "vertex 2");
  assert_refused(tree_by((struct script){.values = {0, 10, 10}, {0, 10, 10}, {-1, 0, 77}}),
                 PSSSP_REJECTED, "vertex 2");
  assert_refused(flow_by((struct script){PSSSP_STOPPED, .values = {1, 2}}), PSSSP_REJECTED,
                 "does not meet");
  assert_refused(flow_by((struct script){.values = {INT64_MIN, 1}, {INT64_MAX, 0, INT64_MIN}}),
                 PSSSP_REJECTED, "edge 0 - 1");
  assert_refused(flow_by((struct script){.silent = true}), PSSSP_REJECTED, "missing");
}

static void the_certified_gap_decides_the_status(void **state) {
  (void)state;
  start(6, 7);
  struct script loose = {.values = {1, 1}, {0, 5, 10}};
  assert_int_equal(flow_by(loose), PSSSP_STOPPED);
  assert_figure(PSSSP_LOWER, "1");
  assert_figure(PSSSP_UPPER, "1.3");
  assert_figure(PSSSP_GAP, "0.3");
  options.eps = nextafter(0.3, 0);
  assert_int_equal(flow_by(loose), PSSSP_STOPPED);
  options.eps = 0.3;
  loose.status = PSSSP_STOPPED;
  assert_ok(flow_by(loose), &error);
  assert_true(psssp_answer_figure(result, PSSSP_GAP) == 0.3);
  assert_int_equal(flow_by((struct script){.values = {1, 1}, {5, 0, 0}}), PSSSP_STOPPED);
  assert_figure(PSSSP_LOWER, "0");
  assert_figure(PSSSP_GAP, "inf");
  assert_refused(flow_by((struct script){PSSSP_STOPPED, .silent = true}), PSSSP_STOPPED, "before");
}

static void bounds_as_doubles_are_rounded_outward(void **state) {
  (void)state;
  start(1, 3);
  assert_ok(flow_by((struct script){.values = {1, 1}, {0, 1, 4}}), &error);
  assert_true(psssp_answer_figure(result, PSSSP_UPPER) == 0.4);
  assert_true(psssp_answer_figure(result, PSSSP_LOWER) == nextafter(0.4, 0));
  assert_true(psssp_answer_figure(result, PSSSP_CHECK_SECONDS) > 0);
  assert_true(isnan(psssp_answer_figure(result, PSSSP_KAPPA)));
  assert_figure(PSSSP_KAPPA, "");
}

static psssp_status exact_tree_on_rounded_weights(int64_t low) {
  start(low, 0);
  path->high = memory_copy((int64_t[]){low + 1, 0}, 2, sizeof low);
  return tree_by((struct script){.values = {0, low + 1, low + 1}, {0, low, low}, {-1, 0, 1}});
}

static void rounding_may_cost_an_exact_request_a_thousandth(void **state) {
  (void)state;
  assert_ok(exact_tree_on_rounded_weights(1000), &error);
  assert_int_equal(warnings, 1);
  assert_figure(PSSSP_GAP, "0.001");
  assert_refused(exact_tree_on_rounded_weights(999), PSSSP_OUT_OF_RANGE, "--eps 0.00100100100101");
  assert_refused(exact_tree_on_rounded_weights(0), PSSSP_OUT_OF_RANGE, "no bound on the gap");
}

static void bad_arguments_are_named(void **state) {
  (void)state;
  start(1, 1);
  assert_refused(solve_sssp(&player, path, (int32_t[]){3}, 1, NULL, &result, &error),
                 PSSSP_BAD_INPUT, "source 3");
  assert_refused(solve_sssp(&player, path, NULL, 0, NULL, &result, &error), PSSSP_BAD_INPUT,
                 "at least one source");
  assert_refused(solve_spanner(&player, path, 0, NULL, &result, &error), PSSSP_BAD_INPUT, "k must");
  assert_refused(solve_flow(&player, path, NULL, NULL, &result, &error), PSSSP_BAD_INPUT,
                 "demands");
  assert_refused(solve_routing(&player, NULL, NULL, &result, &error), PSSSP_BAD_INPUT, "graph");
  assert_int_equal(solve_embed(&player, path, NULL, NULL, NULL), PSSSP_BAD_INPUT);
  const size_t size = sizeof options;
  const struct {
    psssp_options options;
    const char *cause;
  } cases[] = {
      {{size, .eps = NAN}, "eps"},
      {{size, .time_limit = -1}, "time limit"},
      {{size, .method = (psssp_method)2}, "method"},
      {{size, .paper = &(psssp_paper_constants){sizeof(psssp_paper_constants), .grids = 3}}, "two"},
      {{size, .paper = &(psssp_paper_constants){sizeof(psssp_paper_constants), .grids = -4}}, "0"},
      {{size, .warm_start = &(answer){.kind = PSSSP_KIND_TREE}}, "kind flow"},
      {{size, .warm_start = &(answer){.kind = PSSSP_KIND_FLOW, .n = 4}}, "4 vertices"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    options = cases[i].options;
    assert_refused(flow_by((struct script){0}), PSSSP_BAD_INPUT, cases[i].cause);
  }
}

/* The first edge is the more contracted, by a factor of 2. */
static void assert_rescaled(int64_t weight, int64_t step) {
  start(weight, weight);
  script = (struct script){.values = {0, step, 3 * step}};
  assert_ok(solve_embed(&player, path, &options, &result, &error), &error);
  double x[3];
  assert_ok(psssp_answer_doubles(result, PSSSP_COORDINATES, x, 3, &error), &error);
  double distortion = psssp_answer_figure(result, PSSSP_DISTORTION);
  assert_true(x[1] - x[0] >= (double)weight && x[1] - x[0] < 1.001 * (double)weight);
  assert_true(distortion >= 2 && distortion < 2.002);
  assert_int_equal(warnings, 0);
}

static void an_embedding_is_rescaled_not_to_contract(void **state) {
  (void)state;
  assert_rescaled(7, 3);
  assert_rescaled(7, 1234567891);
  assert_rescaled(1234567891, 7);
  assert_rescaled(LENGTH_LIMIT / 2, 7);
  assert_rescaled(LENGTH_LIMIT / 2, LENGTH_LIMIT / 7);
  assert_rescaled(3, LENGTH_LIMIT / 7);
}

static void an_embedding_with_no_room_keeps_a_true_claim(void **state) {
  (void)state;
  start(8, LENGTH_LIMIT / 2);
  script = (struct script){.values = {0, 1, LENGTH_LIMIT / 2 + 1}};
  assert_ok(solve_embed(&player, path, &options, &result, &error), &error);
  assert_int_equal(warnings, 1);
  assert_figure(PSSSP_DISTORTION, "8");
  start(1, 1);
  script = (struct script){.values = {0, 1, 0}};
  assert_ok(solve_embed(&player, path, &options, &result, &error), &error);
  assert_figure(PSSSP_DISTORTION, "inf");
  start(1, LENGTH_LIMIT);
  path->high = memory_copy((int64_t[]){1, LENGTH_INFINITE}, 2, sizeof *path->high);
  assert_refused(solve_embed(&player, path, &options, &result, &error), PSSSP_OUT_OF_RANGE,
                 "vertices 1 and 2");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_wrong_answer_never_comes_back),
      cmocka_unit_test(the_certified_gap_decides_the_status),
      cmocka_unit_test(bounds_as_doubles_are_rounded_outward),
      cmocka_unit_test(rounding_may_cost_an_exact_request_a_thousandth),
      cmocka_unit_test(bad_arguments_are_named),
      cmocka_unit_test(an_embedding_is_rescaled_not_to_contract),
      cmocka_unit_test(an_embedding_with_no_room_keeps_a_true_claim)};
  return cmocka_run_group_tests(tests, NULL, clear);
}
