/* The least short decimal that is at least each of many fractions.
 *
 * The result has 12 significant digits, so a double prints it back unchanged, and does not depend
 * on the order of the fractions. Doubles only pass over those that are plainly below it. */
#ifndef PSSSP_API_BOUND_H
#define PSSSP_API_BOUND_H

#include "oracle/kernel/wide.h"
#include "spec/numbers/int128.h"

typedef struct bound {
  factor value;
  ratio exact;
  double just_below;
} bound;

bound bound_from(factor least);

/* Raises the bound until above <= value * below. It becomes unbounded if no factor will do. */
void bound_cover(bound *running, int128 above, int128 below);

#endif
