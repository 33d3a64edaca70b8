/* Picking the arcs of a dense graph that have little slack under a potential. */
#ifndef PSSSP_FAST_FLOW_DENSE_SIEVE_H
#define PSSSP_FAST_FLOW_DENSE_SIEVE_H

#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/graph/graph.h"

typedef struct sieve {
  const graph *g;
  const int64_t *demand;
  int64_t *potential; /* within LENGTH_LIMIT, but need not be feasible */
  int32_t *first;     /* the arcs out of v are first[v] to first[v + 1] - 1 */
  uint8_t *picked;    /* by arc; once picked, always picked */
  int64_t *least;     /* by vertex: the least slack of an arc into it, and that arc */
  int32_t *tightest;
} sieve;

/* Starts with a potential of 0, and picks the arcs of a greedy shipment, which meets the demands if
 * every supplier has an arc to every receiver. Usable unless the pool has failed. */
sieve sieve_new(const graph *g, const int64_t *demand, pool *arrays);

/* Picks the tightest arc into each vertex. False if the potential violates none. */
bool sieve_pick_by_head(sieve *s);

/* After that, picks a few of the tightest out of each. */
void sieve_pick_by_tail(sieve *s, const context *run);

/* The picked arcs, with the place of each among all. Usable unless the pool has failed. */
graph sieve_picked(const sieve *s, int32_t **origin, pool *arrays);

#endif
