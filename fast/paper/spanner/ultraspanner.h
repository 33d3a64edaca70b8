/* Ultraspanner: a forest and a few more edges, which stretch no edge by more than k^2. */
#ifndef PSSSP_FAST_PAPER_SPANNER_ULTRASPANNER_H
#define PSSSP_FAST_PAPER_SPANNER_ULTRASPANNER_H

#include "fast/graph/forest.h"

typedef struct spanner {
  uint8_t *kept; /* by edge */
  int64_t size;
  forest trees;    /* of kept edges; the ends of an edge that is not kept lie in one tree */
  int64_t *detour; /* by edge not kept: the length of the path in that tree */
} spanner;

/* The chance that the clustering cuts an edge, which is then kept. */
double spanner_beta(int32_t n, int32_t k);

/* Clusters the edges class by class, lightest first, where the weights of one class differ by less
 * than k. Then keeps each edge that is stretched too far, so the bound on the stretch holds for
 * every k and seed. */
spanner ultraspanner(const graph *g, int32_t k, uint64_t seed, pool *arrays, const context *run);

#endif
