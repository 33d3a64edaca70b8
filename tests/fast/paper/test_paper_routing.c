/* The routing on shifted grids, and its products. */
#include "fast/paper/recursion.h"
#include "fast/paper/routing/routing.h"
#include "spec/answer/columns.h"
#include "spec/numbers/random.h"
#include "tests/support/stage_fixture.h"

#include <math.h>
#include <string.h>

static double norm_of_product(fixture *f, const routing_answer *certified, const columns *matrix,
                              const int64_t *demand) {
  double *mass = fixture_array(f, certified->rows, sizeof *mass);
  for (int32_t v = 0; v < f->g->n; v++) {
    for (int64_t i = matrix->offset[v]; i < matrix->offset[v + 1]; i++) {
      mass[matrix->row[i]] += (double)demand[v] * (double)matrix->quanta[i];
    }
  }
  double norm = 0;
  for (int32_t row = 0; row < certified->rows; row++) {
    norm += fabs(mass[row]) * (double)certified->weight[row];
  }
  return ldexp(norm, -certified->mass_bits);
}

static void both_sides_of_kappa_hold_against_the_linear_program(void **state) {
  (void)state;
  const char *families[] = {"grid",         "geometric",    "expander",
                            "zero-weights", "wide-weights", "components"};
  const char *kinds[] = {"dense", "sparse", "one-pair", "smooth"};
  for (int32_t i = 0; i < 2 * COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i / 2], 50, (uint64_t)i);
    f.run.options.method = i % 2 == 0 ? PSSSP_METHOD_AUTO : PSSSP_METHOD_PAPER;
    answer *result = NULL;
    psssp_error error;
    assert_ok(solve_routing(&fast_engine, f.g, &f.run.options, &result, &error), &error);
    double kappa = psssp_answer_figure(result, PSSSP_KAPPA);
    assert_true(kappa < 100);
    columns matrix;
    assert_ok(columns_expand(&result->routing, f.g->n, 1, &matrix, &error), &error);
    for (int32_t kind = 0; kind < COUNT_OF(kinds); kind++) {
      demands *b = generated_demands(f.g, kinds[kind], (uint64_t)i);
      double optimum = optimum_of(f.g, b);
      double cost = norm_of_product(&f, &result->routing, &matrix, b->amount);
      assert_true(optimum <= cost * (1 + 1e-9) && cost <= kappa * optimum * (1 + 1e-9));
      psssp_demands_free(b);
    }
    columns_free(&matrix);
    psssp_answer_free(result);
    fixture_free(&f);
  }
}

/* No two vertices of the cycle are past the limit, but the long way round is. */
static void distances_near_the_limit_still_have_walks(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < 6; seed++) {
    fixture f = fixture_generated("cycle", 12, seed);
    for (int64_t e = 0; e < f.g->m; e++) {
      f.g->low[e] = LENGTH_LIMIT / 6;
    }
    answer *result = NULL;
    psssp_error error;
    assert_ok(solve_routing(&fast_engine, f.g, &f.run.options, &result, &error), &error);
    assert_true(psssp_answer_figure(result, PSSSP_KAPPA) < 100);
    psssp_answer_free(result);
    fixture_free(&f);
  }
}

static routing routing_of(fixture *f, int32_t grids) {
  embedding *x = fixture_array(f, 1, sizeof *x);
  f->run.options.method = PSSSP_METHOD_AUTO;
  f->run.paper.embed_trials = 1;
  assert_int_equal(embed_graph(&by_stepping, f->g, FOR_BOOSTING, 1, x, &f->arrays, &f->run),
                   PSSSP_OK);
  ladder widths = ladder_of(f->g, x, grids, 4, 2, &f->run);
  routing r;
  assert_int_equal(routing_build(&widths, &r, &f->arrays, &f->run), PSSSP_OK);
  return r;
}

static double *random_rows(fixture *f, const routing *r, int32_t filled, uint64_t seed) {
  double *by_row = fixture_array(f, r->rows, sizeof *by_row);
  for (int32_t row = 0; row < filled; row++) {
    by_row[row] = random_unit(seed, 0, (uint64_t)row) - 0.5;
  }
  return by_row;
}

