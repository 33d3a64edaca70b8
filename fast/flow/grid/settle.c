#include "fast/flow/grid/settle.h"

#include "fast/flow/repair.h"
#include "spec/base/team.h"

#include <stdlib.h>

enum { STRIP = 128 };

/* Edges ascend by tail, and the edge across comes before the edge down. */
static int64_t edge_across(grid_shape shape, int64_t r, int64_t c) {
  return r * (2 * (int64_t)shape.columns - 1) + (r + 1 < shape.rows ? 2 * c : c);
}

static int64_t edge_down(grid_shape shape, int64_t r, int64_t c) {
  return r * (2 * (int64_t)shape.columns - 1) + 2 * c + (c + 1 < shape.columns);
}

/* Pushes the padding's columns onto the last one, which keeps what each row receives. */
static void fold_padding(grid_shape shape, const grid_level *level, float *down) {
  for (int64_t r = 0; r < shape.rows; r++) {
    for (int64_t c = shape.columns; c < level->columns; c++) {
      down[r * level->stride + shape.columns - 1] += down[r * level->stride + c];
    }
  }
}

/* Rounds the flows out of row r, and makes them sum to `total` by spreading the error along it.
 * Flows too large for sums along the row to stay within 64 bits are dropped. */
static void round_down_flows(grid_shape shape, const grid_level *level, int64_t r, int64_t total,
                             int64_t *flow) {
  double room = (double)LENGTH_LIMIT;
  for (int64_t c = 0, i = r * level->stride; c < shape.columns; c++, i++) {
    double amount = (double)level->flow.down[i] + level->spare.down[i];
    room -= fabs(amount);
    flow[edge_down(shape, r, c)] = room >= 0 ? (int64_t)amount : 0;
    total -= flow[edge_down(shape, r, c)];
  }
  for (int64_t c = 0; c < shape.columns; c++) {
    flow[edge_down(shape, r, c)] += total / shape.columns + (c == 0 ? total % shape.columns : 0);
  }
}

/* Returns the sum of |f| over the edges out of the row. */
static double force_across_flows(grid_shape shape, const int64_t *demand, int64_t r,
                                 int64_t *flow) {
  int64_t carried = 0;
  uint128 sum = 0;
  for (int64_t c = 0; c < shape.columns; c++) {
    int64_t leaving = r + 1 < shape.rows ? flow[edge_down(shape, r, c)] : 0;
    carried += (r > 0 ? flow[edge_down(shape, r - 1, c)] : 0) - leaving - demand[c];
    sum += (uint64_t)llabs(leaving) + (uint64_t)llabs(carried);
    if (c + 1 < shape.columns) {
      flow[edge_across(shape, r, c)] = carried;
    }
  }
  return (double)sum;
}

/* Once the flows down are rounded, the demands force those across. */
double settle_flow(const flow_instance *instance, grid_shape shape, grid_level *level,
                   int64_t *flow, row_sums *sums, const context *run) {
  fold_padding(shape, level, level->flow.down);
  fold_padding(shape, level, level->spare.down);
#pragma omp parallel num_threads(team_size(level_threads(level, run)))
  {
#pragma omp for schedule(static)
    for (int64_t r = 0; r < shape.rows - 1; r++) {
      round_down_flows(shape, level, r, sums[r].outflow, flow);
    }
#pragma omp for schedule(static)
    for (int64_t r = 0; r < shape.rows; r++) {
      sums[r].partial = force_across_flows(shape, instance->demand + r * shape.columns, r, flow);
    }
  }
  double sum = 0;
  for (int64_t r = 0; r < shape.rows; r++) {
    sum += sums[r].partial;
  }
  return sum * (double)instance->g->low[0];
}

static void sweep_row(int64_t *row, int64_t count, int64_t weight) {
  for (int64_t c = 1; c < count; c++) {
    row[c] = lesser(row[c], row[c - 1] + weight);
  }
  for (int64_t c = count - 2; c >= 0; c--) {
    row[c] = lesser(row[c], row[c + 1] + weight);
  }
}

static void sweep_columns(grid_shape shape, int64_t first, int64_t weight, int64_t *potential) {
  int64_t s = shape.columns;
  int64_t end = lesser(first + STRIP, s);
  for (int64_t r = 1; r < shape.rows; r++) {
    for (int64_t i = r * s + first; i < r * s + end; i++) {
      potential[i] = lesser(potential[i], potential[i - s] + weight);
    }
  }
  for (int64_t r = shape.rows - 2; r >= 0; r--) {
    for (int64_t i = r * s + first; i < r * s + end; i++) {
      potential[i] = lesser(potential[i], potential[i + s] + weight);
    }
  }
}

/* A grid's distance is the sum of two, so the envelope is one along rows and one along columns. */
double settle_potential(const flow_instance *instance, grid_shape shape, const grid_level *level,
                        int64_t *potential, const context *run) {
  int64_t weight = instance->g->low[0];
#pragma omp parallel num_threads(team_size(level_threads(level, run)))
  {
#pragma omp for schedule(static)
    for (int64_t r = 0; r < shape.rows; r++) {
      int64_t *row = potential + r * shape.columns;
      for (int64_t c = 0; c < shape.columns; c++) {
        row[c] = repair_round((double)weight * level->potential[r * level->stride + c]);
      }
      sweep_row(row, shape.columns, weight);
    }
#pragma omp for schedule(static)
    for (int64_t first = 0; first < shape.columns; first += STRIP) {
      sweep_columns(shape, first, weight, potential);
    }
  }
  return (double)potential_value(instance, potential);
}
