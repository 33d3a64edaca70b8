/* A flow and a potential in the making. */
#ifndef PSSSP_REFERENCE_FLOW_PAIR_H
#define PSSSP_REFERENCE_FLOW_PAIR_H

#include "reference/core/contracts.acsl"

typedef struct pair {
  psssp_status status;
  bool usable; /* the arrays are a certificate, if perhaps of looser bounds than were asked for */
  int64_t *flow;
  int64_t *potential;
  int32_t length_exponent;
  int32_t mass_exponent;
  int64_t iterations;
} pair;

/*@ predicate Pair(pair p, integer n, integer m) =
      p.usable ==> \valid(p.flow + (0 .. m - 1)) && \valid(p.potential + (0 .. n - 1)); */

#endif
