/* What the booster asks of a rough inverse of the Laplacian. */
#ifndef PSSSP_FAST_FLOW_PRECONDITIONER_H
#define PSSSP_FAST_FLOW_PRECONDITIONER_H

#include "fast/flow/instance.h"
#include "fast/parallel/partition.h"

/* M: symmetric, positive semidefinite and roughly the inverse of A T A', at any scale.
 * Its results must not depend on the thread count. */
typedef struct preconditioner {
  void *state;
  /* Adapts M to the steps T, one for each edge. */
  psssp_status (*rebuild)(void *state, const float *step, context *run);
  /* Replaces a vector over the vertices, which balances in each component, by M times it.
   * The ghosts of the booster's partition follow the vertices, and are scratch. */
  void (*apply)(void *state, double *vector, context *run);
  /* Frees what the next rebuild would replace, to make room for a repair. May be NULL. */
  void (*shed)(void *state);
  /* The usual largest eigenvalue of M A T A', or 0 to have it estimated after each rebuild. */
  double eigenvalue;
  /* If the instance is one share of a larger one, replaces each value by its sum over all shares,
   * which must then take the same steps. Otherwise NULL. */
  void (*add_up)(void *state, double *values, int count);
} preconditioner;

#endif
