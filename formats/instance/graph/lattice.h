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

/* From a cell to one with a greater number. */
typedef struct lattice_step {
  int32_t move[AXES];
  decimal length;
} lattice_step;

enum { MOST_STEPS = 16 };

static inline int32_t lattice_cells(const lattice *cells) {
  return cells->size[0] * cells->size[1] * cells->size[2];
}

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
