#include "fast/flow/grid/polish/ladder.h"

#include "fast/parallel/blocks.h"
#include "spec/base/team.h"

#include <math.h>
#include <omp.h>
#include <string.h>

enum { COARSEST_SIDE = 6, TAPS = 4, LINE_MARGIN = 16 };

static int64_t cell_count(const rung *grid) { return line_count(grid->size) * grid->size[COLUMN]; }

static int rung_threads(const rung *grid, const context *run) {
  return threads_for(run, cell_count(grid) / 2);
}

static int64_t line_pitch(const ladder *rungs) {
  return (int64_t)rungs->rung[0].size[COLUMN] + 2 * (int64_t)LINE_MARGIN;
}

static float *own_line(const ladder *rungs) {
  return rungs->lines + omp_get_thread_num() * line_pitch(rungs) + LINE_MARGIN;
}

static float *line_at(const rung *grid, int64_t layer, int64_t row) {
  return grid->value + (layer * grid->size[ROW] + row) * grid->size[COLUMN];
}

ladder ladder_build(rung lattice, pool *arrays, const context *run) {
  ladder rungs = {.rung = {lattice}, .count = 1};
  for (rung grid = lattice; grid.size[LAYER] > COARSEST_SIDE || grid.size[ROW] > COARSEST_SIDE ||
                            grid.size[COLUMN] > COARSEST_SIDE;) {
    for (int axis = 0; axis < AXES; axis++) {
      grid.size[axis] = (grid.size[axis] + 1) / 2;
    }
    grid.value = pool_array(arrays, cell_count(&grid), sizeof *grid.value);
    grid.inverse = pool_array(arrays, cell_count(&grid), sizeof *grid.inverse);
    rungs.rung[rungs.count++] = grid;
  }
  rungs.lines = pool_array(arrays, run->threads * line_pitch(&rungs), sizeof *rungs.lines);
  return rungs;
}

static int64_t clamped(int64_t at, int64_t size) { return at < 0 ? 0 : lesser(at, size - 1); }

/* A coarse cell j takes from the fine cells 2j - 1 to 2j + 2 on each axis, with these weights. */
typedef struct filter {
  float tap[TAPS];
} filter;

static const filter interpolating = {{0.25F, 0.75F, 0.75F, 0.25F}};
static const filter summing = {{0, 1, 1, 0}};

/* Beyond the ends stands a copy of the last cell, or nothing if that cell has no partner. */
static float tap_weight(const filter *taps, int64_t coarse, int tap, int64_t size) {
  return size == 1                                       ? (float)(tap == 1)
         : 2 * coarse - 1 + tap >= size && size % 2 == 1 ? 0
                                                         : taps->tap[tap];
}

static void restrict_line(const rung *fine, const rung *coarse, const filter *taps, int64_t line,
                          float *restrict sum) {
  int64_t layer = line / coarse->size[ROW];
  int64_t row = line % coarse->size[ROW];
  int64_t columns = fine->size[COLUMN];
  memset(sum, 0, (size_t)(columns + 2) * sizeof *sum);
  for (int i = 0; i < TAPS; i++) {
    float weight = tap_weight(taps, layer, i, fine->size[LAYER]);
    const float *from[TAPS];
    float share[TAPS];
    for (int j = 0; j < TAPS; j++) {
      from[j] = line_at(fine, clamped(2 * layer - 1 + i, fine->size[LAYER]),
                        clamped(2 * row - 1 + j, fine->size[ROW]));
      share[j] = weight * tap_weight(taps, row, j, fine->size[ROW]);
    }
    for (int64_t c = 0, end = weight > 0 ? columns : 0; c < end; c++) {
      sum[c] += (share[0] * from[0][c] + share[1] * from[1][c]) +
                (share[2] * from[2][c] + share[3] * from[3][c]);
    }
  }
  sum[-1] = sum[0];
  sum[columns] = columns % 2 == 0 ? sum[columns - 1] : 0;
  float *to = coarse->value + line * coarse->size[COLUMN];
  float outer = taps->tap[0];
  float inner = taps->tap[1];
  for (int64_t c = 0; c < coarse->size[COLUMN]; c++) {
    to[c] = inner * (sum[2 * c] + sum[2 * c + 1]) + outer * (sum[2 * c - 1] + sum[2 * c + 2]);
  }
}

static void descend(const ladder *rungs, const filter *taps, const context *run) {
  for (const rung *fine = rungs->rung; fine + 1 < rungs->rung + rungs->count; fine++) {
#pragma omp parallel for num_threads(team_size(rung_threads(fine, run)))
    for (int64_t line = 0; line < line_count(fine[1].size); line++) {
      restrict_line(fine, fine + 1, taps, line, own_line(rungs));
    }
  }
}

