/* The pieces of polishing, and the cancelling of eddies. */
#include "fast/flow/grid/polish/chords.h"
#include "fast/flow/grid/polish/polish.h"
#include "fast/flow/grid/pyramid/pyramid.h"
#include "fast/transport/eddies.h"
#include "spec/answer/fan.h"
#include "spec/numbers/random.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const web_rule some_rule = {0.5F, 0.01F, 0.2F, 20, 0.3F, 0.1F};

/* On noise, from the pyramid's pair, with the steps of a fan. */
static web woven(grid_shape shape, const context *run) {
  int64_t cells = line_count(shape.size) * shape.size[COLUMN];
  pool arrays = {0};
  int64_t *demand = pool_zeroed(&arrays, cells, sizeof *demand);
  exact_flow flow = {shape, demand, true, pool_zeroed(&arrays, AXES * cells, sizeof(int64_t))};
  assert_false(arrays.failed);
  for (int64_t v = 0; v < cells; v++) {
    demand[v] += 1000000;
    demand[(int64_t)(random_unit(1, 0, (uint64_t)v) * (double)cells)] -= 1000000;
  }
  lattice_shape lattice;
  memcpy(lattice.size, shape.size, sizeof lattice.size);
  memcpy(lattice.low, shape.weight, sizeof lattice.low);
  fan directions;
  pyramid grids;
  web w;
  assert_true(fan_build(&lattice, 0.01, &directions) && pyramid_build(shape, true, &grids));
  pyramid_solve(&grids, 2, &flow, &(int64_t){0}, run);
  assert_true(web_build(&w, shape, &directions, &grids.level[0], demand, run));
  pyramid_free(&grids);
  fan_free(&directions);
  pool_release(&arrays);
  return w;
}

static const grid_shape shapes[] = {{{1, 37, 42}, {1000, 1000, 1500}},
                                    {{16, 17, 19}, {2000, 1000, 1000}}};

static web stepped(grid_shape shape, vector_level vectors) {
  context run = {.threads = 1};
  web w = woven(shape, &run);
  w.vectors = vectors;
  web_measure(&w, &run);
  assert_true(chords_choose(&w, some_rule, &run));
  web_reweight(&w, some_rule, &run);
  for (int32_t j = 0; j < 4; j++) {
    web_step(&w, blend_at(j, 4), &run);
  }
  return w;
}

static void vector_levels_agree(void **state) {
  (void)state;
  for (int i = 0; i < 2; i++) {
    web baseline = stepped(shapes[i], VECTORS_BASELINE);
    for (vector_level level = VECTORS_AVX2; level <= vectors_supported(); level++) {
      web w = stepped(shapes[i], level);
      assert_memory_equal(baseline.potential, w.potential, (size_t)w.cells * sizeof(float));
      pool_release(&w.arrays);
    }
    pool_release(&baseline.arrays);
  }
}

static void no_edge_wraps_round_a_side(void **state) {
  (void)state;
  for (int i = 0; i < 2; i++) {
    web w = stepped(shapes[i], vectors_supported());
    assert_true(w.strands > w.straight && w.straight > w.axes);
    for (const strand *edges = w.strand; edges < w.strand + w.strands; edges++) {
      for (int32_t v = 0; v < w.cells; v++) {
        double square = 0;
        for (int32_t axis = COLUMN, a = v, b = far_end(edges, v); axis >= 0; axis--) {
          double apart = (a % w.size[axis] - b % w.size[axis]) * (double)shapes[i].weight[axis];
          square += apart * apart;
          a /= w.size[axis];
          b /= w.size[axis];
        }
        double weight = edges->weight[edges->reach == NULL ? 0 : v];
        assert_true(edges->step[v] == 0 ? edges->flow[v] == 0
                                        : fabs(1000 * weight / sqrt(square) - 1) < 0.012);
      }
    }
    pool_release(&w.arrays);
  }
}

/* M's column for one cell. */
static float *response(const web *w, int32_t cell) {
  memset(w->residual, 0, (size_t)w->cells * sizeof *w->residual);
  w->residual[cell] = 1;
  ladder_solve_coarse(&w->rungs, &(context){.threads = 1});
  for (int64_t line = 0; line < line_count(w->size); line++) {
    ladder_lift(&w->rungs, 0, line);
  }
  return w->residual;
}

static void the_ladder_is_symmetric(void **state) {
  (void)state;
  for (int i = 0; i < 2; i++) {
    web w = stepped(shapes[i], vectors_supported());
    const int32_t pairs[][2] = {{0, 3}, {w.cells - 1, w.cells - 2 - w.size[COLUMN]}, {500, 503}};
    for (int k = 0; k < 3; k++) {
      float one_way = response(&w, pairs[k][0])[pairs[k][1]];
      assert_true(one_way > 0);
      assert_true(fabsf(response(&w, pairs[k][1])[pairs[k][0]] / one_way - 1) < 1e-4F);
    }
    pool_release(&w.arrays);
  }
}

static psssp_status note_finite(void *state, const web *w, double *gap) {
  for (int32_t v = 0; v < w->cells; v++) {
    assert_true(isfinite(w->potential[v]) && isfinite(w->strand[0].flow[v]));
  }
  ++*(int *)state;
  *gap = 1;
  return PSSSP_OK;
}

static void epochs_that_diverge_are_taken_back(void **state) {
  (void)state;
  context run = {.threads = 1};
  web w = woven(shapes[0], &run);
  for (int s = 0; s < w.strands; s++) {
    w.strand[s].cells_a_length /= 1000;
  }
  int certified = 0;
  int64_t iterations = 0;
  polisher goal = {&certified, note_finite, INFINITY, 0.01, &iterations};
  assert_int_equal(polish(&w, goal, &run), PSSSP_STOPPED);
  assert_int_equal(certified, 1);
  assert_in_range(iterations, 2, 100);
  pool_release(&w.arrays);
}

/* Square rings that run opposite ways, and one unit that crosses them along a row. */
static void eddies_go_and_the_rest_stays(void **state) {
  (void)state;
  enum { SIDE = 9 };
  int64_t amount[SIDE][SIDE][2] = {0};
  for (int near = 0, far = SIDE - 1; near < far; near++, far--) {
    int64_t clockwise = near % 2 == 0 ? 5 : -7;
    for (int i = near; i < far; i++) {
      amount[near][i][0] = amount[i][far][1] = clockwise;
      amount[far][i][0] = amount[i][near][1] = -clockwise;
    }
  }
  for (int c = 0; c + 1 < SIDE; c++) {
    amount[SIDE / 2][c][0] = 1;
  }
  assert_true(eddies_cancel(&(exact_flow){{.size = {1, SIDE, SIDE}}, .amount = &amount[0][0][0]}));
  int64_t across = 0;
  for (int r = 0; r < SIDE; r++) {
    across += llabs(amount[r][SIDE / 2][0]);
  }
  assert_int_equal(across, 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(vector_levels_agree),
      cmocka_unit_test(no_edge_wraps_round_a_side),
      cmocka_unit_test(the_ladder_is_symmetric),
      cmocka_unit_test(epochs_that_diverge_are_taken_back),
      cmocka_unit_test(eddies_go_and_the_rest_stays),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
