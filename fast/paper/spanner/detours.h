/* The certificate of a spanner: a walk on kept edges for each edge that it drops. */
#ifndef PSSSP_FAST_PAPER_SPANNER_DETOURS_H
#define PSSSP_FAST_PAPER_SPANNER_DETOURS_H

#include "fast/paper/spanner/ultraspanner.h"

/* Most edges get their path in the forest. The worst stretched get a search of their own, so the
 * walks show the true stretch, unless that would take more than near-linear work or the run is
 * stopped. Fills in the answer's arrays. The trace records the stretch, and counts none of this. */
psssp_status spanner_certify(const graph *g, const spanner *sparse, spanner_answer *result,
                             context *run);

#endif
