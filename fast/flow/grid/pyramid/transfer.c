/* A corner of a block is a number whose bits say in which axes it is the far cell. The routines
 * that take the first axis are inlined for each value of it, so that their loops unroll. */
#include "fast/flow/grid/pyramid/transfer.h"

#include "fast/parallel/vectors.h"
#include "spec/base/team.h"

enum { CORNERS = 1 << AXES };

#define UNROLLED _Pragma("GCC unroll 8")

static inline int bit_of(int axis) { return 1 << (COLUMN - axis); }

static inline int64_t corner_offset(const grid_level *fine, int corner) {
  return level_cell(fine, corner >> 2, corner >> 1 & 1) + (corner & 1);
}

/* The first cell of the first block of a coarse line. */
static int64_t blocks_of(const grid_level *fine, const grid_level *coarse, int64_t line) {
  return 2 * level_cell(fine, line / coarse->size[ROW], line % coarse->size[ROW]);
}

void level_restrict(const grid_level *fine, grid_level *coarse, const context *run) {
#pragma omp parallel for num_threads(team_size(level_threads(fine, run)))
  for (int64_t line = 0; line < line_count(coarse->size); line++) {
    float *sum = coarse->demand + level_line(coarse, line);
    for (int layer = 0; layer <= (first_axis(fine->size) == LAYER); layer++) {
      const float *upper =
          fine->demand + blocks_of(fine, coarse, line) + level_cell(fine, layer, 0);
      const float *lower = upper + fine->stride[ROW];
      for (int64_t c = 0; c < coarse->size[COLUMN]; c++) {
        sum[c] = (layer == 0 ? 0 : sum[c]) +
                 ((upper[2 * c] + upper[2 * c + 1]) + (lower[2 * c] + lower[2 * c + 1]));
      }
    }
  }
}

/* The flow over a block's side divides between its cells by the slopes along the side. */
VECTOR_BODY void split_sides(const grid_level *coarse, grid_flow from, const grid_level *fine,
                             grid_flow to, int64_t line, int first) {
  int64_t at[AXES] = {line / coarse->size[ROW], line % coarse->size[ROW], 0};
  float share = first == LAYER ? 0.25F : 0.5F;
  int64_t i = level_line(coarse, line);
  for (int64_t block = blocks_of(fine, coarse, line); at[COLUMN] < coarse->size[COLUMN];
       at[COLUMN]++, i++, block += 2) {
    UNROLLED for (int axis = first; axis < AXES; axis++) {
      const float *side = from.along[axis] + i;
      UNROLLED for (int corner = 0; corner < 2 * bit_of(first); corner++) {
        float amount = *side * share;
        UNROLLED for (int other = first; other < AXES; other++) {
          int64_t before = at[other] > 0 ? -coarse->stride[other] : 0;
          int64_t after = at[other] + 1 < coarse->size[other] ? coarse->stride[other] : 0;
          float lean = (side[after] - side[before]) * share / 8;
          amount = other == axis ? amount : corner & bit_of(other) ? amount + lean : amount - lean;
        }
        if (corner & bit_of(axis)) {
          to.along[axis][block + corner_offset(fine, corner)] = amount;
        }
      }
    }
  }
}

/* Gives the edges inside each block the least flow, in squares, that meets its demands. That of an
 * edge is a sum over the edges parallel to it, weighted by how many axes lie between the two. */
