/* Flow-potential pairs, which bound the optimal transshipment from both sides. */
#ifndef PSSSP_KERNEL_FLOW_H
#define PSSSP_KERNEL_FLOW_H

#include "oracle/kernel/verdict.h"
#include "oracle/kernel/wide.h"
#include "spec/model/graph.h"

typedef struct flow_claim {
  total lower;
  total upper;
  ratio gap;
} flow_claim;

/* Accepts if the flow meets the demands and costs at most upper, the potential is feasible and
 * worth at least lower, and upper <= (1 + gap) lower. scratch has an entry for each vertex. */
verdict kernel_check_flow(const graph *g, const int64_t *demand, const int64_t *flow,
                          const int64_t *potential, flow_claim claim, uint64_t *scratch);

#endif
