/* The booster's real-valued pair, and the passes over the graph that move it.
 *
 * Flows are floats, counted in mean demands: their errors are relative to each edge's own flow.
 * Potentials are doubles, since what matters is the small difference between two large ones. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_ITERATE_H
#define PSSSP_FAST_FLOW_BOOSTER_ITERATE_H

#include "fast/flow/booster/booster.h"
#include "fast/flow/booster/kernels.h"
#include "spec/base/memory.h"

typedef struct iterate {
  const graph *g;
  const partition *split;
  const preconditioner *inverse;
  booster_kernels kernels;
  double mass_unit;
  double edges; /* in all shares of the instance */
  float zero_scale;
  float *weight; /* by edge; infinite on a barred way */
  float *back;   /* the same array if all edges weigh the same both ways */
  float *step;
  float *flow;
  float *flow_anchor;
  double *demand; /* by vertex, and the next two by ghost as well */
  double *potential;
  double *residual; /* equal to the demand between calls */
  double *potential_anchor;
  struct flow_sums *sums; /* by part */
  pool arrays;
} iterate;

typedef struct flow_sums {
  double mass;      /* sum of |f| */
  double cost;      /* sum of w |f| */
  double slackness; /* sum of |f| times how far the potential is from rising by w along f */
  double energy;    /* of the potential: sum of t times its rise squared */
  double movement;
} flow_sums;

/* Starts from zero, with steps 1 / w. False if memory ran out; free it either way. */
bool iterate_start(iterate *z, const flow_instance *instance, const partition *split,
                   const preconditioner *inverse, context *run);
void iterate_free(iterate *z);

void iterate_load(iterate *z, const flow_pair *pair, const context *run);

/* Takes the electrical flow of the steps, with its potential at the scale that suits its cost. */
void iterate_electrical(iterate *z, context *run);

/* One primal-dual step, with scale * M. Returns how far the flow moved, squared. */
double iterate_step(iterate *z, blend mix, double scale, context *run);

/* Adds the electrical flow, by scale * M, of what the flow fails to deliver. */
void iterate_correct(iterate *z, double scale, context *run);

void iterate_set_anchor(iterate *z, const context *run);
void iterate_return_to_anchor(iterate *z, const context *run);

flow_sums iterate_measure(iterate *z, const context *run);

/* Sets t = gain (|f| + floor) / (max(w, |rise|) + slack_price * slack). Were the rise left
 * out, an edge that the potential violates many times over would multiply its flow as often. */
typedef struct step_rule {
  float gain;
  float floor;
  float slack_price;
} step_rule;

void iterate_reweight(iterate *z, step_rule rule, const context *run);

/* The largest eigenvalue of M A T A', from below, by power iteration. Overwrites the anchor. */
double iterate_eigenvalue(iterate *z, int rounds, uint64_t draw, context *run);

#endif