VECTOR_BODY void fill_blocks(const grid_level *fine, grid_flow flow, int64_t start, int first) {
  static const float pull[][AXES] = {[LAYER] = {7, 2, 1}, [ROW] = {3, 1}};
  int corners = 2 * bit_of(first);
  for (int64_t block = start; block < start + fine->size[COLUMN]; block += 2) {
    float need[CORNERS];
    UNROLLED for (int corner = 0; corner < corners; corner++) {
      int64_t i = block + corner_offset(fine, corner);
      need[corner] = fine->demand[i];
      UNROLLED for (int axis = COLUMN; axis >= first; axis--) {
        need[corner] +=
            corner & bit_of(axis) ? flow.along[axis][i] : -flow.along[axis][i - fine->stride[axis]];
      }
    }
    UNROLLED for (int axis = first; axis < AXES; axis++) {
      int bit = bit_of(axis);
      UNROLLED for (int tail = 0; tail < corners; tail++) {
        float sum = 0;
        UNROLLED for (int other = 0; other < corners; other++) {
          if (!((tail | other) & bit)) {
            sum += pull[first][__builtin_popcount((unsigned)(tail ^ other))] *
                   (need[other | bit] - need[other]);
          }
        }
        if (!(tail & bit)) {
          flow.along[axis][block + corner_offset(fine, tail)] =
              sum / (first == LAYER ? 24.0F : 8.0F);
        }
      }
    }
  }
}

void level_prolong_flow(const grid_level *coarse, grid_flow coarse_flow, const grid_level *fine,
                        grid_flow flow, const context *run) {
  bool volume = first_axis(fine->size) == LAYER;
#pragma omp parallel num_threads(team_size(level_threads(fine, run)))
  {
#pragma omp for
    for (int64_t line = 0; line < line_count(coarse->size); line++) {
      if (volume) {
        split_sides(coarse, coarse_flow, fine, flow, line, LAYER);
      } else {
        split_sides(coarse, coarse_flow, fine, flow, line, ROW);
      }
    }
#pragma omp for
    for (int64_t line = 0; line < line_count(coarse->size); line++) {
      if (volume) {
        fill_blocks(fine, flow, blocks_of(fine, coarse, line), LAYER);
      } else {
        fill_blocks(fine, flow, blocks_of(fine, coarse, line), ROW);
      }
    }
  }
}

/* The border along each axis includes that of the axes done before it. */
static void extrapolate_border(grid_level *level) {
  for (int axis = COLUMN; axis >= first_axis(level->size); axis--) {
    int one = (axis + 1) % AXES;
    int other = (axis + 2) % AXES;
    int64_t s = level->stride[axis];
    for (int64_t i = -(one > axis); i < level->size[one] + (one > axis); i++) {
      for (int64_t j = -(other > axis); j < level->size[other] + (other > axis); j++) {
        float *first = level->potential + i * level->stride[one] + j * level->stride[other];
        float *last = first + (level->size[axis] - 1) * s;
        first[-s] = 2 * first[0] - first[s];
        last[s] = 2 * last[0] - last[-s];
      }
    }
  }
}

/* Four times the potential a quarter of the way to the next row, and to the next layer if any. */
static inline float between(const float *near, int64_t to_row, int64_t to_layer) {
  float in_layer = 3 * near[0] + near[to_row];
  return to_layer == 0 ? in_layer
                       : (3 * in_layer + 3 * near[to_layer] + near[to_layer + to_row]) / 4;
}

void level_prolong_potential(grid_level *coarse, grid_level *fine, const context *run) {
  extrapolate_border(coarse);
#pragma omp parallel for num_threads(team_size(level_threads(fine, run)))
  for (int64_t line = 0; line < line_count(fine->size); line++) {
    int64_t layer = line / fine->size[ROW];
    int64_t r = line % fine->size[ROW];
    const float *near = coarse->potential + level_cell(coarse, layer / 2, r / 2);
    int64_t to_row = level_cell(coarse, 0, r % 2 * 2 - 1);
    int64_t to_layer =
        first_axis(fine->size) == LAYER ? level_cell(coarse, layer % 2 * 2 - 1, 0) : 0;
    float *row = fine->potential + level_line(fine, line);
    for (int64_t c = 0; c < coarse->size[COLUMN]; c++) {
      float middle = 3 * between(near + c, to_row, to_layer);
      row[2 * c] = (middle + between(near + c - 1, to_row, to_layer)) / 8;
      row[2 * c + 1] = (middle + between(near + c + 1, to_row, to_layer)) / 8;
    }
  }
}
