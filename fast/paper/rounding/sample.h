/* One level of ESSSP: each vertex samples an edge of a flow, and the results are contracted.
 *
 * The flow leaves the source, and every other demand is at least 0. A vertex picks an edge that
 * brings it flow, in proportion to that flow. The picks form a tree round the source, and elsewhere
 * trees round cycles, each of which has at least three vertices. */
#ifndef PSSSP_FAST_PAPER_ROUNDING_SAMPLE_H
#define PSSSP_FAST_PAPER_ROUNDING_SAMPLE_H

#include "fast/graph/graphs.h"

/* Transshipment from one source, on a graph of positive weights. */
typedef struct rooted_instance {
  const graph *g;
  int32_t source;
  const int64_t *demand;
} rooted_instance;

typedef struct sampled_level {
  int32_t *edge;     /* by vertex: its pick; NO_EDGE at a centre, and where no flow comes */
  selection centres; /* the source, and a vertex of each cycle: the vertices of the next level */
  int64_t *cycle;    /* by centre: the length of its cycle */
  int64_t *demand;   /* by centre */
  edge_list between; /* by edge of g: between centres, and longer by the way to each */
} sampled_level;

sampled_level sample_level(const rooted_instance *instance, const int64_t *flow, uint64_t seed,
                           pool *arrays, const context *run);

#endif
