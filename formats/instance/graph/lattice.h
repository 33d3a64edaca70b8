/* The cells of an image or volume as a graph: a grid of steps between them, or a Euclidean space.
 */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_LATTICE_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_LATTICE_H

#include "formats/instance/graph/euclidean.h"

/* The axes are layers, rows and columns, and the cells are numbered as in space.h. */
typedef struct lattice {
  int32_t size[AXES];
  decimal spacing[AXES]; /* positive and exact */
  int32_t neighbours;
} lattice;

enum { MOST_STEPS = 16, MOST_TOUCHED = 8 };

/* From a cell to one with a greater number. */
typedef struct lattice_step {
  int32_t move[AXES];
  decimal length;
  int32_t offset; /* from the tail to the head */
  int touched_count;
  int32_t touched[MOST_TOUCHED]; /* the offsets of the cells that it touches, if only at a corner */
} lattice_step;

static inline int32_t lattice_cells(const lattice *cells) {
  return cells->size[0] * cells->size[1] * cells->size[2];
}

static inline bool step_stays_inside(const lattice *cells, int axis, int32_t at,
                                     const lattice_step *step) {
  return (uint32_t)(at + step->move[axis]) < (uint32_t)cells->size[axis];
}

/* `open` points at the step's first cell, in an array that is 0 at walls. */
static inline bool step_is_clear(const lattice_step *step, const uint8_t *open) {
  bool clear = true;
  for (int i = 0; i < step->touched_count; i++) {
    clear &= open[step->touched[i]] != 0;
  }
  return clear;
}

/* Whether a cell's size is other than 1. */
bool lattice_is_spaced(const lattice *cells);

/* The lattice that the options ask for on an array with this size. The array's own axes are the
 * last `dimensions`. */
psssp_status lattice_from_options(const int32_t size[AXES], int32_t dimensions,
                                  const psssp_read_options *options, lattice *cells,
                                  psssp_error *error);

/* Lists the steps that fit in the lattice, in the order of their ends, and returns their count. */
int lattice_steps(const lattice *cells, lattice_step steps[MOST_STEPS]);

/* The graph of those steps, in the unit 10^*unit or, if that is NULL, in the best one. open is NULL
 * or by cell, and no edge touches a cell where it is 0. */
psssp_status lattice_grid(const lattice *cells, const uint8_t *open, const int32_t *unit,
                          graph **result, psssp_error *error);

/* The Euclidean instance on the cells' centres. A price of 0 is none. */
psssp_status lattice_space(const lattice *cells, decimal price, graph **result, psssp_error *error);

#endif
