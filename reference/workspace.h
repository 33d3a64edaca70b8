/* The arrays that core/ works in, taken from a pool. If the pool fails, they must not be used. */
#ifndef PSSSP_REFERENCE_WORKSPACE_H
#define PSSSP_REFERENCE_WORKSPACE_H

#include "reference/contracts.acsl"
#include "reference/core/dijkstra.h"
#include "spec/model/memory.h"

/* The network whose edge e runs from tail[e] to head[e]. */
/*@ requires sizes: \valid(scratch) && 0 <= n <= VERTEX_LIMIT && 0 <= m <= EDGE_LIMIT;
    requires ends: \forall integer e; 0 <= e < m ==> 0 <= tail[e] < n && 0 <= head[e] < n;
    ensures linked: !scratch->failed ==>
      Arcs(\result) && Linked(\result, 2 * m) && HasEdges(\result, tail, head, 2 * m); */
network ref_network_new(pool *scratch, int32_t n, int32_t m, const int32_t *tail,
                        const int32_t *head);

/* A search on the edges of g, with no lengths or start labels yet. */
/*@ requires graph: \valid(scratch) && Graph(g);
    ensures search: !scratch->failed ==> Search(\result) && Holds(\result.net, g); */
search ref_search_new(pool *scratch, const graph *g);

#endif
