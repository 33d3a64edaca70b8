#include "fast/flow/grid/pyramid/settle.h"

#include "fast/flow/repair.h"
#include "spec/base/team.h"

#include <stdlib.h>

enum { STRIP = 128 };

/* Pushes the padding onto the last real cells, which keeps what crosses each row or layer. */
static void fold_padding(const int32_t size[AXES], const grid_level *level, int axis, float *flow) {
  int64_t rows = axis == LAYER ? level->size[ROW] : size[ROW];
  for (int64_t layer = 0; layer < size[LAYER]; layer++) {
    for (int64_t r = 0; r < rows; r++) {
      float *real = flow + level_cell(level, layer, lesser(r, size[ROW] - 1));
      for (int64_t c = r < size[ROW] ? size[COLUMN] : 0; c < level->size[COLUMN]; c++) {
        real[lesser(c, size[COLUMN] - 1)] += flow[level_cell(level, layer, r) + c];
      }
    }
  }
}

static line_edges edges_of(const exact_flow *flow, int64_t line) {
  return edges_of_line(flow->shape.size, line, flow->padded);
}

/* Rounds the flows along an axis out of some lines, and makes them sum to `total` by spreading the
 * error over them. Flows that carry more than all the mass, or miss by an eighth of that, are
 * dropped, which keeps the sums within 64 bits. */
static void round_flows(const exact_flow *flow, const grid_level *level, int axis, int64_t first,
                        int64_t lines, int64_t total) {
  const int32_t *size = flow->shape.size;
  double room = (double)LENGTH_LIMIT;
  int64_t error = total;
  for (int64_t line = first; line < first + lines; line++) {
    line_edges edges = edges_of(flow, line);
    for (int64_t c = 0, i = level_cell(level, line / size[ROW], line % size[ROW]); c < size[COLUMN];
         c++, i++) {
      double amount = (double)level->flow.along[axis][i] + level->spare.along[axis][i];
      room -= fabs(amount);
      error -= flow->amount[edge_at(&edges, c, axis)] = room >= 0 ? (int64_t)amount : 0;
    }
  }
  bool kept = room >= 0 && llabs(error) <= LENGTH_LIMIT / 8;
  error = kept ? error : total;
  int64_t share = error / (lines * size[COLUMN]);
  for (int64_t line = first; line < first + lines; line++) {
    line_edges edges = edges_of(flow, line);
    for (int64_t c = 0; c < size[COLUMN]; c++) {
      int64_t *amount = &flow->amount[edge_at(&edges, c, axis)];
      *amount = kept ? *amount + share : share;
    }
    flow->amount[edge_at(&edges, 0, axis)] += line == first ? error % (lines * size[COLUMN]) : 0;
  }
}

/* A line's edges along one axis, which may be none. */
typedef struct bundle {
  const int64_t *amount;
  line_edges edges;
  int axis;
} bundle;

static bundle bundle_of(const exact_flow *flow, int64_t line, int axis) {
  line_edges edges = edges_of(flow, line < 0 ? 0 : line);
  return (bundle){line < 0 || edges.offset[axis] < 0 ? NULL : flow->amount, edges, axis};
}

static inline int64_t carried_by(const bundle *edges, int64_t column) {
  return edges->amount == NULL ? 0 : edges->amount[edge_at(&edges->edges, column, edges->axis)];
}

/* Sets what must leave each line of a layer for the next row, once the layers' flows are known. */
static void sum_outflows(const exact_flow *flow, int64_t layer, line_sums *sums) {
  const int32_t *size = flow->shape.size;
  int64_t outflow = 0;
  for (int64_t line = layer * size[ROW]; line < (layer + 1) * size[ROW]; line++) {
    bundle arriving = bundle_of(flow, line - size[ROW], LAYER);
    bundle leaving = bundle_of(flow, line, LAYER);
    for (int64_t c = 0; c < size[COLUMN] && size[LAYER] > 1; c++) {
      outflow += carried_by(&arriving, c) - carried_by(&leaving, c);
    }
    outflow -= sums[line].demand;
    sums[line].outflow = outflow;
  }
}

