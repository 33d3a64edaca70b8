/* TS-to-SSSP, the recursion, and the trace that shows it. */
#include "cli/generate/generate.h"
#include "fast/flow/instance.h"
#include "fast/paper/recursion.h"
#include "fast/paper/rounding/scales.h"
#include "fast/paper/trace/trace.h"
#include "tests/support/stage_fixture.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static void assert_within_eps(fixture *f, const uint8_t *is_source) {
  selection sources = select_marked(is_source, f->g->n, &f->arrays, &f->run);
  answer *result = NULL;
  psssp_error error;
  assert_ok(
      solve_sssp(&fast_engine, f->g, sources.item, sources.count, &f->run.options, &result, &error),
      &error);
  const int64_t *distance = distances_from_set(f, f->g, is_source);
  for (int32_t v = 0; v < f->g->n; v++) {
    int64_t excess = result->tree.distance[v] - distance[v];
    assert_true(excess >= 0 && (double)excess <= f->run.options.eps * (double)distance[v]);
    int32_t parent = result->tree.parent[v];
    assert_true(parent == NO_VERTEX || graph_find_edge(f->g, v, parent) >= 0);
  }
  psssp_answer_free(result);
}

static void every_vertex_is_within_eps_by_real_edges(void **state) {
  (void)state;
  for (int32_t i = 0; generate_family(i) != NULL; i++) {
    fixture f = fixture_generated(generate_family(i)->name, 30 + 5 * i, (uint64_t)i);
    f.run.options.eps = 0.05;
    assert_within_eps(&f, random_set(&f, 1000, 1));
    f.run.options.eps = 0.5;
    assert_within_eps(&f, random_set(&f, 10, 2));
    fixture_free(&f);
  }
}

static void without_eps_the_distances_are_exact(void **state) {
  (void)state;
  const char *families[] = {"grid", "weighted-grid", "zero-weights", "wide-weights", "path"};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i], i == 4 ? 1 : 36, 3);
    f.run.options.eps = 0;
    assert_within_eps(&f, random_set(&f, 1000, 1));
    fixture_free(&f);
  }
}

static void without_eps_a_large_weighted_graph_asks_for_one(void **state) {
  (void)state;
  fixture f = fixture_generated("weighted-grid", 900, 3);
  answer *result = NULL;
  psssp_error error;
  assert_int_equal(solve_sssp(&fast_engine, f.g, &(int32_t){0}, 1, &f.run.options, &result, &error),
                   PSSSP_BAD_INPUT);
  assert_non_null(strstr(error.message, "--eps"));
  fixture_free(&f);
}

static void multiplicative_weights_serves_shortest_paths_too(void **state) {
  (void)state;
  fixture f = fixture_generated("weighted-grid", 25, 4);
  f.run.options.eps = 0.2;
  f.run.options.booster = PSSSP_BOOSTER_MWU;
  assert_within_eps(&f, random_set(&f, 1000, 1));
  fixture_free(&f);
}

static int32_t rounds_of(fixture *f, double eps) {
  sssp_estimate estimate;
  sssp_request request = {f->g, 0, eps, 1, {&by_stepping, embed_graph}, .real_edges = true};
  assert_int_equal(ts_to_sssp(&request, &estimate, &f->arrays, &f->run), PSSSP_OK);
  return estimate.rounds;
}

static void the_rounds_are_logarithmic(void **state) {
  (void)state;
  const char *families[] = {"weighted-grid", "wide-weights", "expander"};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i], 256, 5);
    assert_in_range(rounds_of(&f, 0.05), 1, 8);
    fixture_free(&f);
  }
}

/* A path whose weights double at each step, with a chord of nearly the same length past every other
 * vertex. No call may see the whole range. */
