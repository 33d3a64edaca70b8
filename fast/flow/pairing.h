/* A directed instance in the solvers' form: the two arcs between a pair of vertices become one
 * edge, with a weight for each way. An arc that is missing or infinite leaves its way BARRED. */
#ifndef PSSSP_FAST_FLOW_PAIRING_H
#define PSSSP_FAST_FLOW_PAIRING_H

#include "fast/flow/instance.h"
#include "spec/base/memory.h"

typedef struct pairing {
  const graph *arcs;
  graph edges;
  int64_t *back;
  int32_t *edge_of; /* by arc */
  flow_instance instance;
  pool arrays;
} pairing;

/* The edges' pair lives at the front of the same arrays as the arcs', and a warm pair is moved
 * there. The pairing can be freed whatever the status. */
psssp_status pairing_build(const flow_instance *directed, flow_pair *pair, pairing *paired,
                           context *run);

/* Turns the flow by edge into the flow by arc. */
psssp_status pairing_lift(const pairing *paired, int64_t *flow, context *run);

/* After a solver has found that no flow exists: returns PSSSP_INFEASIBLE and the cut that proves
 * it, or PSSSP_OUT_OF_RANGE if an infinite arc would have served. Spoils the pairing's weights and
 * the pair. */
psssp_status pairing_find_cut(pairing *paired, flow_pair *pair, uint8_t **cut, context *run);

void pairing_free(pairing *paired);

#endif
