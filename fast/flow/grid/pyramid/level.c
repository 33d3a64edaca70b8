#include "fast/flow/grid/pyramid/level.h"

#include <string.h>

/* The demands, two potentials and three flows. */
static int array_count(const int32_t size[AXES]) { return 3 + 3 * (AXES - first_axis(size)); }

static int64_t array_size(const int32_t size[AXES]) {
  int64_t layers = first_axis(size) == LAYER ? (int64_t)size[LAYER] + 2 : 1;
  return layers * ((int64_t)size[ROW] + 2) * ((int64_t)size[COLUMN] + 2);
}

static int64_t border_before(const grid_level *level) {
  return level_cell(level, first_axis(level->size) == LAYER, 1) + 1;
}

int64_t level_size(const int32_t size[AXES]) { return array_count(size) * array_size(size); }

grid_level level_at(float *cells, grid_shape shape, bool euclidean) {
  int64_t line = (int64_t)shape.size[COLUMN] + 2;
  grid_level level = {.stride = {line * (shape.size[ROW] + 2), line, 1}, .euclidean = euclidean};
  memcpy(level.size, shape.size, sizeof level.size);
  int64_t narrowest =
      lesser(shape.weight[first_axis(shape.size)], lesser(shape.weight[ROW], shape.weight[COLUMN]));
  int64_t size = array_size(shape.size);
  level.demand = cells + border_before(&level);
  level.potential = level.demand + size;
  level.potential_anchor = level.potential + size;
  float *last = level.potential_anchor;
  for (int axis = first_axis(shape.size); axis < AXES; axis++, last += 3 * size) {
    level.weight[axis] = (float)((double)shape.weight[axis] / (double)narrowest);
    level.flow.along[axis] = last + size;
    level.spare.along[axis] = last + 2 * size;
    level.anchor.along[axis] = last + 3 * size;
  }
  return level;
}

void level_clear(const grid_level *level, int me, int team, const context *run) {
  team = team < level_threads(level, run) ? team : level_threads(level, run);
  int64_t size = array_size(level->size);
  int64_t first = size * me / team;
  int64_t end = size * (me + 1) / team;
  int arrays = array_count(level->size);
  float *cells = level->demand - border_before(level);
  /* Threads start on different arrays, so that they do not wait for the same new page. */
  for (int i = 0; me < team && i < arrays; i++) {
    int array = (i + me * arrays / team) % arrays;
    memset(cells + array * size + first, 0, (size_t)(end - first) * sizeof *cells);
  }
}

void level_comb(const grid_level *level, grid_flow flow) {
  float carried[AXES] = {0};
  for (int64_t line = 0; line < line_count(level->size); line++) {
    for (int64_t c = 0, i = level_line(level, line); c < level->size[COLUMN]; c++, i++) {
      const int64_t at[AXES] = {line / level->size[ROW], line % level->size[ROW], c};
      float load = -level->demand[i];
      for (int axis = COLUMN, turning = 1; axis >= first_axis(level->size); axis--) {
        carried[axis] += turning ? load : 0;
        load = carried[axis];
        bool last = at[axis] + 1 == level->size[axis];
        flow.along[axis][i] = turning && !last ? load : 0;
        turning = turning && last;
        carried[axis] = turning ? 0 : carried[axis];
      }
    }
  }
}
