/* The network simplex, for any weights. */
#ifndef PSSSP_FAST_FLOW_EXACT_SIMPLEX_H
#define PSSSP_FAST_FLOW_EXACT_SIMPLEX_H

#include "fast/flow/instance.h"

typedef struct simplex_start {
  const uint16_t *rank; /* by edge; the first basis is the spanning forest of least rank */
  int64_t margin;       /* about how far the potential is from optimal, across one edge */
  int64_t iterations;   /* these and the bounds known so far serve only to report progress */
  double lower;
  double upper;
} simplex_start;

/* With one-way edges, the potential must be feasible on entry. With PSSSP_STOPPED the flow meets
 * the demands but may take barred ways, and the potential may be neither feasible nor within range.
 */
psssp_status simplex_solve(const flow_instance *instance, const simplex_start *start, int64_t *flow,
                           int64_t *potential, context *run);

#endif
