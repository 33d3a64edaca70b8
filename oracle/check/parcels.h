/* A plan as the kernel takes it: a directed graph with an arc for each parcel. */
#ifndef PSSSP_CHECK_PARCELS_H
#define PSSSP_CHECK_PARCELS_H

#include "oracle/kernel/verdict.h"
#include "spec/answer/answer.h"
#include "spec/base/memory.h"
#include "spec/graph/graph.h"

/* The least whole length that the kernel takes for the distance between two vertices. */
int64_t parcel_length(const space *s, int32_t u, int32_t v);

/* The graph has the vertices and names of g, which is Euclidean, and *amount is its flow. Their
 * arrays come from the pool. PSSSP_REJECTED if a parcel's end is no vertex. */
psssp_status parcels_as_graph(const graph *g, const plan_answer *plan, pool *arrays, graph *arcs,
                              int64_t **amount, psssp_error *error);

/* The part of a plan's check that threads share: every step of a lattice's fan, or every sender
 * among points. Gives the first fault, whatever the threads. */
verdict check_slopes(const space *s, const int64_t *demand, const answer *claimed, int threads);

#endif
