/* Plans from a scripted engine: measured, checked, put into words, written, read and tampered with.
 */
#include "api/solve.h"
#include "formats/certificate/certificate.h"
#include "spec/answer/fan.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/numbers/int128.h"
#include "tests/support/folder.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_VERTICES = 8, UNITS = 1000000 };

static struct script {
  int64_t potential[MOST_VERTICES];
  parcel parcels[MOST_VERTICES];
  int count;
} script;

static psssp_error error;
static graph *g;
static demands *b;
static answer *result;

static psssp_status play(const graph *where, const demands *wanted, answer *made, context *run) {
  (void)wanted;
  (void)run;
  made->flow.potential = memory_copy(script.potential, where->n, sizeof *script.potential);
  made->plan.parcels = memory_copy(script.parcels, script.count, sizeof *script.parcels);
  made->plan.count = script.count;
  assert_true(where->space->coordinate != NULL ||
              fan_build(&where->space->cells, 0.01, &made->plan.directions));
  return PSSSP_OK;
}

static const engine player = {.flow = play};

static int clear(void **state) {
  (void)state;
  psssp_answer_free(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
  result = NULL;
  b = NULL;
  g = NULL;
  return 0;
}

static void start(space where, const double *from, const double *to, bool normalize) {
  clear(NULL);
  g = graph_new(where.places + (where.price_high > 0), 0);
  g->exponent = -6;
  g->unbalanced = where.price_high > 0;
  g->space = memory_copy(&where, 1, sizeof where);
  if (where.coordinate != NULL) {
    g->space->coordinate =
        memory_copy(where.coordinate, 2 * (int64_t)where.places, sizeof(int32_t));
    g->space->twin = memory_copy(where.twin, where.places, sizeof(int32_t));
  }
  psssp_read_options options = {sizeof options, .normalize = normalize};
  assert_ok(psssp_demands_from_masses(g, from, to, &options, &b, &error), &error);
}

static psssp_status solve(struct script played) {
  script = played;
  psssp_answer_free(result);
  return solve_flow(&player, g, b, NULL, &result, &error);
}

static void assert_says(const char *text, const char *words) {
  if (strstr(text, words) == NULL) {
    fail_msg("\"%s\" is not in: %s", words, text);
  }
}

static void keep_claim(void *user, const char *line) { error_record(user, PSSSP_OK, "%s", line); }

static char *result_as_text(void) {
  assert_ok(psssp_answer_write(result, g, PSSSP_OUTPUT_CERTIFICATE, "c", &error), &error);
  return file_get("c");
}

/* Checks the text with `length` bytes at `at` replaced. The claim or the fault is left in error. */
static psssp_status check_spliced(const char *text, const char *at, size_t length, const char *to) {
  char edited[4096];
  (void)snprintf(edited, sizeof edited, "%.*s%s%s", (int)(at - text), text, to, at + length);
  answer *read = NULL;
  psssp_check_options wanted = {sizeof wanted, b, .eps = -1, .claim = keep_claim, .user = &error};
  psssp_status status = certificate_read(text_source("c", edited), g, &read, &error);
  status = status == PSSSP_OK ? psssp_check(g, read, &wanted, &error) : status;
  psssp_answer_free(read);
  return status;
}

static void assert_edited(const char *from, const char *to, psssp_status expected,
                          const char *words) {
  char *text = result_as_text();
  assert_says(text, from);
  assert_int_equal(check_spliced(text, strstr(text, from), strlen(from), to), expected);
  assert_says(error.message, words);
  free(text);
}

/* Ships by a detour and claims that as the least cost, with a potential too steep to match. No
 * change of one word in the lists may get that accepted. */
static void assert_no_word_saves(struct script steep, int64_t cost) {
  memcpy(result->flow.potential, steep.potential, (size_t)g->n * sizeof *steep.potential);
  memory_free(result->plan.parcels);
  result->plan.parcels = memory_copy(steep.parcels, steep.count, sizeof *steep.parcels);
  result->plan.count = steep.count;
  result->flow.lower = result->flow.upper = total_of(cost);
  const char *const values[] = {"",
                                "0",
                                "1",
                                "2",
                                "3",
                                "-1",
                                "inf",
                                "leaf",
                                "1073741824",
                                "2147483647",
                                "1152921504606846976"};
  char *text = result_as_text();
  size_t length = 0;
  for (const char *at = strstr(text, "potentials"); *at != '\0'; at += length + 1) {
    length = strcspn(at, " \n");
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
      assert_int_equal(check_spliced(text, at, length, values[i]), PSSSP_REJECTED);
    }
  }
  free(text);
}

/* Senders at (0, 0) and (3, 0), and receivers at (3, 4) and (0, 4). */
static space corners(int64_t price) {
  static int32_t coordinate[] = {0, 0, 3 * UNITS, 0, 3 * UNITS, 4 * UNITS, 0, 4 * UNITS};
  static int32_t twin[] = {0, 1, 2, 3};
  return (space){
      4, 2, .coordinate = coordinate, .twin = twin, .price_low = price, .price_high = price};
}

