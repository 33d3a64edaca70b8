/* Potentials as the paper defines them, and the embedding that is made of them. */
#include "fast/paper/embed/bourgain.h"
#include "fast/paper/recursion.h"
#include "fast/paper/rounding/ts_to_sssp.h"
#include "tests/support/stage_fixture.h"

#include <math.h>
#include <stdlib.h>

static const int64_t *rough_potential(fixture *f, int32_t source, double eps) {
  sssp_estimate estimate;
  sssp_request request = {
      f->g, source, eps, (uint64_t)source, {&by_stepping, embed_graph}, .real_edges = false};
  assert_int_equal(ts_to_sssp(&request, &estimate, &f->arrays, &f->run), PSSSP_OK);
  return estimate.potential;
}

static void potentials_are_feasible_accurate_and_closed_under_min_and_max(void **state) {
  (void)state;
  fixture f = fixture_generated("geometric", 150, 1);
  int32_t sources[] = {f.g->tail[0], f.g->head[f.g->m / 2]};
  const int64_t *potential[2];
  for (int32_t i = 0; i < 2; i++) {
    potential[i] = rough_potential(&f, sources[i], 0.25);
    const int64_t *distance = distances_from(&f, f.g, sources[i]);
    assert_true(is_feasible_potential(f.g, potential[i]));
    for (int32_t v = 0; v < f.g->n; v++) {
      assert_true(potential[i][v] <= distance[v] &&
                  1.25 * (double)potential[i][v] >= (double)distance[v]);
    }
  }
  int64_t *least = fixture_array(&f, f.g->n, sizeof *least);
  int64_t *greatest = fixture_array(&f, f.g->n, sizeof *greatest);
  for (int32_t v = 0; v < f.g->n; v++) {
    least[v] = potential[potential[1][v] < potential[0][v]][v];
    greatest[v] = potential[potential[1][v] > potential[0][v]][v];
  }
  assert_true(is_feasible_potential(f.g, least) && is_feasible_potential(f.g, greatest));
  fixture_free(&f);
}

static void approximate_distances_need_not_be_a_potential(void **state) {
  (void)state;
  const int64_t edges[][3] = {{0, 1, 100}, {0, 2, 100}, {1, 2, 1}};
  fixture f = fixture_listed(3, edges, COUNT_OF(edges));
  assert_false(is_feasible_potential(f.g, (const int64_t[]){0, 90, 100}));
  assert_true(is_feasible_potential(f.g, rough_potential(&f, 0, 1. / 9)));
  fixture_free(&f);
}

/* No feasible potential exceeds d(S, v), which is far below the distance to the other source. */
static void slip_the_bound_is_the_distance_to_the_set(void **state) {
  (void)state;
  const int64_t edges[][3] = {{0, 1, 1}, {1, 2, 100}};
  fixture f = fixture_listed(3, edges, COUNT_OF(edges));
  int64_t *greatest = distances_from_set(&f, f.g, (const uint8_t[]){1, 0, 1});
  assert_true(is_feasible_potential(f.g, greatest));
  assert_true(50 * greatest[1] < distances_from(&f, f.g, 2)[1]);
  greatest[1]++;
  assert_false(is_feasible_potential(f.g, greatest));
  fixture_free(&f);
}

static answer *embedding_of(const fixture *f) {
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_embed(&fast_engine, f->g, &f->run.options, &result, &error), &error);
  return result;
}

/* The checker measures the distortion on all pairs. A spanner multiplies it by its stretch. */
static void distortion_is_polylogarithmic_in_logarithmic_dimensions(void **state) {
  (void)state;
  const char *families[] = {"grid",         "star",         "expander",
                            "wide-weights", "zero-weights", "components"};
  for (int32_t i = 0; i < 2 * COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i / 2], 200, (uint64_t)i);
    f.run.options.method = i % 2 == 0 ? PSSSP_METHOD_AUTO : PSSSP_METHOD_PAPER;
    answer *result = embedding_of(&f);
    double log_n = log2(f.g->n);
    assert_true(psssp_answer_figure(result, PSSSP_DIMENSIONS) <= 3 * log_n);
    assert_true(psssp_answer_figure(result, PSSSP_DISTORTION) <= pow(log_n, i % 2 == 0 ? 2 : 3));
    psssp_answer_free(result);
    fixture_free(&f);
  }
}