static void weights_of_any_range_are_solved_in_bands(void **state) {
  (void)state;
  enum { STEPS = 56 };
  int64_t edges[STEPS + STEPS / 2][3];
  for (int64_t i = 0; i < STEPS; i++) {
    memcpy(edges[i], (int64_t[]){i, i + 1, INT64_C(4) << i}, sizeof *edges);
    memcpy(edges[STEPS + i / 2], (int64_t[]){i / 2 * 2, i / 2 * 2 + 2, INT64_C(9) << i / 2 * 2},
           sizeof *edges);
  }
  fixture f = fixture_listed(STEPS + 1, (const int64_t(*)[3])edges, COUNT_OF(edges));
  trace counts = {0};
  f.run.trace = &counts;
  sssp_estimate estimate;
  sssp_request request = {f.g, 0, 0.1, 1, {&by_stepping, embed_graph}, .real_edges = true};
  assert_int_equal(sssp_by_scales(&request, &estimate, &f.arrays, &f.run), PSSSP_OK);
  assert_true(is_feasible_potential(f.g, estimate.potential));
  const stage_counts *calls = &counts.counts[0][STAGE_TS_TO_SSSP];
  assert_true(calls->calls == 4 && calls->size < 2 * f.g->m);
  f.run.options.eps = 0.1;
  assert_within_eps(&f, random_set(&f, 1000, 1));
  fixture_free(&f);
}

static int64_t size_at(const trace *counts, int32_t depth) {
  return counts->counts[depth][STAGE_TS_TO_SSSP].size + counts->counts[depth][STAGE_BASE_CASE].size;
}

static void the_recursion_goes_two_levels_deep_and_halves_at_each(void **state) {
  (void)state;
  fixture f = fixture_generated("geometric", 900, 6);
  trace counts = {0};
  f.run.trace = &counts;
  f.run.paper.base_case_edges = 8;
  f.run.paper.embed_trials = 1;
  rounds_of(&f, 0.2);
  assert_true(counts.counts[1][STAGE_TS_TO_SSSP].calls > 0);
  assert_true(counts.counts[1][STAGE_ESSSP_REC].calls > 0);
  assert_true(counts.counts[2][STAGE_BASE_CASE].calls > 0);
  assert_int_equal(size_at(&counts, 0), f.g->m);
  for (int32_t depth = 0; depth + 1 < TRACE_DEPTHS; depth++) {
    assert_true(2 * size_at(&counts, depth + 1) <= size_at(&counts, depth));
    assert_int_equal(counts.counts[depth][STAGE_STEPPING].calls, 0);
  }
  fixture_free(&f);
}

typedef struct table {
  char text[4096];
} table;

static void append_line(void *user, const char *line) {
  char *text = ((table *)user)->text;
  size_t used = strlen(text);
  (void)snprintf(text + used, sizeof(table) - used, "%s\n", line);
}

static answer *traced_run(fixture *f, int32_t threads, table *lines) {
  f->run.options.threads = threads;
  f->run.options.trace = lines == NULL ? NULL : append_line;
  f->run.options.user = lines;
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_sssp(&fast_engine, f->g, &(int32_t){0}, 1, &f->run.options, &result, &error),
            &error);
  return result;
}

static void the_trace_shows_each_stage_and_changes_nothing(void **state) {
  (void)state;
  fixture f = fixture_generated("weighted-grid", 100, 7);
  f.run.options.eps = 0.1;
  table lines[2] = {0};
  answer *results[] = {traced_run(&f, 1, &lines[0]), traced_run(&f, 3, &lines[1]),
                       traced_run(&f, 1, NULL)};
  assert_string_equal(lines[0].text, lines[1].text);
  const char *expected[] = {"0     ts-to-sssp", "0     ultra-spanner", "0     vertex-reduction",
                            "0     booster",    "0     esssp",         "1     base-case",
                            "0     passes",     "0     repairs",       "total"};
  for (int32_t i = 0; i < COUNT_OF(expected); i++) {
    assert_non_null(strstr(lines[0].text, expected[i]));
  }
  assert_memory_equal(results[0]->tree.potential, results[2]->tree.potential,
                      (size_t)f.g->n * sizeof(int64_t));
  for (int32_t i = 0; i < 3; i++) {
    psssp_answer_free(results[i]);
  }
  fixture_free(&f);
}

static int stop_at_zero(void *user) { return --*(int32_t *)user < 0; }

