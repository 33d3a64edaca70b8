/* The network simplex, for any weights. */
#ifndef PSSSP_FAST_FLOW_EXACT_SIMPLEX_H
#define PSSSP_FAST_FLOW_EXACT_SIMPLEX_H

#include "fast/flow/exact/basis.h"

typedef struct simplex_start {
  const uint16_t *rank; /* by edge; the first basis is the spanning forest of least rank */
  int64_t margin;       /* about how far the potential is from optimal, across one edge */
  int64_t iterations;   /* these and the bounds known so far serve only to report progress */
  double lower;
  double upper;
} simplex_start;

/* With one-way edges, the potential must be feasible on entry. With PSSSP_STOPPED the flow meets
 * the demands but may take barred ways, and the potential may be neither feasible nor within range.
 */
psssp_status simplex_solve(const flow_instance *instance, const simplex_start *start, int64_t *flow,
                           int64_t *potential, context *run);

/* Room to sort a basis's chords. */
typedef struct candidates {
  bool dense; /* they are a few of many, so that those with long cycles can wait */
  int32_t count;
  int32_t *chord;
  uint16_t *rank;
  int32_t *order;
} candidates;

/* Usable unless the pool has failed. */
candidates candidates_new(int64_t chords, bool dense, pool *arrays);

/* Pivots until no chord is violated, or the work is about that of walking so many edges. Leaves the
 * basis's potential up to date. */
void simplex_advance(basis *forest, candidates *list, int64_t steps);

#endif
