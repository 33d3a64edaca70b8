/* Exact repair: from any real vectors to a feasible integer pair, keeping the best seen.
 *
 * Dividing a potential by its worst violation would make it feasible too, but one bad edge
 * would then spoil the whole bound. An envelope moves only the vertices near that edge. */
#ifndef PSSSP_FAST_FLOW_REPAIR_H
#define PSSSP_FAST_FLOW_REPAIR_H

#include "fast/flow/instance.h"
#include "fast/flow/leaves.h"
#include "fast/paths/paths.h"
#include "spec/model/int128.h"
#include "spec/model/memory.h"

typedef struct repairer {
  const flow_instance *instance;
  flow_pair *best;
  int128 lower; /* the value of best->potential */
  int128 upper; /* the cost of best->flow; negative while there is none */
  path_layout *layout;
  int64_t *label;
  int64_t *flow;
  uint16_t *rank;
  int32_t *sorted;
  int32_t *link;
  leaf_state *forest;
  pool arrays;
} repairer;

/* Sets best->potential to zero. The repairer can be freed whatever the status. */
psssp_status repairer_start(repairer *repair, const flow_instance *instance, flow_pair *best,
                            context *run);
void repairer_free(repairer *repair);

/* Offers the largest feasible potential below this one, and the smallest above it. */
psssp_status repair_potential(repairer *repair, const double *potential, context *run);

/* Offers this flow with what it fails to deliver routed over a spanning forest of the largest
 * steps, which are the light edges that carry much. A NULL flow is zero, and cannot fail. */
void repair_flow(repairer *repair, const float *flow, const float *step, context *run);

/* Whether upper <= (1 + eps) lower, with a little to spare for the rounding of the claim. */
bool repair_reached(const repairer *repair, double eps);

#endif
