/* Removing the weights that the solvers cannot take: zero ones by merging their ends, which
 * must share a potential, and infinite ones by leaving them out. */
#ifndef PSSSP_FAST_FLOW_CONTRACTION_H
#define PSSSP_FAST_FLOW_CONTRACTION_H

#include "fast/flow/instance.h"
#include "fast/flow/leaves.h"
#include "spec/base/memory.h"

typedef struct contraction {
  graph *g; /* weighted by the lower ends of the intervals */
  int64_t *demand;
  flow_pair pair;
  int32_t *group;     /* by original vertex: its vertex in g */
  int32_t *origin;    /* by edge of g: the original edge */
  leaf_state *forest; /* spans each group with zero weights */
  pool arrays;
} contraction;

/* Carries the pair down too, if it is warm. The result can be freed whatever the status. */
psssp_status contraction_build(const graph *g, const int64_t *demand, const flow_pair *pair,
                               contraction *merged, context *run);

/* Turns merged->pair into a pair on the original graph. */
psssp_status contraction_lift(const graph *g, const int64_t *demand, contraction *merged,
                              flow_pair *pair, context *run);

void contraction_free(contraction *merged);

#endif
