/* Transshipment from an embedding: builds the routing once, and boosts it for any demands. */
#ifndef PSSSP_FAST_PAPER_BOOST_TRANSSHIP_H
#define PSSSP_FAST_PAPER_BOOST_TRANSSHIP_H

#include "fast/flow/booster/booster.h"
#include "fast/paper/routing/routing.h"

/* Start from {g, x, seed}. g has positive weights. */
typedef struct transshipper {
  const graph *g;
  const embedding *x;
  uint64_t seed;
  int32_t draws; /* of the routing, so far */
  routing r;
  partition split;
  preconditioner inverse; /* for the accelerated booster */
  int64_t *row_weight;    /* for multiplicative weights */
  pool arrays;
} transshipper;

/* Solves an instance on t->g by the booster that the options name, starting from the pair if it is
 * warm. When the accelerated one stalls, draws a routing with more grids, a few times.
 * The pair must be valid on entry, and still is with PSSSP_STOPPED. */
psssp_status transship(transshipper *t, const flow_instance *instance, double eps, flow_pair *pair,
                       context *run);

void transshipper_free(transshipper *t);

#endif
