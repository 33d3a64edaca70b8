/* Vertex reduction: S-potentials of a graph that is a forest and t more edges, from one call on a
 * core of O(t) edges.
 *
 * The ends of the t edges, and the forest paths between them, are the skeleton. Contracting its
 * paths of degree 2 leaves the core. The rest of the forest hangs from the skeleton. */
#ifndef PSSSP_FAST_PAPER_SPANNER_REDUCTION_H
#define PSSSP_FAST_PAPER_SPANNER_REDUCTION_H

#include "fast/graph/forest.h"

/* By vertex: where a chain of forest edges ends, and its length. */
typedef struct chains {
  int32_t *end;
  int64_t *length;
} chains;

typedef struct reduction {
  const graph *g;
  forest trees;
  selection extra; /* the t edges */
  selection core;  /* at most 4t vertices */
  uint8_t *in_core;
  uint8_t *in_skeleton;
  chains hanging; /* up to the skeleton, or to the root of a tree that has none */
  chains above;   /* along the skeleton, up to the core */
  chains below;   /* and down to it */
} reduction;

/* g has positive weights, and must outlive the result. */
reduction reduction_build(const graph *g, pool *arrays, const context *run);

enum { CORE_EDGES_PER_EXTRA = 9 };

/* No core has more edges than this, which is at most 9t. With one source it has at most 5t + 1. */
int64_t reduction_core_bound(const reduction *reduced);

/* The core with the sources merged into one more vertex. */
typedef struct sourced_core {
  graph g;
  int32_t source;
  int32_t *image;     /* by vertex of reduction.core */
  int64_t *in_forest; /* by vertex of the whole graph: its distance from S in the forest */
} sourced_core;

sourced_core reduction_attach_sources(const reduction *reduced, const uint8_t *is_source,
                                      pool *arrays, const context *run);

/* Extends a potential of the core, 0 at its source, to an S-potential of the whole graph that is as
 * accurate: first to the contracted paths, then to the hanging trees. Components without a source
 * get 0. */
void reduction_extend(const reduction *reduced, const sourced_core *core,
                      const int64_t *core_potential, int64_t *potential, const context *run);

#endif
