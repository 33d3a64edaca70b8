/* Transshipment in the form that the solvers take. */
#ifndef PSSSP_FAST_FLOW_INSTANCE_H
#define PSSSP_FAST_FLOW_INSTANCE_H

#include "spec/answer/engine.h"
#include "spec/numbers/int128.h"

/* The graph's weights are exact and positive, and it may have many components. The demands
 * balance in each, and some are not 0. A solver that rounds real values to integers expects
 * units fine enough that one unit is noise. */
typedef struct flow_instance {
  const graph *g;
  const int64_t *demand;
  double cost_unit; /* one unit of weight times one of demand, for progress; 0: report none */
} flow_instance;

typedef struct terminals {
  int32_t suppliers;
  int32_t receivers;
} terminals;

terminals count_terminals(const flow_instance *instance);
int128 potential_value(const flow_instance *instance, const int64_t *potential);

/* A flow that meets the demands exactly and a feasible potential, in the caller's arrays.
 * A solver leaves both valid when it returns PSSSP_OK or PSSSP_STOPPED. */
typedef struct flow_pair {
  int64_t *flow;
  int64_t *potential;
  int64_t iterations; /* each solver adds its own */
  bool warm;          /* on entry the arrays hold the answer to similar demands */
  bool valid;         /* on entry they hold a valid pair, which a solver may keep */
} flow_pair;

/* A solver aims at this share of eps, so that the claim can be rounded up. */
#define EPS_MARGIN 0.9999

/* Reaches cost <= (1 + eps) * value, or returns PSSSP_STOPPED with the best pair it has. */
typedef psssp_status (*flow_method)(const flow_instance *instance, double eps, flow_pair *pair,
                                    context *run);

/* Brings any instance to that form (contracts zero weights, settles intervals, refines the
 * units), solves it by `method`, and carries the pair back into the answer. */
psssp_status flow_solve_by(flow_method method, const graph *g, const demands *b, answer *result,
                           context *run);

#endif
