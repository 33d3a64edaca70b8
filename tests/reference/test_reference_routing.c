/* The routing on shifted grids: both sides of kappa against the LP, and its sparsity. */
#include "reference/core/grids.h"
#include "spec/answer/columns.h"
#include "tests/support/reference_cases.h"

#include <math.h>

static answer *routing_of(const graph *g, int32_t grids, int32_t base) {
  psssp_paper_constants constants;
  psssp_paper_constants_init(&constants, sizeof constants);
  constants.grids = grids;
  constants.grid_base = base;
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.paper = &constants;
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_routing(&reference_engine, g, &options, &result, &error), &error);
  return result;
}

/* |Rb| in g's unit, by passing the demands themselves down the rows. */
static double routed_cost(const graph *g, const answer *result, const int64_t *amount) {
  const routing_answer *routing = &result->routing;
  double *mass = test_calloc((size_t)routing->rows, sizeof *mass);
  double cost = 0;
  for (int32_t x = 0; x < routing->rows; x++) {
    mass[x] += x < g->n ? (double)amount[x] : 0;
    cost += fabs(mass[x]) * (double)routing->weight[x];
    const int64_t *offset = routing->successor_offset + x;
    for (int64_t i = offset[0]; i < offset[1]; i++) {
      mass[routing->successor[i]] += mass[x] / (double)(offset[1] - offset[0]);
    }
  }
  test_free(mass);
  return cost * pow(10, result->length_exponent - g->exponent);
}

static void check_both_sides(const graph *g) {
  answer *result = routing_of(g, 0, 0);
  double kappa = psssp_answer_figure(result, PSSSP_KAPPA);
  assert_true(kappa <= 4 * pow(log2(g->n + 1), 2));
  for (int kind = 0; generate_demand_kind(kind) != NULL; kind++) {
    demands *b = generated_demands(g, generate_demand_kind(kind)->name, 5);
    double optimum = lp_optimum(g, b->amount);
    double cost = routed_cost(g, result, b->amount);
    assert_true(optimum <= cost * (1 + 1e-9) && cost <= kappa * optimum * (1 + 1e-9));
    psssp_demands_free(b);
  }
  psssp_answer_free(result);
}

static void both_sides_of_kappa_hold(void **state) {
  (void)state;
  for_each_family(36, check_both_sides);
}

/* Each level takes two of the mass's bits; two more levels are the vertices and their classes. */
static void a_vertex_touches_few_rows_a_level(void **state) {
  (void)state;
  graph *g = graph_of_family("weighted-grid", NULL, 400, 1);
  answer *result = routing_of(g, 4, 4);
  columns matrix;
  assert_int_equal(columns_expand(&result->routing, g->n, 1, &matrix, NULL), PSSSP_OK);
  int64_t levels = result->routing.mass_bits / 2 + 2;
  assert_true(matrix.offset[g->n] <= levels * 16 * g->n);
  columns_free(&matrix);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

static void the_base_grows_until_the_mass_fits(void **state) {
  (void)state;
  graph *g = graph_of_family("wide-weights", NULL, 16, 1);
  answer *result = routing_of(g, 16, 2);
  assert_in_range(result->routing.mass_bits, 30, 60);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

/* On a line, the grids together move every point by the same amount on average. */
static void a_level_keeps_mean_distances(void **state) {
  (void)state;
  enum { FAN = 4, LINKS = 2 * FAN };
  const site ends[] = {{.x = {5}, .mass = 1}, {.x = {14}, .mass = 1}};
  for (uint64_t seed = 0; seed < 10; seed++) {
    grid grids[FAN];
    for (uint32_t j = 0; j < FAN; j++) {
      ref_grid_draw(grids + j, j, FAN, 1, 1, seed);
    }
    site cells[LINKS];
    int32_t successor[LINKS];
    level step = {
        ends, grids, FAN, LINKS, cells, successor, (int32_t[LINKS]){0}, (int32_t[LINKS]){0}};
    assert_int_equal(ref_level_advance(step), LINKS);
    int64_t sum = 0;
    for (int32_t j = 0; j < FAN; j++) {
      sum += cells[successor[FAN + j]].x[0] - cells[successor[j]].x[0];
    }
    assert_int_equal(sum, 9 * FAN);
  }
}

static void an_infinite_bridge_is_out_of_range(void **state) {
  (void)state;
  graph *g = graph_as_listed(2, (listed_edge[]){{0, 1, LENGTH_LIMIT, LENGTH_INFINITE}}, 1);
  answer *result = NULL;
  assert_int_equal(solve_routing(&reference_engine, g, NULL, &result, NULL), PSSSP_OUT_OF_RANGE);
  psssp_graph_free(g);
}

static void the_whole_range_of_weights_is_served(void **state) {
  (void)state;
  const listed_edge edges[] = {{0, 1, 1, 0},
                               {0, 3, LENGTH_LIMIT, LENGTH_INFINITE},
                               {1, 2, LENGTH_LIMIT - 1, 0},
                               {2, 3, 0, 0}};
  graph *g = graph_as_listed(4, edges, 4);
  answer *result = routing_of(g, 0, 0);
  assert_true(isfinite(psssp_answer_figure(result, PSSSP_KAPPA)));
  psssp_answer_free(result);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(both_sides_of_kappa_hold),
      cmocka_unit_test(a_vertex_touches_few_rows_a_level),
      cmocka_unit_test(the_base_grows_until_the_mass_fits),
      cmocka_unit_test(a_level_keeps_mean_distances),
      cmocka_unit_test(an_infinite_bridge_is_out_of_range),
      cmocka_unit_test(the_whole_range_of_weights_is_served),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
