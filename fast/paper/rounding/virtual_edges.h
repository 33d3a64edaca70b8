/* How ESSSP-Rec reuses one embedding at every level: it pads the points of the surviving vertices,
 * and adds edges that make the contracted graph resemble them. */
#ifndef PSSSP_FAST_PAPER_ROUNDING_VIRTUAL_EDGES_H
#define PSSSP_FAST_PAPER_ROUNDING_VIRTUAL_EDGES_H

#include "fast/graph/forest.h"
#include "fast/paper/embed/projection.h"

/* The first level's graph, as far as later levels need it. The paper takes distances in x to bound
 * those in the graph. No measured embedding promises that, but a spanning forest does. */
typedef struct first_level {
  const embedding *x;
  const forest *trees;
} first_level;

/* At least the distance between two vertices of the first level, or LENGTH_INFINITE. */
int64_t distance_bound(const first_level *first, int32_t u, int32_t v);

/* The vertices of a later level. */
typedef struct survivors {
  int32_t count;
  const int32_t *original;
  const int64_t *cycle; /* the length of the cycle that each one stands for */
} survivors;

/* Their points in x, with more coordinates that set each apart by about its cycle. */
embedding pad_embedding(const embedding *x, const survivors *vertices, uint64_t seed, pool *arrays,
                        const context *run);

typedef struct padded_level {
  embedding x;         /* the padded points, projected */
  derived_graph graph; /* an origin past the real edges marks a virtual one */
} padded_level;

/* Adds to the real edges a spanner of the padded points: in each cell of some shifted grids, a
 * star. A virtual edge is at least the true distance between its ends plus twice both their cycles.
 */
padded_level add_virtual_edges(const first_level *first, const survivors *vertices,
                               const edge_list *real, uint64_t seed, pool *arrays,
                               const context *run);

#endif
