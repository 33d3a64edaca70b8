/* The primal-dual method. Each phase moves all it can at no cost, and then opens new edges by
 * one shortest-path search. That takes few phases if there are few terminals, or if the weights
 * are all alike, since many ties are the simplex's worst case. */
#ifndef PSSSP_FAST_FLOW_EXACT_PHASES_H
#define PSSSP_FAST_FLOW_EXACT_PHASES_H

#include "fast/flow/instance.h"

void phases_round_potential(const flow_instance *instance, int64_t unit, int64_t *potential);

/* Rounds a pair to multiples of the common divisors of the weights and of the demands, and
 * drops the flow on edges that are not tight. */
void phases_round(const flow_instance *instance, int64_t weight_unit, int64_t *flow,
                  int64_t *potential);

typedef struct phase_plan {
  int64_t searches; /* of the graph, before giving up */
  /* A search from the receivers finds a way for every supplier, but not to every receiver. */
  bool from_suppliers;
  bool alternate; /* change sides at every phase, not just now and then */
} phase_plan;

/* From such a pair, or from zeros. Returns PSSSP_STOPPED if the run stops, the searches run out,
 * or some excess has no way to go within range.
 * The potential is then still feasible, but the demands are not met. */
psssp_status phases_solve(const flow_instance *instance, phase_plan plan, int64_t *flow,
                          int64_t *potential, context *run);

/* The greatest common divisor of the weights, or of the demands; or 1 if all are 0. */
int64_t phases_weight_unit(const flow_instance *instance);
int64_t phases_mass_unit(const flow_instance *instance);

#endif
