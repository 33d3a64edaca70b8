/* The routing as the accelerated booster's preconditioner: M = R' D R, where D inverts the diagonal
 * of R A T A' R'. The weights of R's rows cancel in M, so it needs no distances. */
#ifndef PSSSP_FAST_PAPER_BOOST_PRECONDITION_H
#define PSSSP_FAST_PAPER_BOOST_PRECONDITION_H

#include "fast/flow/preconditioner.h"
#include "fast/paper/routing/routing.h"

/* The routing, and a partition from edge_blocks, must outlive the result. */
preconditioner routing_preconditioner(const routing *r, const partition *split, pool *arrays,
                                      const context *run);

#endif
