/* The transshipment LP, solved exactly.
 *
 * GLPK takes doubles, so it solves a rounded instance once a number passes 2^53. Only its basis
 * is kept. The flow and the potential come from that basis in integers, simplex pivots make up
 * for the rounding, and the kernel has the last word.
 *
 * On a directed graph a basis may send flow backward along an arc. While one does, the pivots
 * minimise that flow and ignore the weights: the first phase of the textbook's simplex. */
#ifndef PSSSP_REFERENCE_LP_LP_H
#define PSSSP_REFERENCE_LP_LP_H

#include "oracle/kernel/flow.h"
#include "reference/core/forest.h"
#include "spec/base/context.h"

/* The lengths are the graph's high weights, and the search holds its edges. */
typedef struct lp {
  search s;
  bool directed;
  const int64_t *demand;
  int8_t *direction;  /* the basis: a spanning forest to start from, and the last one reached */
  int64_t *flow;      /* output */
  int64_t *potential; /* output */
  int64_t *cycle;     /* scratch, by edge */
  int64_t *excess;    /* scratch, by vertex */
  uint64_t *balance;  /* scratch, by vertex */
} lp;

/*@ predicate Program(lp p) =
      Search(p.s) && \valid_read(p.demand + (0 .. p.s.net.n - 1)) &&
      \valid(p.direction + (0 .. p.s.net.m - 1)) && \valid(p.flow + (0 .. p.s.net.m - 1)) &&
      \valid(p.potential + (0 .. p.s.net.n - 1)) && \valid(p.cycle + (0 .. p.s.net.m - 1)) &&
      \valid(p.excess + (0 .. p.s.net.n - 1)) && \valid(p.balance + (0 .. p.s.net.n - 1));

    predicate Beside(lp p, int64_t *x) =
      Apart(p.s, x, 1) && \separated(x, p.flow + (0 .. p.s.net.m - 1)) &&
      \separated(x, p.potential + (0 .. p.s.net.n - 1)) &&
      \separated(x, p.cycle + (0 .. p.s.net.m - 1)) &&
      \separated(x, p.excess + (0 .. p.s.net.n - 1)); */

/* The first edge whose flow runs against a one-way arc, or NO_EDGE. */
/*@ requires flow: p.s.net.m >= 0 && \valid_read(p.flow + (0 .. p.s.net.m - 1));
    terminates \true;
    assigns \nothing;
    ensures edge: NO_EDGE <= \result < p.s.net.m; */
int32_t ref_lp_backward_edge(lp p);

/* Whether no flow meets the demands of a directed graph. Then `cut` marks a set of positive demand
 * that no arc enters, unless the run is stopped. `zeros` has a 0 for each edge. */
/*@ requires arrays: Program(p) && \valid_read(zeros + (0 .. p.s.net.m - 1)) &&
                     \valid(cut + (0 .. p.s.net.n - 1)) && \valid(run);
    assigns STATE_OF(p), cut[0 .. p.s.net.n - 1], run->stopping; */
bool ref_lp_find_cut(lp p, const int64_t *zeros, uint8_t *cut, context *run);

/* True if the pair is optimal, with a gap of 0. If the run is stopped, it is still feasible, but
 * for any backward edge. */
/*@ requires arrays: Program(p) && ReadableGraph(g) && \valid(run);
    requires sizes: g->n == p.s.net.n && g->m == p.s.net.m && Beside(p, &g->m);
    assigns STATE_OF(p), p.balance[0 .. p.s.net.n - 1], run->stopping;
    ensures flow: \result ==> OptimalFlow(g, Vector(p.flow, g->m), Vector(p.demand, g->n));
    ensures potential: \result ==> FeasiblePotential(g, p.potential) &&
      HighCost(g, p.flow, g->m) <= Worth(p.demand, p.potential, g->n); */
bool ref_lp_solve(const graph *g, lp p, context *run);

#endif
