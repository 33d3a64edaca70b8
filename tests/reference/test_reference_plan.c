/* Euclidean instances: the bounds hold the best matching of a few unit masses, found by trial. */
#include "spec/numbers/int128.h"
#include "spec/numbers/random.h"
#include "tests/support/reference_cases.h"

#include <math.h>

enum { PAIRS = 4, ENDS = 2 * PAIRS, MOST_VERTICES = 64, CASES = 20 };

/* Ends 0 to PAIRS - 1 send a unit each, and the others receive one. */
typedef struct matching {
  int32_t vertex[ENDS];
  double at[ENDS][AXES];
} matching;

static double cheapest(const matching *ends, double price, int sender, unsigned taken) {
  double best = sender == PAIRS ? 0 : INFINITY;
  for (int receiver = PAIRS; receiver < ENDS && sender < PAIRS; receiver++) {
    const double *from = ends->at[sender];
    const double *to = ends->at[receiver];
    double length = hypot(hypot(from[0] - to[0], from[1] - to[1]), from[2] - to[2]);
    if (!(taken >> receiver & 1)) {
      best = fmin(best, (price > 0 ? fmin(length, 2 * price) : length) +
                            cheapest(ends, price, sender + 1, taken | 1U << receiver));
    }
  }
  return best;
}

static void check_bounds(space where, const matching *ends, double gap) {
  graph *g = graph_new(where.places + (where.price_high > 0), 0);
  assert_non_null(g);
  g->space = &where;
  int64_t amount[MOST_VERTICES] = {0};
  for (int i = 0; i < ENDS; i++) {
    amount[ends->vertex[i]] += i < PAIRS ? -1 : 1;
  }
  answer *result = NULL;
  psssp_error error;
  demands b = {.n = g->n, .amount = amount};
  assert_ok(solve_flow(&reference_engine, g, &b, NULL, &result, &error), &error);
  double optimum = cheapest(ends, (double)where.price_high, 0, 0);
  double lower = (double)total_value(result->flow.lower);
  double upper = (double)total_value(result->flow.upper);
  assert_true(lower <= optimum + 1e-3 && optimum - 1e-3 <= upper && upper <= (1 + gap) * lower);
  psssp_answer_free(result);
  g->space = NULL;
  psssp_graph_free(g);
}

static void points_are_matched(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < CASES; seed++) {
    matching ends;
    int32_t coordinate[ENDS * AXES];
    for (int32_t i = 0; i < ENDS * AXES; i++) {
      coordinate[i] = (int32_t)random_below(seed, 0, (uint64_t)i, 1000000000);
      ends.vertex[i / AXES] = i / AXES;
      ends.at[i / AXES][i % AXES] = coordinate[i];
    }
    space where = {.places = ENDS, .dimensions = AXES, .coordinate = coordinate, .slack = 2};
    where.twin = ends.vertex;
    where.price_low = where.price_high = seed % 2 == 0 ? 0 : 250000000;
    check_bounds(where, &ends, 1e-7);
  }
}

static void cells_are_matched(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < CASES; seed++) {
    int32_t layers = 1 + (int32_t)(seed % 3);
    lattice_shape cells = {
        {layers, 4, 5}, {3000000, 1000000, 2000000}, {3000000, 1000000, 2000000}};
    space where = {.places = layers * 4 * 5, .dimensions = AXES, .cells = cells};
    matching ends;
    for (int i = 0; i < ENDS; i++) {
      int32_t v = (int32_t)random_below(seed, 0, (uint64_t)i, (uint64_t)where.places);
      const int32_t index[] = {v / 20, v / 5 % 4, v % 5};
      ends.vertex[i] = v;
      for (int a = 0; a < AXES; a++) {
        ends.at[i][a] = (double)(index[a] * cells.low[a]);
      }
    }
    where.price_low = where.price_high = seed % 2 == 0 ? 0 : 1500000;
    check_bounds(where, &ends, 0.003);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(points_are_matched),
      cmocka_unit_test(cells_are_matched),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
