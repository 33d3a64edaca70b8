/* Transshipment in the form that the solvers take. */
#ifndef PSSSP_FAST_FLOW_INSTANCE_H
#define PSSSP_FAST_FLOW_INSTANCE_H

#include "spec/answer/engine.h"
#include "spec/base/memory.h"
#include "spec/numbers/int128.h"

/* The weight of a way that flow may not take. It is more than any path weighs. */
#define BARRED (LENGTH_LIMIT + LENGTH_LIMIT)

/* The graph is undirected, with exact weights, and may have many components. The demands balance
 * in each, and some are not 0. A solver that rounds real values to integers expects units fine
 * enough that one unit is noise.
 *
 * Without `back`, the weights are positive and serve both ways. With it, g->low serves from tail
 * to head only, either weight may be 0 or BARRED, and a solver may return PSSSP_INFEASIBLE. */
typedef struct flow_instance {
  const graph *g;
  const int64_t *demand;
  double cost_unit;    /* one unit of weight times one of demand, for progress; 0: report none */
  const int64_t *back; /* by edge: its weight from head to tail */
  int64_t zero_scale;  /* stands in for a zero weight, where a solver needs a scale */
} flow_instance;

static inline const int64_t *back_weights(const flow_instance *instance) {
  return instance->back == NULL ? instance->g->low : instance->back;
}

static inline int64_t weight_along(const flow_instance *instance, int64_t e, bool forward) {
  return (forward ? instance->g->low : back_weights(instance))[e];
}

static inline bool flow_is_barred(const flow_instance *instance, int64_t e, int64_t amount) {
  return amount != 0 && weight_along(instance, e, amount > 0) == BARRED;
}

static inline int64_t lighter_weight(const flow_instance *instance, int64_t e) {
  int64_t back = back_weights(instance)[e];
  return back < instance->g->low[e] ? back : instance->g->low[e];
}

static inline int64_t length_clamped(int64_t value, int64_t limit) {
  return value > limit ? limit : value < -limit ? -limit : value;
}

typedef struct terminals {
  int32_t suppliers;
  int32_t receivers;
} terminals;

terminals count_terminals(const flow_instance *instance);
int128 potential_value(const flow_instance *instance, const int64_t *potential);
int128 flow_cost(const flow_instance *instance, const int64_t *flow);
bool flow_takes_barred_way(const flow_instance *instance, const int64_t *flow);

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

/* The user's instance in finer units, with any warm start loaded. Direction and zero and infinite
 * weights are still there. g.low is refined; g.high serves only to tell 0 and LENGTH_INFINITE. */
typedef struct refined_flow {
  graph g;
  flow_instance instance;
  flow_pair pair; /* its arrays belong to the answer */
  double eps;
  bool plain; /* no weight is zero or infinite */
  pool arrays;
} refined_flow;

/* Release refined->arrays whatever the status. */
psssp_status flow_refine(const graph *g, const demands *b, answer *result, refined_flow *refined,
                         context *run);

/* Refuses demands that do not balance around v unless an infinite edge is used. */
psssp_status flow_fail_unbalanced(const graph *g, int32_t v, const context *run);

/* Brings any instance to that form (pairs arcs or contracts zero weights, settles intervals,
 * refines the units), solves it by `method`, and carries the pair back into the answer. With
 * PSSSP_INFEASIBLE the answer has a cut. */
psssp_status flow_solve_by(flow_method method, const graph *g, const demands *b, answer *result,
                           context *run);

/* The same for an exact method, which needs neither finer units nor a warm start. It starts no
 * threads itself, which on a tiny instance would cost more than the solving. */
psssp_status flow_solve_unrefined(flow_method method, const graph *g, const demands *b,
                                  answer *result, context *run);

#endif