/* Returns the cost of the edges out of the line. */
static double force_across_flows(const exact_flow *flow, int64_t line) {
  int64_t columns = flow->shape.size[COLUMN];
  const int64_t *demand = flow->demand + line * columns;
  bundle from_layer = bundle_of(flow, line - flow->shape.size[ROW], LAYER);
  bundle from_row = bundle_of(flow, line - 1, ROW);
  bundle to_layer = bundle_of(flow, line, LAYER);
  bundle to_row = bundle_of(flow, line, ROW);
  int64_t carried = 0;
  uint128 sum[AXES] = {0};
  for (int64_t c = 0; c < columns; c++) {
    int64_t deep = carried_by(&to_layer, c);
    int64_t down = carried_by(&to_row, c);
    carried += (carried_by(&from_layer, c) - deep) + (carried_by(&from_row, c) - down) - demand[c];
    sum[LAYER] += (uint64_t)llabs(deep);
    sum[ROW] += (uint64_t)llabs(down);
    sum[COLUMN] += (uint64_t)llabs(carried);
    if (c + 1 < columns) {
      flow->amount[edge_at(&to_row.edges, c, COLUMN)] = carried;
    }
  }
  double cost = 0;
  for (int axis = 0; axis < AXES; axis++) {
    cost += (double)sum[axis] * (double)flow->shape.weight[axis];
  }
  return cost;
}

/* The flows between layers are rounded, then those between rows, and the demands force the rest. */
double settle_flow(const exact_flow *flow, grid_level *level, line_sums *sums, const context *run) {
  const int32_t *size = flow->shape.size;
  int64_t lines = line_count(size);
  for (int axis = first_axis(size); axis < COLUMN; axis++) {
    fold_padding(size, level, axis, level->flow.along[axis]);
    fold_padding(size, level, axis, level->spare.along[axis]);
  }
  for (int64_t line = 0, outflow = 0; line < lines; line++) {
    sums[line].outflow = outflow -= sums[line].demand;
  }
#pragma omp parallel num_threads(team_size(level_threads(level, run)))
  {
#pragma omp for schedule(static)
    for (int64_t first = 0; first < lines - size[ROW]; first += size[ROW]) {
      round_flows(flow, level, LAYER, first, size[ROW], sums[first + size[ROW] - 1].outflow);
    }
#pragma omp for schedule(static)
    for (int64_t layer = 0; layer < size[LAYER]; layer++) {
      sum_outflows(flow, layer, sums);
    }
#pragma omp for schedule(static)
    for (int64_t line = 0; line < lines; line++) {
      if (line % size[ROW] + 1 < size[ROW]) {
        round_flows(flow, level, ROW, line, 1, sums[line].outflow);
      }
    }
#pragma omp for schedule(static)
    for (int64_t line = 0; line < lines; line++) {
      sums[line].cost = force_across_flows(flow, line);
    }
  }
  double cost = 0;
  for (int64_t line = 0; line < lines; line++) {
    cost += sums[line].cost;
  }
  return cost;
}

/* Sweeps `width` neighbouring runs of `count` cells, which lie `stride` apart, there and back. */
static inline void sweep(int64_t *first, int64_t width, int64_t count, int64_t stride,
                         int64_t weight) {
  for (int64_t *at = first + stride; at < first + count * stride; at += stride) {
    for (int64_t i = 0; i < width; i++) {
      at[i] = lesser(at[i], at[i - stride] + weight);
    }
  }
  for (int64_t *at = first + (count - 1) * stride; at > first; at -= stride) {
    for (int64_t i = 0; i < width; i++) {
      at[i - stride] = lesser(at[i - stride], at[i] + weight);
    }
  }
}

/* A grid's distance is a sum over the axes, so the envelope is one along each of them. */
void settle_potential(grid_shape shape, const grid_level *level, int64_t *potential,
                      const context *run) {
  const int32_t *size = shape.size;
  int64_t area = (int64_t)size[ROW] * size[COLUMN];
  double unit = (double)shape.weight[COLUMN] / level->weight[COLUMN];
#pragma omp parallel num_threads(team_size(level_threads(level, run)))
  {
#pragma omp for schedule(static)
    for (int64_t line = 0; line < line_count(size); line++) {
      const float *real = level->potential + level_cell(level, line / size[ROW], line % size[ROW]);
      int64_t *row = potential + line * size[COLUMN];
      for (int64_t c = 0; c < size[COLUMN]; c++) {
        row[c] = repair_round(unit * real[c]);
      }
      sweep(row, 1, size[COLUMN], 1, shape.weight[COLUMN]);
    }
#pragma omp for schedule(static) collapse(2)
    for (int64_t layer = 0; layer < size[LAYER]; layer++) {
      for (int64_t c = 0; c < size[COLUMN]; c += STRIP) {
        sweep(potential + layer * area + c, lesser(STRIP, size[COLUMN] - c), size[ROW],
              size[COLUMN], shape.weight[ROW]);
      }
    }
#pragma omp for schedule(static)
    for (int64_t i = 0; i < area; i += STRIP) {
      sweep(potential + i, lesser(STRIP, area - i), size[LAYER], area, shape.weight[LAYER]);
    }
  }
}
