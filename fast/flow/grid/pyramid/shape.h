/* A grid of two or three axes, and where its edges stand in an array. */
#ifndef PSSSP_FAST_FLOW_GRID_PYRAMID_SHAPE_H
#define PSSSP_FAST_FLOW_GRID_PYRAMID_SHAPE_H

#include "spec/graph/space.h"

#include <stdbool.h>

enum { LAYER, ROW, COLUMN };

typedef struct grid_shape {
  int32_t size[AXES];   /* an image has one layer */
  int64_t weight[AXES]; /* of the edges along each axis */
} grid_shape;

static inline int first_axis(const int32_t size[AXES]) { return size[LAYER] > 1 ? LAYER : ROW; }

/* A line is the cells of one row of one layer. */
static inline int64_t line_count(const int32_t size[AXES]) {
  return (int64_t)size[LAYER] * size[ROW];
}

/* The edges from the cells of one line to the next column, row and layer. */
typedef struct line_edges {
  int64_t first;
  int64_t pitch;        /* from one cell's edges to the next one's */
  int64_t offset[AXES]; /* among a cell's edges; negative if the line has none along that axis */
  int64_t short_cell;   /* the column whose edges stand one place earlier, or -1 */
} line_edges;

/* A graph's edges ascend by tail and head. `padded` gives each cell a place for every axis. */
static inline line_edges edges_of_line(const int32_t size[AXES], int64_t line, bool padded) {
  int64_t columns = size[COLUMN];
  int64_t layer = line / size[ROW];
  int64_t row = line % size[ROW];
  bool down = row + 1 < size[ROW];
  bool deep = layer + 1 < size[LAYER];
  if (padded) {
    int64_t axes = AXES - first_axis(size);
    return (line_edges){line * columns * axes, axes, {deep ? 2 : -1, down ? 1 : -1, 0}, -1};
  }
  int64_t in_layer = (3 * columns - 1) * size[ROW] - columns;
  return (line_edges){layer * in_layer + row * ((2 + deep) * columns - 1),
                      1 + down + deep,
                      {deep ? 1 + down : -1, down ? 1 : -1, 0},
                      columns - 1};
}

static inline int64_t edge_at(const line_edges *edges, int64_t column, int axis) {
  return edges->first + column * edges->pitch + edges->offset[axis] - (column == edges->short_cell);
}

#endif