static void a_stopped_search_leaves_a_certified_tree(void **state) {
  (void)state;
  fixture f = fixture_generated("weighted-grid", 60, 8);
  f.run.options.eps = 0.001;
  f.run.options.should_stop = stop_at_zero;
  psssp_status status = PSSSP_STOPPED;
  int32_t polls = 0;
  for (; status == PSSSP_STOPPED; polls += 1 + polls / 16) {
    f.run.options.user = &(int32_t){polls};
    answer *result = NULL;
    status = solve_sssp(&fast_engine, f.g, &(int32_t){0}, 1, &f.run.options, &result, NULL);
    assert_non_null(result);
    psssp_answer_free(result);
  }
  assert_true(status == PSSSP_OK && polls > 10);
  fixture_free(&f);
}

static void a_constant_past_its_limit_is_named(void **state) {
  (void)state;
  fixture f = fixture_generated("path", 3, 9);
  f.run.options.paper = &(psssp_paper_constants){sizeof(psssp_paper_constants), .dimensions = 65};
  answer *result = NULL;
  psssp_error error;
  assert_int_equal(solve_embed(&fast_engine, f.g, &f.run.options, &result, &error),
                   PSSSP_BAD_INPUT);
  assert_non_null(strstr(error.message, "dimensions is 65"));
  fixture_free(&f);
}

/* For the demands of all vertices, a potential within eps/10 may leave a near vertex at 0 for ever.
 */
static void slip_the_demands_are_those_of_the_unsettled(void **state) {
  (void)state;
  const int64_t edges[][3] = {{0, 1, 1}, {0, 2, 1000}};
  fixture f = fixture_listed(3, edges, COUNT_OF(edges));
  const int64_t potential[] = {0, 0, 1000};
  demands all = {.n = 3, .amount = (int64_t[]){-2, 1, 1}};
  double value =
      (double)potential_value(&(flow_instance){.g = f.g, .demand = all.amount}, potential);
  assert_true(is_feasible_potential(f.g, potential) && optimum_of(f.g, &all) <= 1.01 * value);
  assert_in_range(rounds_of(&f, 0.1), 1, 2);
  fixture_free(&f);
}

typedef struct best_so_far {
  int64_t distance[3];
  int32_t parent[3];
  int64_t potential[3];
} best_so_far;

/* Two rounds on a triangle with eps 0.1, the first of which settles vertex 1 alone. */
static best_so_far merge_two_rounds(bool only_unsettled) {
  const best_so_far rounds[] = {{{0, 1060, 1050}, {0, 2, 0}, {0, 964, 954}},
                                {{0, 1000, 1010}, {0, 0, 1}, {0, 1000, 1010}}};
  best_so_far best = rounds[0];
  for (int32_t v = 1; v < 3; v++) {
    if (!only_unsettled || 10 * best.distance[v] > 11 * best.potential[v]) {
      best.parent[v] = rounds[rounds[1].distance[v] < best.distance[v]].parent[v];
      best.potential[v] = rounds[rounds[1].potential[v] > best.potential[v]].potential[v];
    }
  }
  return best;
}

static void slip_every_vertex_must_be_updated(void **state) {
  (void)state;
  const int64_t edges[][3] = {{0, 1, 1000}, {0, 2, 1050}, {1, 2, 10}};
  fixture f = fixture_listed(3, edges, COUNT_OF(edges));
  best_so_far printed = merge_two_rounds(true);
  assert_true(printed.parent[1] == 2 && printed.parent[2] == 1);
  assert_false(is_feasible_potential(f.g, printed.potential));
  best_so_far mended = merge_two_rounds(false);
  assert_true(mended.parent[1] == 0 && is_feasible_potential(f.g, mended.potential));
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_vertex_is_within_eps_by_real_edges),
      cmocka_unit_test(without_eps_the_distances_are_exact),
      cmocka_unit_test(without_eps_a_large_weighted_graph_asks_for_one),
      cmocka_unit_test(multiplicative_weights_serves_shortest_paths_too),
      cmocka_unit_test(the_rounds_are_logarithmic),
      cmocka_unit_test(weights_of_any_range_are_solved_in_bands),
      cmocka_unit_test(the_recursion_goes_two_levels_deep_and_halves_at_each),
      cmocka_unit_test(the_trace_shows_each_stage_and_changes_nothing),
      cmocka_unit_test(a_stopped_search_leaves_a_certified_tree),
      cmocka_unit_test(a_constant_past_its_limit_is_named),
      cmocka_unit_test(slip_the_demands_are_those_of_the_unsettled),
      cmocka_unit_test(slip_every_vertex_must_be_updated),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
