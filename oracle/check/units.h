/* Brings an instance to a certificate's units by the kernel's conversions, and compares factors. */
#ifndef PSSSP_CHECK_UNITS_H
#define PSSSP_CHECK_UNITS_H

#include "oracle/kernel/rescale.h"
#include "spec/base/memory.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

#define FACTOR_UNBOUNDED ((factor){-1, 0})

/* A view of g with each weight rounded outward to units of 10^exponent. It shares g's arrays
 * where it can and takes the others from the pool, so test arrays->failed before using it. */
graph graph_in_unit(const graph *g, int32_t exponent, pool *arrays);

/* Likewise the amounts. PSSSP_REJECTED names a vertex whose demand the unit cannot express. */
psssp_status demands_in_unit(const graph *g, const demands *b, int32_t exponent, pool *arrays,
                             const int64_t **amount, psssp_error *error);

bool factor_at_most(factor a, factor b);

/* The greatest factor not above the shortest decimal of eps, which is 0 or more. */
factor factor_of_eps(double eps);

#endif
