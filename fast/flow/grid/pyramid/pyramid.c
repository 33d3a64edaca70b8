#include "fast/flow/grid/pyramid/pyramid.h"

#include "fast/flow/grid/pyramid/relax.h"
#include "fast/flow/grid/pyramid/transfer.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <math.h>
#include <omp.h>

enum {
  COARSEST_SIDE = 8, /* or up to twice that */
  DEEPEST = 4        /* each coarser level takes more steps, down to this one */
};

static int64_t shortest_side(const int32_t size[AXES]) {
  return lesser(size[first_axis(size)], lesser(size[ROW], size[COLUMN]));
}

/* The second longest side, so that a thin volume is halved as an image would be. */
static int64_t breadth(const int32_t size[AXES]) {
  int32_t shorter = size[ROW] < size[COLUMN] ? size[ROW] : size[COLUMN];
  int32_t longer = size[ROW] < size[COLUMN] ? size[COLUMN] : size[ROW];
  return size[LAYER] < shorter ? shorter : lesser(size[LAYER], longer);
}

/* Each side keeps two cells. */
static bool halves_again(const int32_t size[AXES], int halvings) {
  return breadth(size) >> halvings >= 2 * (int64_t)COARSEST_SIDE &&
         (shortest_side(size) - 1) >> halvings >= 2;
}

bool pyramid_suits(const int32_t size[AXES]) {
  return halves_again(size, first_axis(size) != LAYER);
}

static grid_shape shape_of_level(grid_shape whole, int halvings, int level) {
  for (int axis = first_axis(whole.size); axis < AXES; axis++) {
    whole.size[axis] = (((whole.size[axis] - 1) >> halvings) + 1) << (halvings - level);
  }
  return whole;
}

bool pyramid_build(grid_shape shape, bool euclidean, pyramid *grids) {
  int halvings = 0;
  while (halves_again(shape.size, halvings)) {
    halvings++;
  }
  int64_t floats = 0;
  for (int i = 0; i <= halvings; i++) {
    floats += level_size(shape_of_level(shape, halvings, i).size);
  }
  *grids = (pyramid){.count = halvings + 1,
                     .cells = memory_array(floats, sizeof *grids->cells),
                     .sums = memory_array(line_count(shape.size), sizeof *grids->sums)};
  float *next = grids->cells;
  for (int i = 0; next != NULL && i <= halvings; i++) {
    grids->level[i] = level_at(next, shape_of_level(shape, halvings, i), euclidean);
    next += level_size(grids->level[i].size);
  }
  return grids->cells != NULL && grids->sums != NULL;
}

void pyramid_free(pyramid *grids) {
  memory_free(grids->cells);
  memory_free(grids->sums);
  *grids = (pyramid){0};
}

void pyramid_load(pyramid *grids, const exact_flow *flow, const context *run) {
  const int32_t *size = flow->shape.size;
  grid_level *finest = &grids->level[0];
#pragma omp parallel num_threads(team_size(level_threads(finest, run)))
  {
    for (int i = grids->count - 1; i >= 0; i--) {
      level_clear(&grids->level[i], omp_get_thread_num(), omp_get_num_threads(), run);
    }
#pragma omp barrier
#pragma omp for schedule(static)
    for (int64_t line = 0; line < line_count(size); line++) {
      const int64_t *demand = flow->demand + line * size[COLUMN];
      float *real = finest->demand + level_cell(finest, line / size[ROW], line % size[ROW]);
      int64_t sum = 0;
      for (int64_t c = 0; c < size[COLUMN]; c++) {
        real[c] = (float)demand[c];
        sum += demand[c];
      }
      grids->sums[line].demand = sum;
    }
  }
}

static void restrict_demands(pyramid *grids, const context *run) {
  for (int i = 1; i < grids->count; i++) {
    level_restrict(&grids->level[i - 1], &grids->level[i], run);
  }
}

/* Returns the iterations, each counted for its share of the finest level's cells. */
static double refine(pyramid *grids, int32_t steps, const context *run) {
  grid_level *level = grids->level;
  double iterations = 0;
  restrict_demands(grids, run);
  level_comb(&level[grids->count - 1], level[grids->count - 1].flow);
  for (int i = grids->count - 1; i >= 0; i--) {
    if (i + 1 < grids->count) {
      level_prolong_flow(&level[i + 1], level[i + 1].flow, &level[i], level[i].flow, run);
      level_prolong_potential(&level[i + 1], &level[i], run);
    }
    /* The cheaper a level, the more epochs and the longer, since all finer ones build on it. */
    int depth = i < DEEPEST && i + 1 < grids->count ? i : DEEPEST;
    int32_t length = steps + steps * depth / 2;
    for (int epoch = 0; epoch <= depth * (depth + 1); epoch++) {
      level_relax(&level[i], length, vectors_supported(), run);
      iterations += ldexp(length, (first_axis(level->size) - AXES) * i);
    }
  }
  return iterations;
}

/* Leaves in the finest level's spare flow one that delivers what its flow does not. */
static void route_residual(pyramid *grids, const context *run) {
  grid_level *level = grids->level;
  level_take_residual(&level[0], run);
  restrict_demands(grids, run);
  level_comb(&level[grids->count - 1], level[grids->count - 1].spare);
  for (int i = grids->count - 2; i >= 0; i--) {
    level_prolong_flow(&level[i + 1], level[i + 1].spare, &level[i], level[i].spare, run);
  }
}

double pyramid_settle(pyramid *grids, const exact_flow *flow, const context *run) {
  route_residual(grids, run);
  return settle_flow(flow, &grids->level[0], grids->sums, run);
}

double pyramid_solve(pyramid *grids, int32_t steps, const exact_flow *flow, int64_t *iterations,
                     const context *run) {
  pyramid_load(grids, flow, run);
  *iterations += (int64_t)ceil(refine(grids, steps, run));
  return pyramid_settle(grids, flow, run);
}
