/* The arrays that core/ works in, taken from a pool. If the pool fails, they must not be used. */
#ifndef PSSSP_REFERENCE_WORKSPACE_H
#define PSSSP_REFERENCE_WORKSPACE_H

#include "reference/core/dijkstra.h"
#include "spec/model/memory.h"

/* The network whose edge e runs from tail[e] to head[e]. */
network ref_network_new(pool *scratch, int32_t n, int32_t m, const int32_t *tail,
                        const int32_t *head);

/* A search on the edges of g, with no lengths or start labels yet. */
search ref_search_new(pool *scratch, const graph *g);

#endif
