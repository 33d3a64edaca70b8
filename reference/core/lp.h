/* The transshipment LP, solved exactly.
 *
 * GLPK takes doubles, so it solves a rounded instance once a number passes 2^53. Only its basis
 * is kept. The flow and the potential come from that basis in integers, simplex pivots make up
 * for the rounding, and the kernel has the last word. */
#ifndef PSSSP_REFERENCE_LP_H
#define PSSSP_REFERENCE_LP_H

#include "reference/core/forest.h"
#include "spec/model/context.h"

/* The lengths are the graph's high weights, and the search holds its edges. */
typedef struct lp {
  search s;
  const int64_t *demand;
  int8_t *direction;  /* the basis: a spanning forest to start from, and the last one reached */
  int64_t *flow;      /* output */
  int64_t *potential; /* output */
  int64_t *cycle;     /* scratch, by edge */
  int64_t *excess;    /* scratch, by vertex */
  uint64_t *balance;  /* scratch, by vertex */
} lp;

/* True if the pair is optimal, with a gap of 0. If the run is stopped, it is still feasible. */
bool ref_lp_solve(const graph *g, lp p, context *run);

#endif
