/* One run of multiplicative weights: is the optimum above t or below it?
 *
 * The weights of the 2m constraints are exponentials of the slopes of one vector over the vertices,
 * so that vector is the whole state, and a run may start from where another one ended. */
#ifndef PSSSP_FAST_PAPER_BOOST_MWU_H
#define PSSSP_FAST_PAPER_BOOST_MWU_H

#include "fast/paper/routing/routing.h"
#include "fast/parallel/partition.h"

typedef struct mwu {
  const routing *r;
  const int64_t *row_weight;
  const partition *split;
  double *height; /* the state: R' times the sum of the oracle's answers, each times its step */
  double *flow;
  double *residual;
  double *by_row;
  double *direction;
  double *partial; /* one for each block of a sum */
  double curvature;
  int64_t iterations;
  int64_t iteration_limit;
} mwu;

/* The partition is from edge_blocks. */
mwu mwu_new(const routing *r, const partition *split, const int64_t *row_weight,
            int64_t iteration_limit, pool *arrays);

/* |Rb|, which is at least the optimum. */
double mwu_routing_cost(const mwu *m, const double *demand, const context *run);

/* Sets m->residual to the demands less what the flow delivers. */
void mwu_find_residual(const mwu *m, const double *demand, const double *flow, const context *run);

typedef enum mwu_found {
  MWU_FLOW,      /* m->flow is acyclic, costs at most t, and has |R(b - Af)| < eps t */
  MWU_POTENTIAL, /* m->height over `steepest` is a potential, and its value is at least t */
  MWU_NEITHER    /* the run was stopped, or reached its limit */
} mwu_found;

typedef struct mwu_outcome {
  mwu_found found;
  double steepest;
  double value;
} mwu_outcome;

mwu_outcome mwu_decide(mwu *m, const double *demand, double t, double eps, context *run);

#endif
