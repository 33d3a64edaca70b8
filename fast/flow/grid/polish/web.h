/* The edges of a lattice in strands, and a real flow and potential on them.
 *
 * A strand gives every cell one edge. In a straight strand all of them point the same way, so a
 * pass over it is a stencil. In a strand of chords each cell has chosen its own. Cells are numbered
 * as vertices are, lengths are counted in the narrowest cell, and masses in `mass_unit`. */
#ifndef PSSSP_FAST_FLOW_GRID_POLISH_WEB_H
#define PSSSP_FAST_FLOW_GRID_POLISH_WEB_H

#include "fast/flow/grid/polish/ladder.h"
#include "fast/flow/grid/pyramid/pyramid.h"
#include "fast/parallel/vectors.h"
#include "spec/answer/plan.h"

enum { MAX_STRANDS = 16, MAX_CHORDS = 512, WEB_CHUNK = 512 };

/* Stands for its opposite too. */
typedef struct heading {
  int32_t cells[AXES];
  int32_t offset; /* from a cell's number to that of the other end */
  float weight;
} heading;

typedef struct strand {
  heading way;          /* of a straight strand */
  int32_t *reach;       /* by cell: the chord's offset, or 0 for none; NULL in a straight strand */
  float *weight;        /* by cell; in a straight strand, one chunk */
  float cells_a_length; /* at most */
  float *step;          /* 0 where there is no edge */
  float *flow;
  float *anchor;
} strand;

typedef struct web_sums {
  double cost;
  double slackness; /* by how much the flow's cost and its rise differ, edge by edge */
} web_sums;

typedef struct web {
  int32_t size[AXES];
  int32_t cells;
  double mass_unit;
  double cell_side;           /* the mean over the axes */
  strand strand[MAX_STRANDS]; /* the axes, the other straight strands, and then the chords */
  int axes;
  int straight;
  int strands;
  heading *chords; /* to choose from */
  int32_t chord_count;
  int32_t margin; /* no edge reaches farther, and each array by cell goes on so far at both ends */
  int32_t parts;  /* runs of cells, of which only neighbours have edges to the same cell */
  web_sums *sums; /* by part */
  float *demand;
  float *potential;
  float *potential_anchor;
  float *residual;
  float *inverse; /* the diagonal part of M */
  float *traffic; /* half the flow on the cell's edges */
  ladder rungs;   /* on `residual` and `inverse` */
  vector_level vectors;
  pool arrays;
} web;

/* Takes the pair from a solved level. The edges run along the axes, or else along the shorter
 * steps of `directions`. False if memory ran out; release w->arrays either way. */
bool web_build(web *w, grid_shape shape, const fan *directions, const grid_level *start,
               const int64_t *demand, const context *run);

/* Makes of the flow along the axes one that meets the demands of `flow`, and returns its cost.
 * Leaves the web's potential in the finest level. */
double web_settle(const web *w, pyramid *grids, const exact_flow *flow, const context *run);

static inline int32_t far_end(const strand *edges, int32_t cell) {
  return cell + (edges->reach == NULL ? edges->way.offset : edges->reach[cell]);
}

#endif