static void a_plan_between_points_is_checked_on_every_pair(void **state) {
  (void)state;
  start(corners(0), (double[]){1, 1, 0, 0}, (double[]){0, 0, 1, 1}, false);
  const int64_t five = 5 * (int64_t)UNITS;
  assert_int_equal(solve((struct script){{0, 0, five, five}, {{0, 2, 1}, {1, 3, 1}}, 2}),
                   PSSSP_REJECTED);
  assert_says(error.message, "vertex 0: the potential rises to a receiver");
  assert_int_equal(solve((struct script){{0}, {{0, 9, 1}}, 1}), PSSSP_REJECTED);
  assert_int_equal(solve((struct script){{0}, {{0, 1, 1}, {1, 2, 1}, {1, 3, 1}}, 3}),
                   PSSSP_REJECTED);
  assert_says(error.message, "parcel 0 -> 1: it does not go from a sender");
  const int64_t four = 4 * (int64_t)UNITS;
  assert_ok(solve((struct script){{0, 0, four, four}, {{0, 3, 1}, {1, 2, 1}}, 2}), &error);
  assert_int_equal(psssp_answer_length(result, PSSSP_POTENTIALS), 4);
  assert_edited("", "", PSSSP_OK,
                "between the points, the plan meets the demands and costs at most 8,");
  assert_edited("0 3 1\n1 2 1", "0 2 1\n1 3 1", PSSSP_REJECTED, "costs more than");
  assert_edited("0 3 1", "0 3 2", PSSSP_REJECTED, "does not meet");
  assert_edited("exponent -6", "exponent -7", PSSSP_REJECTED, "unit of length");
  assert_edited("metric euclidean", "metric graph", PSSSP_REJECTED, "--points");
  assert_edited("kind plan", "kind cut", PSSSP_REJECTED, "no other kind");
  assert_no_word_saves((struct script){{0, 0, five, five}, {{0, 2, 1}, {1, 3, 1}}, 2}, 2 * five);
  psssp_answer *tree = NULL;
  assert_int_equal(solve_sssp(&player, g, (int32_t[]){0}, 1, NULL, &tree, &error), PSSSP_BAD_INPUT);
}

static void a_plan_on_a_lattice_is_checked_by_its_fan(void **state) {
  (void)state;
  const lattice_shape square = {{1, 2, 2}, {UNITS, UNITS, UNITS}, {UNITS, UNITS, UNITS}};
  start((space){4, 2, .cells = square}, (double[]){1, 0, 0, 0}, (double[]){0, 0, 0, 1}, false);
  assert_ok(solve((struct script){{0, 707000, 707000, 1414000}, {{0, 3, 1}}, 1}), &error);
  assert_edited("", "", PSSSP_OK, "costs at most 1.414214, and no plan costs less than 1.414:");
  assert_edited("1 707000", "1 1000001", PSSSP_REJECTED, "step ");
  assert_edited("0 1 0 ", "0 1 0 1", PSSSP_REJECTED, "cone ");
  assert_edited("split", "halved", PSSSP_REJECTED, "a leaf or split");
  const int64_t two = 2 * (int64_t)UNITS;
  assert_no_word_saves((struct script){{0, UNITS, UNITS, two}, {{0, 1, 1}, {1, 3, 1}}, 2}, two);
}

static void the_last_vertex_takes_what_does_not_balance(void **state) {
  (void)state;
  start(corners(UNITS), (double[]){3, 0, 0, 0, 0}, (double[]){0, 0, 1, 0, 0}, false);
  assert_memory_equal(b->amount, ((int64_t[]){-3, 0, 1, 0, 2}), 5 * sizeof(int64_t));
  assert_ok(solve((struct script){{-UNITS, 0, UNITS, 0, 0}, {{0, 4, 3}, {4, 2, 1}}, 2}), &error);
  assert_edited("", "", PSSSP_OK, "no plan costs less than 4: it is optimal; mass may be made");
  assert_edited("\n1 0\n", "\n1 1000001\n", PSSSP_REJECTED, "more than the price");
  assert_edited("unbalanced yes", "unbalanced no", PSSSP_REJECTED, "--unbalanced");
}

static void masses_that_are_rounded_away_count_towards_eps(void **state) {
  (void)state;
  space line = {4, 2, .coordinate = (int32_t[]){0, 0, 0, 0, 0, UNITS, 0, 3 * UNITS},
                .twin = (int32_t[]){0, 0, 2, 3}};
  start(line, (double[]){1e19, 0, 9, 0}, (double[]){0, 1e19, 0, 9}, false);
  assert_int_equal(solve((struct script){{0}, {{0, 1, 1}}, 1}), PSSSP_STOPPED);
  assert_true(psssp_answer_figure(result, PSSSP_DEMAND_ERROR) == 18);
}

static void the_same_points_in_another_order_are_nothing_apart(void **state) {
  (void)state;
  space pairs = {4, 2, .coordinate = (int32_t[]){0, 0, 0, UNITS, 0, UNITS, 0, 0},
                 .twin = (int32_t[]){0, 1, 1, 0}};
  start(pairs, (double[]){1, 2, 0, 0}, (double[]){0, 0, 4, 2}, true);
  assert_ok(solve((struct script){{0}, {{0, 3, b->amount[3]}, {1, 2, b->amount[2]}}, 2}), &error);
  assert_true(psssp_answer_figure(result, PSSSP_UPPER) == 0);
  assert_true(psssp_answer_figure(result, PSSSP_DEMAND_ERROR) == 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_plan_between_points_is_checked_on_every_pair),
      cmocka_unit_test(a_plan_on_a_lattice_is_checked_by_its_fan),
      cmocka_unit_test(the_last_vertex_takes_what_does_not_balance),
      cmocka_unit_test(masses_that_are_rounded_away_count_towards_eps),
      cmocka_unit_test_teardown(the_same_points_in_another_order_are_nothing_apart, clear)};
  return cmocka_run_group_tests(tests, folder_enter, folder_leave);
}
