/* The coarse-to-fine method, with no other solver behind it. */
#include "api/solve.h"
#include "fast/flow/grid/grid.h"
#include "fast/flow/grid/pyramid/relax.h"
#include "spec/base/memory.h"
#include "spec/numbers/random.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <math.h>

static psssp_status grid_alone(const flow_instance *instance, double eps, flow_pair *pair,
                               context *run) {
  grid_shape shape;
  assert_true(grid_recognise(instance->g, &shape, &(context){.threads = 2}));
  return grid_solve(instance, shape, eps, pair, run);
}

static psssp_status flow_by_grid(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(grid_alone, g, b, result, run);
}

static const engine grid_engine = {.name = "grid", .flow = flow_by_grid};

/* A hill at this share of each side, or noise if the share is 0. */
static psssp_image *picture(grid_shape shape, double share, uint64_t seed) {
  double *mass = memory_array((int64_t)shape.size[ROW] * shape.size[COLUMN], sizeof *mass);
  assert_non_null(mass);
  for (int32_t r = 0, v = 0; r < shape.size[ROW]; r++) {
    for (int32_t c = 0; c < shape.size[COLUMN]; c++, v++) {
      double off = hypot((double)r / shape.size[ROW] - share,
                         (double)c / shape.size[COLUMN] - share * share);
      mass[v] =
          round(1000 * (share == 0 ? random_unit(seed, 0, (uint64_t)v) : exp(-9 * off * off)));
    }
  }
  psssp_image *image = NULL;
  psssp_error error;
  assert_ok(psssp_image_from_array(shape.size[ROW], shape.size[COLUMN], mass, &image, &error),
            &error);
  memory_free(mass);
  return image;
}

static answer *moved(const engine *solver, grid_shape shape, bool noise, double eps,
                     int32_t threads, psssp_status expected) {
  psssp_image *from = picture(shape, noise ? 0 : 0.3, 1);
  psssp_image *to = picture(shape, noise ? 0 : 0.9, 2);
  psssp_read_options reading;
  psssp_read_options_init(&reading, sizeof reading);
  reading.normalize = 1;
  graph *g = NULL;
  demands *b = NULL;
  psssp_error error;
  assert_ok(psssp_image_instance(from, to, &reading, &g, &b, &error), &error);
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = eps;
  options.threads = threads;
  answer *result = NULL;
  assert_int_equal(solve_flow(solver, g, b, &options, &result, &error), expected);
  assert_non_null(result);
  psssp_demands_free(b);
  psssp_graph_free(g);
  psssp_image_free(from);
  psssp_image_free(to);
  return result;
}

static void hills_are_moved_on_grids_of_any_shape(void **state) {
  (void)state;
  static const grid_shape shapes[] = {{.size = {1, 32, 32}},
                                      {.size = {1, 33, 47}},
                                      {.size = {1, 64, 64}},
                                      {.size = {1, 97, 41}},
                                      {.size = {1, 35, 130}}};
  for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
    answer *result = moved(&grid_engine, shapes[i], false, 0.01, 1, PSSSP_OK);
    assert_in_range(result->iterations, 1, 250);
    psssp_answer_free(result);
  }
}

static void noise_is_polished(void **state) {
  (void)state;
  static const grid_shape shapes[] = {{.size = {1, 70, 75}}, {.size = {1, 33, 128}}};
  for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
    answer *result = moved(&grid_engine, shapes[i], true, 0.01, 1, PSSSP_OK);
    assert_in_range(result->iterations, 50, 250);
    psssp_answer_free(result);
  }
}

static void a_gap_beyond_floats_is_given_up(void **state) {
  (void)state;
  answer *rough =
      moved(&grid_engine, (grid_shape){.size = {1, 32, 33}}, true, 1e-9, 1, PSSSP_STOPPED);
  assert_true(psssp_answer_figure(rough, PSSSP_GAP) < 0.001);
  psssp_answer_free(rough);
}

static void threads_do_not_change_the_pair(void **state) {
  (void)state;
  for (int noise = 0; noise < 2; noise++) {
    grid_shape shape = {.size = {1, noise ? 120 : 250, 301}};
    answer *one = moved(&grid_engine, shape, noise, 0.03, 1, PSSSP_OK);
    answer *three = moved(&grid_engine, shape, noise, 0.03, 3, PSSSP_OK);
    assert_memory_equal(one->flow.flow, three->flow.flow, (size_t)one->m * sizeof(int64_t));
    assert_memory_equal(one->flow.potential, three->flow.potential,
                        (size_t)one->n * sizeof(int64_t));
    psssp_answer_free(one);
    psssp_answer_free(three);
  }
}

static void only_true_grids_are_recognised(void **state) {
  (void)state;
  grid_shape shape;
  graph *g = generated_graph("grid", 1600, 1);
  assert_true(grid_recognise(g, &shape, &(context){.threads = 2}));
  assert_int_equal(shape.size[ROW], 40);
  g->low[700]++;
  assert_false(grid_recognise(g, &shape, &(context){.threads = 2}));
  g->low[700]--;
  /* The edge down from the end of the first row now wraps round to the start of the second. */
  g->head[graph_find_edge(g, 39, 79)] = 40;
  assert_false(grid_recognise(g, &shape, &(context){.threads = 2}));
  psssp_graph_free(g);
}

static float *relaxed(grid_shape shape, bool euclidean, vector_level vectors) {
  float *cells = memory_zeroed(level_size(shape.size), sizeof *cells);
  assert_non_null(cells);
  grid_level level = level_at(cells, shape, euclidean);
  int64_t sender = level_cell(&level, shape.size[LAYER] - 1, 8) + 30;
  level.demand[1] = 7;
  level.demand[sender] = -7;
  level_comb(&level, level.flow);
  context run = {.threads = 1};
  level_relax(&level, 40, vectors, &run);
  assert_true(level.potential[1] > level.potential[sender]);
  return cells;
}

static void vector_levels_agree(void **state) {
  (void)state;
  for (int kind = 0; kind < 4; kind++) {
    grid_shape shape = {{kind < 2 ? 1 : 3, 10, 38}, {2, 3, 2}};
    float *baseline = relaxed(shape, kind % 2, VECTORS_BASELINE);
    for (vector_level level = VECTORS_AVX2; level <= vectors_supported(); level++) {
      float *cells = relaxed(shape, kind % 2, level);
      assert_memory_equal(baseline, cells, (size_t)level_size(shape.size) * sizeof *cells);
      memory_free(cells);
    }
    memory_free(baseline);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(hills_are_moved_on_grids_of_any_shape),
      cmocka_unit_test(noise_is_polished),
      cmocka_unit_test(a_gap_beyond_floats_is_given_up),
      cmocka_unit_test(threads_do_not_change_the_pair),
      cmocka_unit_test(only_true_grids_are_recognised),
      cmocka_unit_test(vector_levels_agree),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
