/* Keeps GLPK from printing or aborting. That takes longjmp, which WP cannot follow. */
#ifndef PSSSP_REFERENCE_LP_GLPK_GUARD_H
#define PSSSP_REFERENCE_LP_GLPK_GUARD_H

#include "reference/lp/glpk_basis.h"

/* ref_glpk_solve, except that if GLPK fails, this warns and leaves the forest as it was.
 * It frees GLPK's environment on this thread, with any problem that the caller had open there. */
/*@ requires basis: Basis(s, weight, demand, direction) && \valid(run);
    assigns direction[0 .. s.net.m - 1], run->stopping; */
void ref_glpk_improve_basis(search s, bool directed, const int64_t *weight, const int64_t *demand,
                            int8_t *direction, context *run);

#endif
