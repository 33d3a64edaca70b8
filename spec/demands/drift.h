/* How far the demands as written lie from the integers that the rules gave. */
#ifndef PSSSP_SPEC_DEMANDS_DRIFT_H
#define PSSSP_SPEC_DEMANDS_DRIFT_H

#include "spec/demands/written.h"

/* It lasts through the solve, so it is kept to nine digits of its greatest entry. */
typedef struct drift_range {
  int32_t low;
  int32_t high;
} drift_range;

typedef struct drift_imbalance {
  int32_t vertex; /* the first of its component */
  int64_t most;
} drift_imbalance;

typedef struct drift {
  int32_t exponent;
  drift_range *range;          /* by vertex: its demand as written, less its integer */
  drift_imbalance *imbalances; /* of the components that may not balance as written */
  int32_t imbalance_count;
  balance worst;        /* over the components */
  int32_t worst_vertex; /* in such a component; -1 if only another part has one */
  factor adjustment;    /* at least the sum of all changes */
  bool mirrored;        /* twins cancel, both as written and as integers, so the optimum stays 0 */
  bool announced;       /* the change was large enough for a warning */
} drift;

/* amount is by vertex, in units FINE_PLACES above the input's, whose enclosures are used up.
 * *result is NULL if nothing differs. False if memory ran out; free *result either way. */
bool drift_measure(written *input, const int64_t *amount, drift **result);
void drift_free(drift *moved);

bool amounts_are_zero(const int64_t *amount, int32_t n);

#endif
