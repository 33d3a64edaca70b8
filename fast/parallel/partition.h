/* A graph cut into runs of consecutive vertices, so that threads can add along edges with no
 * atomics and in an order that does not depend on their number.
 *
 * An edge belongs to the part of its tail. If its head lies in another part, the edge ends in a
 * ghost: that part's private copy of the head. A vector over the vertices has the ghosts after
 * its n entries. The fewer ghosts the better, so number the vertices by region first.
 *
 * A part then takes as long as its vertices have edges. Where depth matters more than speed, parts
 * may be any runs of edges and of vertices, with no ghosts: each edge writes to its own two arcs,
 * and a tree of sums adds up each vertex's. */
#ifndef PSSSP_FAST_PARALLEL_PARTITION_H
#define PSSSP_FAST_PARALLEL_PARTITION_H

#include "fast/parallel/sums.h"
#include "spec/graph/graph.h"

typedef struct part {
  int32_t first_vertex;
  int32_t end_vertex;
  int32_t first_edge;
  int32_t end_edge;
  int32_t first_ghost; /* positions in a vector, so n or more */
  int32_t end_ghost;
} part;

typedef struct partition {
  int32_t n;
  int32_t length; /* of a vector: vertices and ghosts */
  int32_t count;
  part *parts;
  int32_t *slot;     /* by edge: the position of its head or of the head's ghost */
  int32_t *original; /* by ghost, from 0: the vertex it copies */
  double *by_arc;    /* NULL unless a tree does the adding */
  sum_tree *arcs;
} partition;

static inline void partition_set_arcs(const partition *split, int64_t e, double at_tail,
                                      double at_head) {
  split->by_arc[2 * e] = at_tail;
  split->by_arc[2 * e + 1] = at_head;
}

/* Vertices to a part: few enough to work in cache, and enough to keep the boundary small. */
int32_t partition_part_size(int32_t n);

/* False if memory ran out; the partition can be freed either way. */
bool partition_build(const graph *g, int32_t part_size, partition *split);
void partition_free(partition *split);

/* Adds each ghost's entry to its vertex. */
void partition_collect(const partition *split, double *vector);

static inline int partition_threads(const partition *split, const context *run) {
  return split->count < run->threads ? split->count : run->threads;
}

#endif
