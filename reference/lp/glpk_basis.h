/* The transshipment LP in GLPK's terms. */
#ifndef PSSSP_REFERENCE_LP_GLPK_BASIS_H
#define PSSSP_REFERENCE_LP_GLPK_BASIS_H

#include "reference/core/labels.h"
#include "spec/base/context.h"

/*@ predicate Basis(search s, int64_t *weight, int64_t *demand, int8_t *direction) =
      Search(s) && \valid_read(weight + (0 .. s.net.m - 1)) &&
      \valid_read(demand + (0 .. s.net.n - 1)) && \valid(direction + (0 .. s.net.m - 1)); */

/* Takes a spanning forest, as core/forest.h has it and hung in the search, through GLPK's simplex
 * and then its rational solver. Call it through glpk_guard.h. */
/*@ requires basis: Basis(s, weight, demand, direction) && \valid(run);
    assigns direction[0 .. s.net.m - 1], run->stopping;
    ensures signs: \forall integer e; 0 <= e < s.net.m ==> -1 <= direction[e] <= 1; */
void ref_glpk_solve(search s, bool directed, const int64_t *weight, const int64_t *demand,
                    int8_t *direction, context *run);

#endif