static void even_one_dimension_separates_the_leaves_of_a_star(void **state) {
  (void)state;
  fixture f = fixture_generated("star", 600, 2);
  for (int64_t e = 0; e < f.g->m; e++) {
    f.g->low[e] = 1;
  }
  f.run.options.paper =
      &(psssp_paper_constants){sizeof(psssp_paper_constants), .embed_trials = 1, .dimensions = 1};
  answer *result = embedding_of(&f);
  assert_true(isfinite(psssp_answer_figure(result, PSSSP_DISTORTION)));
  psssp_answer_free(result);
  fixture_free(&f);
}

static void projection_keeps_euclidean_lengths(void **state) {
  (void)state;
  enum { POINTS = 30, WIDE = 200, NARROW = 64 };
  fixture f = fixture_generated("no-edges", POINTS, 3);
  projection sums = projection_start(POINTS, NARROW, 4, &f.arrays);
  double squares[POINTS] = {0};
  for (int64_t i = 0; i < WIDE; i++) {
    int64_t column[POINTS];
    for (int64_t v = 0; v < POINTS; v++) {
      column[v] = v * v * (i + 3) % 1009 << 50;
      squares[v] += (double)column[v] * (double)column[v];
    }
    projection_add(&sums, column, 1, &f.run);
  }
  embedding x = projection_finish(&sums, &f.arrays, &f.run);
  for (int32_t v = 1; v < POINTS; v++) {
    double ratio = embedding_distance(&x, 0, v) / (x.gain * sqrt(squares[v] / WIDE));
    assert_true(ratio > 0.5 && ratio < 1.1);
  }
  fixture_free(&f);
}

typedef struct tally {
  fixture *f;
  int32_t calls;
  int64_t apart; /* the first and the last vertex, summed over the calls */
} tally;

static psssp_status solve_and_tally(const void *state, const uint8_t *is_source, uint64_t seed,
                                    int64_t *potential, context *run) {
  (void)seed;
  (void)run;
  tally *seen = *(tally *const *)state;
  const int64_t *distance = distances_from_set(seen->f, seen->f->g, is_source);
  for (int32_t v = 0; v < seen->f->g->n; v++) {
    potential[v] = distance[v];
  }
  seen->calls++;
  seen->apart += llabs(potential[0] - potential[seen->f->g->n - 1]);
  return PSSSP_OK;
}

/* The mean of the potentials shrinks distances, and some of the sets are empty. */
static void slip_the_embedding_contracts_and_sets_may_be_empty(void **state) {
  (void)state;
  fixture f = fixture_generated("path", 64, 5);
  tally seen = {.f = &f};
  const tally *pointer = &seen;
  embedding x;
  assert_int_equal(bourgain_embed(f.g->n, (embedding_shape){10, 8},
                                  &(potential_oracle){&pointer, solve_and_tally}, 6, &x, &f.arrays,
                                  &f.run),
                   PSSSP_OK);
  int32_t sets = bourgain_sets(f.g->n, 10);
  assert_in_range(seen.calls, sets / 2, sets - 1);
  assert_true(2 * seen.apart / sets < distances_from(&f, f.g, 0)[f.g->n - 1]);
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(potentials_are_feasible_accurate_and_closed_under_min_and_max),
      cmocka_unit_test(approximate_distances_need_not_be_a_potential),
      cmocka_unit_test(slip_the_bound_is_the_distance_to_the_set),
      cmocka_unit_test(distortion_is_polylogarithmic_in_logarithmic_dimensions),
      cmocka_unit_test(even_one_dimension_separates_the_leaves_of_a_star),
      cmocka_unit_test(projection_keeps_euclidean_lengths),
      cmocka_unit_test(slip_the_embedding_contracts_and_sets_may_be_empty),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
