#include "fast/flow/grid/level.h"

#include "spec/base/team.h"

#include <string.h>

enum { LEVEL_ARRAYS = 9 };

int64_t level_size(int32_t rows, int32_t columns) {
  return LEVEL_ARRAYS * ((int64_t)rows + 2) * ((int64_t)columns + 2);
}

grid_level level_at(float *cells, int32_t rows, int32_t columns) {
  int64_t stride = (int64_t)columns + 2;
  int64_t size = level_size(rows, columns) / LEVEL_ARRAYS;
  float *first = cells + stride + 1;
  return (grid_level){.rows = rows,
                      .columns = columns,
                      .stride = stride,
                      .demand = first,
                      .potential = first + size,
                      .flow = {first + 2 * size, first + 3 * size},
                      .spare = {first + 4 * size, first + 5 * size},
                      .potential_anchor = first + 6 * size,
                      .anchor = {first + 7 * size, first + 8 * size}};
}

void level_clear(const grid_level *level, int me, int team, const context *run) {
  team = team < level_threads(level, run) ? team : level_threads(level, run);
  int64_t rows = (int64_t)level->rows + 2;
  int64_t first = rows * me / team;
  int64_t end = rows * (me + 1) / team;
  float *cells = level->demand - level->stride - 1;
  /* Threads start on different arrays, so that they do not wait for the same new page. */
  for (int i = 0; me < team && i < LEVEL_ARRAYS; i++) {
    int array = (i + me * LEVEL_ARRAYS / team) % LEVEL_ARRAYS;
    memset(cells + (array * rows + first) * level->stride, 0,
           (size_t)((end - first) * level->stride) * sizeof *cells);
  }
}

void level_restrict(const grid_level *fine, grid_level *coarse, const context *run) {
#pragma omp parallel for num_threads(team_size(level_threads(fine, run)))
  for (int64_t r = 0; r < coarse->rows; r++) {
    const float *upper = fine->demand + 2 * r * fine->stride;
    const float *lower = upper + fine->stride;
    float *sum = coarse->demand + r * coarse->stride;
    for (int64_t c = 0; c < coarse->columns; c++) {
      sum[c] = (upper[2 * c] + upper[2 * c + 1]) + (lower[2 * c] + lower[2 * c + 1]);
    }
  }
}

/* How the flow over a block's side divides between its two cells: by the slope along the side. */
static float tilt(const float *side, int64_t before, int64_t after) {
  return (side[after] - side[before]) / 16;
}

static void split_sides(const grid_level *coarse, grid_flow from, const grid_level *fine,
                        grid_flow to, int64_t r) {
  int64_t above = r > 0 ? -coarse->stride : 0;
  int64_t below = r + 1 < coarse->rows ? coarse->stride : 0;
  for (int64_t c = 0; c < coarse->columns; c++) {
    const float *across = from.across + r * coarse->stride + c;
    const float *down = from.down + r * coarse->stride + c;
    int64_t corner = (2 * r + 1) * fine->stride + 2 * c + 1;
    float lean = tilt(across, above, below);
    to.across[corner - fine->stride] = *across / 2 - lean;
    to.across[corner] = *across / 2 + lean;
    lean = tilt(down, c > 0 ? -1 : 0, c + 1 < coarse->columns ? 1 : 0);
    to.down[corner - 1] = *down / 2 - lean;
    to.down[corner] = *down / 2 + lean;
  }
}

/* Gives the four edges inside each block the least flow, in squares, that meets its demands. */
static void fill_blocks(const grid_level *fine, grid_flow flow, int64_t r) {
  int64_t s = fine->stride;
  for (int64_t i = 2 * r * s; i < 2 * r * s + fine->columns; i += 2) {
    float north_west = fine->demand[i] - flow.across[i - 1] - flow.down[i - s];
    float north_east = fine->demand[i + 1] + flow.across[i + 1] - flow.down[i + 1 - s];
    float south_west = fine->demand[i + s] - flow.across[i + s - 1] + flow.down[i + s];
    float south_east = fine->demand[i + s + 1] + flow.across[i + s + 1] + flow.down[i + s + 1];
    flow.across[i] = (3 * (north_east - north_west) + (south_east - south_west)) / 8;
    flow.across[i + s] = (3 * (south_east - south_west) + (north_east - north_west)) / 8;
    flow.down[i] = (3 * (south_west - north_west) + (south_east - north_east)) / 8;
    flow.down[i + 1] = (3 * (south_east - north_east) + (south_west - north_west)) / 8;
  }
}

void level_prolong_flow(const grid_level *coarse, grid_flow coarse_flow, const grid_level *fine,
                        grid_flow flow, const context *run) {
#pragma omp parallel num_threads(team_size(level_threads(fine, run)))
  {
#pragma omp for
    for (int64_t r = 0; r < coarse->rows; r++) {
      split_sides(coarse, coarse_flow, fine, flow, r);
    }
#pragma omp for
    for (int64_t r = 0; r < coarse->rows; r++) {
      fill_blocks(fine, flow, r);
    }
  }
}

static void extrapolate_border(grid_level *level) {
  int64_t s = level->stride;
  for (int64_t r = 0; r < level->rows; r++) {
    float *first = level->potential + r * s;
    float *last = first + level->columns - 1;
    first[-1] = 2 * first[0] - first[1];
    last[1] = 2 * last[0] - last[-1];
  }
  for (int64_t c = -1; c <= level->columns; c++) {
    float *first = level->potential + c;
    float *last = first + (level->rows - 1) * s;
    first[-s] = 2 * first[0] - first[s];
    last[s] = 2 * last[0] - last[-s];
  }
}

void level_prolong_potential(grid_level *coarse, grid_level *fine, const context *run) {
  extrapolate_border(coarse);
#pragma omp parallel for num_threads(team_size(level_threads(fine, run)))
  for (int64_t r = 0; r < fine->rows; r++) {
    const float *near = coarse->potential + r / 2 * coarse->stride;
    const float *far = near + (r % 2 == 0 ? -coarse->stride : coarse->stride);
    float *row = fine->potential + r * fine->stride;
    for (int64_t c = 0; c < coarse->columns; c++) {
      float middle = 3 * (3 * near[c] + far[c]);
      row[2 * c] = (middle + (3 * near[c - 1] + far[c - 1])) / 8;
      row[2 * c + 1] = (middle + (3 * near[c + 1] + far[c + 1])) / 8;
    }
  }
}

void level_comb(const grid_level *level, grid_flow flow) {
  float descending = 0;
  for (int64_t r = 0; r < level->rows; r++) {
    float carried = 0;
    for (int64_t c = 0, i = r * level->stride; c < level->columns; c++, i++) {
      bool last = c + 1 == level->columns;
      carried -= level->demand[i];
      descending += last ? carried : 0;
      flow.across[i] = last ? 0 : carried;
      flow.down[i] = last && r + 1 < level->rows ? descending : 0;
    }
  }
}
