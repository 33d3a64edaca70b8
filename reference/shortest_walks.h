/* Shortest paths between given pairs, as the walks of a certificate. */
#ifndef PSSSP_REFERENCE_SHORTEST_WALKS_H
#define PSSSP_REFERENCE_SHORTEST_WALKS_H

#include "spec/model/answer.h"
#include "spec/model/context.h"
#include "spec/model/graph.h"

/* Pair i asks for a path from from[i] to to[i], which finite weights must connect. */
typedef struct pairs {
  int32_t count;
  const int32_t *from;
  const int32_t *to;
  int32_t *walk;   /* output: NO_WALK where the two are one vertex */
  int64_t *length; /* output */
} pairs;

/* Appends the walks to the list. Runs one search from each vertex that a pair starts at. */
psssp_status ref_shortest_walks(const graph *g, const int64_t *weight, pairs wanted, walks *list,
                                context *run);

#endif
