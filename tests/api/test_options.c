/* What the library cannot honour it refuses: options, and methods on a directed graph. */
#include "spec/base/options.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

static psssp_error error;
static psssp_graph *path;
static psssp_answer *tree;
static const int32_t source = 0;

static psssp_status build(const void *options, psssp_graph **made) {
  return psssp_graph_build(3, 3, (int32_t[]){0, 1, 1}, (int32_t[]){1, 2, 1}, NULL, options, made,
                           &error);
}

static int set_up(void **state) {
  (void)state;
  return build(NULL, &path) != PSSSP_OK ||
         psssp_sssp(path, &source, 1, NULL, &tree, &error) != PSSSP_OK;
}

static int tear_down(void **state) {
  (void)state;
  psssp_answer_free(tree);
  psssp_graph_free(path);
  return 0;
}

static void assert_refused(psssp_status status, const char *cause) {
  assert_int_equal(status, PSSSP_BAD_INPUT);
  if (strstr(error.message, cause) == NULL) {
    fail_msg("\"%s\" is not in: %s", cause, error.message);
  }
}

static psssp_status use_for_demands(const void *options) {
  psssp_demands *b = NULL;
  psssp_status status = psssp_demands_from_array(path, (double[]){-1, 0, 1}, options, &b, &error);
  psssp_demands_free(b);
  return status;
}

static psssp_status use_for_solving(const void *options) {
  psssp_answer *found = NULL;
  psssp_status status = psssp_sssp(path, &source, 1, options, &found, &error);
  psssp_answer_free(found);
  return status;
}

static psssp_status use_for_paper(const void *constants) {
  psssp_options options = options_complete(NULL);
  options.paper = constants;
  return use_for_solving(&options);
}

static psssp_status use_for_checking(const void *options) {
  return psssp_check(path, tree, options, &error);
}

/* The struct is followed by a field of some later version. */
static void assert_sizes(psssp_status (*use)(const void *), const void *defaults, size_t size,
                         size_t oldest) {
  size_t words[64] = {0};
  memcpy(words, defaults, size);
  const size_t refused[] = {0, sizeof(size_t), oldest - 1, SIZE_MAX};
  for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
    words[0] = refused[i];
    assert_refused(use(words), "_init");
  }
  words[0] = size + sizeof(size_t);
  assert_ok(use(words), &error);
  words[size / sizeof(size_t)] = 1;
  assert_refused(use(words), "does not know");
  words[0] = oldest;
  assert_ok(use(words), &error);
}

static void a_struct_has_a_size_and_fields_that_are_known(void **state) {
  (void)state;
  psssp_read_options reading = read_options_complete(NULL);
  psssp_options solving = options_complete(NULL);
  psssp_paper_constants paper = paper_constants_complete(NULL);
  psssp_check_options checking = check_options_complete(NULL);
  assert_sizes(use_for_demands, &reading, sizeof reading, offsetof(psssp_read_options, weight));
  assert_sizes(use_for_solving, &solving, sizeof solving, sizeof solving);
  assert_sizes(use_for_paper, &paper, sizeof paper, sizeof paper);
  assert_sizes(use_for_checking, &checking, sizeof checking, offsetof(psssp_check_options, strict));
}

static void values_out_of_range_are_refused(void **state) {
  (void)state;
  size_t size = sizeof(psssp_read_options);
  assert_refused(use_for_demands(&(psssp_read_options){size, .header = (psssp_header)3}), "header");
  assert_refused(use_for_demands(&(psssp_read_options){size, .metric = (psssp_metric)2}), "metric");
  assert_refused(use_for_demands(&(psssp_read_options){size, .max_edges = -1}), "limit");
  assert_refused(use_for_demands(&(psssp_read_options){size, .unbalanced = NAN}), "price");
  size = sizeof(psssp_check_options);
  assert_refused(use_for_checking(&(psssp_check_options){size, .eps = NAN}), "eps");
  assert_refused(use_for_checking(&(psssp_check_options){size, .reserved = 1}), "reserved");
}

static void departures_are_listed_and_a_strict_check_refuses_them(void **state) {
  (void)state;
  char text[8];
  size_t length = psssp_departures(path, NULL, text, sizeof text);
  assert_string_equal(text, "self-lo");
  assert_true(length > sizeof text && length == psssp_departures(path, NULL, NULL, 0));
  psssp_check_options strict = check_options_complete(NULL);
  strict.strict = 1;
  assert_refused(use_for_checking(&strict), "self-loops");
}

static void methods_for_symmetric_distances_refuse_arcs(void **state) {
  (void)state;
  psssp_graph *arcs = NULL;
  psssp_answer *found = NULL;
  assert_ok(build(&(psssp_read_options){sizeof(psssp_read_options), .directed = 1}, &arcs), &error);
  assert_refused(psssp_spanner(arcs, 2, NULL, &found, &error), "directed");
  assert_refused(psssp_embed(arcs, NULL, &found, &error), "directed");
  assert_refused(psssp_routing(arcs, NULL, &found, &error), "directed");
  psssp_options paper = {sizeof paper, .method = PSSSP_METHOD_PAPER};
  psssp_options mwu = {sizeof mwu, .booster = PSSSP_BOOSTER_MWU};
  assert_refused(psssp_sssp(arcs, &source, 1, &paper, &found, &error), "paper");
  assert_refused(psssp_sssp(arcs, &source, 1, &mwu, &found, &error), "booster");
  psssp_graph_free(arcs);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_struct_has_a_size_and_fields_that_are_known),
      cmocka_unit_test(values_out_of_range_are_refused),
      cmocka_unit_test(departures_are_listed_and_a_strict_check_refuses_them),
      cmocka_unit_test(methods_for_symmetric_distances_refuse_arcs)};
  return cmocka_run_group_tests(tests, set_up, tear_down);
}
