/* An approximate inverse of A T A' for expanders, where elimination fills in.
 *
 * It solves exactly on a spanning forest of the largest steps, and ties both ends of every other
 * edge to the ground instead of to each other. In an expander most edges of any small set leave
 * it, so the ground is a fair stand-in for wherever they lead. On a mesh it is a poor one. */
#ifndef PSSSP_FAST_FLOW_FACTOR_GROUNDED_H
#define PSSSP_FAST_FLOW_FACTOR_GROUNDED_H

#include "fast/flow/preconditioner.h"

/* The graph must outlive the preconditioner, which can be freed whatever the status. */
psssp_status grounded_start(const graph *g, preconditioner *inverse, context *run);
void grounded_free(preconditioner *inverse);

#endif
