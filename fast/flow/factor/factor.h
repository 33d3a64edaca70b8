/* An approximate inverse of the Laplacian A T A', by sampled Gaussian elimination.
 *
 * The parts of a partition eliminate their interiors side by side, and the boundary, which is the
 * vertices that have ghosts, goes last. The solves follow the same plan, so both are parallel and
 * neither depends on the thread count. */
#ifndef PSSSP_FAST_FLOW_FACTOR_FACTOR_H
#define PSSSP_FAST_FLOW_FACTOR_FACTOR_H

#include "fast/flow/preconditioner.h"

/* Both must outlive the preconditioner, which can be freed whatever the status. */
psssp_status factor_start(const graph *g, const partition *split, preconditioner *inverse,
                          context *run);
void factor_free(preconditioner *inverse);

#endif