static double dot(const double *a, const double *b, int32_t count) {
  double sum = 0;
  for (int32_t i = 0; i < count; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}

static void the_products_are_linear_and_transposes_of_each_other(void **state) {
  (void)state;
  fixture f = fixture_generated("geometric", 300, 3);
  routing r = routing_of(&f, 8);
  double *first = random_rows(&f, &r, f.g->n, 4);
  double *second = random_rows(&f, &r, f.g->n, 5);
  double *mixed = random_rows(&f, &r, 0, 0);
  for (int32_t v = 0; v < f.g->n; v++) {
    mixed[v] = 3 * first[v] - second[v];
  }
  routing_multiply(&r, first, &f.run);
  routing_multiply(&r, second, &f.run);
  routing_multiply(&r, mixed, &f.run);
  for (int32_t row = 0; row < r.rows; row++) {
    assert_true(fabs(mixed[row] - (3 * first[row] - second[row])) < 1e-10);
  }
  double *y = random_rows(&f, &r, r.rows, 6);
  double forward = dot(y, first, r.rows);
  routing_multiply_transposed(&r, y, &f.run);
  assert_true(fabs(dot(y, first, f.g->n) - forward) < 1e-10);
  fixture_free(&f);
}

static void a_vertex_reaches_about_as_many_points_a_level_as_there_are_grids(void **state) {
  (void)state;
  fixture f = fixture_generated("weighted-grid", 900, 7);
  for (int32_t grids = 2; grids <= 16; grids *= 2) {
    routing r = routing_of(&f, grids);
    for (int32_t v = 0; v < f.g->n; v += 37) {
      double *mass = random_rows(&f, &r, 0, 0);
      mass[v] = 1;
      routing_multiply(&r, mass, &f.run);
      for (int32_t t = 0; t < r.grids.levels; t++) {
        int32_t points = 0;
        for (int32_t i = 0; i < r.level[t].rows; i++) {
          points += mass[r.level[t].first_row + i] != 0;
        }
        assert_true(points <= 6 * grids);
      }
      assert_true(mass[r.rows - 1] == 1);
    }
  }
  fixture_free(&f);
}

static void threads_change_no_bit_of_the_products(void **state) {
  (void)state;
  fixture f = fixture_generated("grid", 12000, 8);
  double *product[2];
  int32_t rows = 0;
  for (int32_t i = 0; i < 2; i++) {
    f.run.threads = 1 + 2 * i;
    routing r = routing_of(&f, 2);
    rows = r.rows;
    product[i] = random_rows(&f, &r, f.g->n, 9);
    routing_multiply(&r, product[i], &f.run);
    routing_multiply_transposed(&r, product[i], &f.run);
  }
  assert_memory_equal(product[0], product[1], (size_t)rows * sizeof(double));
  fixture_free(&f);
}

enum { LINE = 17, LINE_STEPS = 5 };

/* The successors count from the level's first row until this call. */
static void connect_incoming(fixture *f, routing_level *level) {
  groups incoming = group_by_key(level->successor, 2 * LINE, LINE, &f->arrays, &f->run);
  for (int32_t share = 0; share < 2 * LINE; share++) {
    incoming.item[share] = level->sender[incoming.item[share] / 2];
    level->successor[share] += level->first_row;
  }
  level->incoming = sum_tree_of(incoming, LINE, &f->arrays, &f->run);
}

/* The paper's figure as a routing. Row t * LINE + x is the point x before step t + 1. */
static routing line_routing(fixture *f) {
  routing r = {.grids.levels = LINE_STEPS, .rows = (LINE_STEPS + 1) * LINE};
  r.level = fixture_array(f, LINE_STEPS, sizeof *r.level);
  for (int32_t t = 0; t < LINE_STEPS; t++) {
    routing_level *level = &r.level[t];
    *level =
        (routing_level){.grids = 2, .senders = LINE, .first_row = (t + 1) * LINE, .rows = LINE};
    level->sender = fixture_array(f, LINE, sizeof *level->sender);
    level->successor = fixture_array(f, 2 * (int64_t)LINE, sizeof *level->successor);
    for (int32_t share = 0; share < 2 * LINE; share++) {
      int32_t x = share / 2;
      int32_t reach = x % (2 << t) == 1 << t ? 1 << t : 0;
      bool right = share % 2 == 1 && x + reach < LINE;
      level->sender[x] = t * LINE + x;
      level->successor[share] = right ? x + reach : x - reach;
    }
    connect_incoming(f, level);
  }
  return r;
}

/* The caption gives 18 for the optimum of each b_t. */
static void slip_the_figure_has_optimum_nine(void **state) {
  (void)state;
  fixture f = fixture_generated("no-edges", LINE, 1);
  routing r = line_routing(&f);
  double *mass = random_rows(&f, &r, 0, 0);
  mass[5] = 1;
  mass[14] = -1;
  routing_multiply(&r, mass, &f.run);
  const double step_costs[LINE_STEPS] = {1, 3, 5, 3, 9};
  for (int32_t t = 0; t < LINE_STEPS; t++) {
    double carried = 0;
    double optimum = 0;
    double cost = 0;
    for (int32_t x = 0; x < LINE; x++) {
      carried += mass[t * LINE + x];
      optimum += fabs(carried);
      cost += x % (2 << t) == 1 << t ? fabs(mass[t * LINE + x]) * (1 << t) : 0;
    }
    assert_true(optimum == 9 && cost == step_costs[t]);
  }
  fixture_free(&f);
}

/* As printed, h can move a point up, and two grids share their corners. The proof needs neither to
 * happen, which holds once h takes the shift off again. */
static void slip_the_grid_must_shift_back(void **state) {
  (void)state;
  const double width = 8;
  const double x = 13;
  int32_t moved_up = 0;
  int32_t shared = 0;
  double last_shift = 0;
  for (uint64_t draw = 0; draw < 100; draw++) {
    double shift = width * random_unit(1, 0, draw);
    double printed = width * floor((x + shift) / width);
    double last_printed = width * floor((x + last_shift) / width);
    moved_up += printed > x;
    shared += printed == last_printed;
    assert_true(printed - shift <= x && printed - shift > x - width);
    assert_true(printed - shift != last_printed - last_shift);
    last_shift = shift;
  }
  assert_true(moved_up > 30 && shared > 30);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(both_sides_of_kappa_hold_against_the_linear_program),
      cmocka_unit_test(distances_near_the_limit_still_have_walks),
      cmocka_unit_test(the_products_are_linear_and_transposes_of_each_other),
      cmocka_unit_test(a_vertex_reaches_about_as_many_points_a_level_as_there_are_grids),
      cmocka_unit_test(threads_change_no_bit_of_the_products),
      cmocka_unit_test(slip_the_figure_has_optimum_nine),
      cmocka_unit_test(slip_the_grid_must_shift_back),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
