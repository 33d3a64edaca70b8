/* The oblivious routing on shifted grids, in factored form, and its products with R and R'.
 *
 * Each vertex starts as a point that holds its own demand. At each level every point sends an equal
 * share to its cell in each grid. A row of R is one point from the level that fills it to the level
 * that moves it, so a point that stays alone in all its cells costs nothing.
 *
 * The products leave out the weights of the rows, which each user of them supplies. */
#ifndef PSSSP_FAST_PAPER_ROUTING_ROUTING_H
#define PSSSP_FAST_PAPER_ROUTING_ROUTING_H

#include "fast/paper/routing/cells.h"
#include "fast/parallel/sums.h"

typedef struct routing_level {
  int32_t grids;
  int32_t senders;
  int32_t *sender;    /* their rows */
  int32_t *successor; /* by sender, then grid: a row that this level fills */
  int32_t first_row;  /* the rows that it fills */
  int32_t rows;
  int32_t *vertex;   /* by row from first_row: its representative */
  sum_tree incoming; /* likewise: the rows that send to it, once for each share */
} routing_level;

/* Rows 0 to n - 1 are the vertices. */
typedef struct routing {
  ladder grids;
  int32_t rows;
  routing_level *level; /* grids.levels of them */
} routing;

psssp_status routing_build(const ladder *grids, routing *result, pool *arrays, context *run);

/* Gives each row the vertex at which its point stands. */
void routing_list_vertices(const routing *r, int32_t *vertex, const context *run);

/* From demands in the first n entries, fills in the mass that passes through each later row. */
void routing_multiply(const routing *r, double *by_row, const context *run);

/* The transpose: from a value for each row, leaves the product in the first n entries. */
void routing_multiply_transposed(const routing *r, double *by_row, const context *run);

#endif