/* A coarse cell's function reaches into its neighbours, and is steep there. */
static float stiffness_around(const rung *grid, const int64_t at[AXES]) {
  static const float weight[] = {0.25F, 0.5F, 0.25F};
  float sum = 0;
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < 3; j++) {
      const float *line = line_at(grid, clamped(at[LAYER] + i - 1, grid->size[LAYER]),
                                  clamped(at[ROW] + j - 1, grid->size[ROW]));
      for (int k = 0; k < 3; k++) {
        sum += weight[i] * weight[j] * weight[k] *
               line[clamped(at[COLUMN] + k - 1, grid->size[COLUMN])];
      }
    }
  }
  return sum;
}

void ladder_weigh(const ladder *rungs, float share, const context *run) {
  descend(rungs, &summing, run);
  for (int height = 1; height < rungs->count; height++) {
    const rung *grid = &rungs->rung[height];
    float scale = ldexpf(share, 2 * height);
#pragma omp parallel for num_threads(team_size(rung_threads(grid, run)))
    for (int64_t line = 0; line < line_count(grid->size); line++) {
      for (int64_t at[AXES] = {line / grid->size[ROW], line % grid->size[ROW], 0};
           at[COLUMN] < grid->size[COLUMN]; at[COLUMN]++) {
        grid->inverse[line * grid->size[COLUMN] + at[COLUMN]] = scale / stiffness_around(grid, at);
      }
    }
  }
}

/* The farther of the two coarse cells that a fine one lies between. */
static int64_t farther(int64_t fine, int64_t size) {
  return clamped(fine / 2 + fine % 2 * 2 - 1, size);
}

static void add_interpolated(const rung *coarse, int64_t layer, int64_t row, float *restrict mixed,
                             float *restrict to, int64_t columns) {
  int64_t far_layer = farther(layer, coarse->size[LAYER]);
  int64_t far_row = farther(row, coarse->size[ROW]);
  const float *near = line_at(coarse, layer / 2, row / 2);
  const float *beside = line_at(coarse, layer / 2, far_row);
  const float *behind = line_at(coarse, far_layer, row / 2);
  const float *far = line_at(coarse, far_layer, far_row);
  int64_t width = coarse->size[COLUMN];
  for (int64_t c = 0; c < width; c++) {
    mixed[c] = (9 * near[c] + 3 * (beside[c] + behind[c]) + far[c]) / 64;
  }
  mixed[-1] = mixed[0];
  mixed[width] = mixed[width - 1];
  for (int64_t c = 0; c < columns / 2; c++) {
    to[2 * c] += 3 * mixed[c] + mixed[c - 1];
    to[2 * c + 1] += 3 * mixed[c] + mixed[c + 1];
  }
  if (columns % 2 == 1) {
    to[columns - 1] += 3 * mixed[width - 1] + mixed[width - 2];
  }
}

void ladder_lift(const ladder *rungs, int height, int64_t line) {
  const rung *grid = &rungs->rung[height];
  int64_t columns = grid->size[COLUMN];
  float *value = grid->value + line * columns;
  const float *inverse = grid->inverse + line * columns;
#pragma omp simd
  for (int64_t c = 0; c < columns; c++) {
    value[c] *= inverse[c];
  }
  if (height + 1 < rungs->count) {
    add_interpolated(grid + 1, line / grid->size[ROW], line % grid->size[ROW], own_line(rungs),
                     value, columns);
  }
}

void ladder_solve_coarse(const ladder *rungs, const context *run) {
  descend(rungs, &interpolating, run);
  for (int height = rungs->count - 1; height > 0; height--) {
#pragma omp parallel for num_threads(team_size(rung_threads(&rungs->rung[height], run)))
    for (int64_t line = 0; line < line_count(rungs->rung[height].size); line++) {
      ladder_lift(rungs, height, line);
    }
  }
}

/* What a block lacks or has too much of moves about half the block's side. */
double ladder_delivery_cost(const ladder *rungs, const context *run) {
  descend(rungs, &summing, run);
  double cost = 0;
  for (int height = 0; height < rungs->count; height++) {
    const rung *grid = &rungs->rung[height];
    double sum = 0;
    for (int64_t i = 0, cells = cell_count(grid); i < cells; i++) {
      sum += fabsf(grid->value[i]);
    }
    cost += ldexp(sum, height - 1);
  }
  return cost;
}
