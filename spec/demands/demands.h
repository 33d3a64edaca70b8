/* The demands of a transshipment instance, exact and balanced. */
#ifndef PSSSP_SPEC_DEMANDS_DEMANDS_H
#define PSSSP_SPEC_DEMANDS_DEMANDS_H

#include "psssp.h"
#include "spec/numbers/number.h"

#include <stdbool.h>

/* Vertex v receives amount[v] * 10^exponent. The amounts sum to zero in each component of the
 * graph, and their absolute values to at most MASS_LIMIT. */
struct psssp_demands {
  int32_t n;
  int64_t *amount;
  int32_t exponent;
  double adjustment; /* the total change by rounding and balancing, in the user's units */
  bool normalized;
};
typedef struct psssp_demands demands;

#endif
