/* Shortest paths between given pairs, as the walks of a certificate. */
#ifndef PSSSP_REFERENCE_SHORTEST_WALKS_H
#define PSSSP_REFERENCE_SHORTEST_WALKS_H

#include "reference/contracts.acsl"

/* Pair i asks for a path from from[i] to to[i], which finite weights must connect. */
typedef struct pairs {
  int32_t count;
  const int32_t *from;
  const int32_t *to;
  int32_t *walk;   /* output: NO_WALK where the two are one vertex */
  int64_t *length; /* output */
} pairs;

/*@ predicate Pairs(pairs p, integer n) =
      0 <= p.count <= EDGE_LIMIT && \valid(p.walk + (0 .. p.count - 1)) &&
      \valid(p.length + (0 .. p.count - 1)) &&
      \forall integer i; 0 <= i < p.count ==> 0 <= p.from[i] < n && 0 <= p.to[i] < n; */

/* Appends the walks to the list. Runs one search from each vertex that a pair starts at. */
/*@ requires instance: Instance(g, run) && \valid_read(weight + (0 .. g->m - 1));
    requires pairs: Pairs(wanted, g->n) && \valid(list);
    ensures walks: \result == PSSSP_OK ==> \forall integer i; 0 <= i < wanted.count ==>
      (wanted.from[i] == wanted.to[i]
         ? wanted.walk[i] == NO_WALK && wanted.length[i] == 0
         : list->from[wanted.walk[i]] == wanted.from[i] && list->to[wanted.walk[i]] ==
   wanted.to[i]); */
psssp_status ref_shortest_walks(const graph *g, const int64_t *weight, pairs wanted, walks *list,
                                context *run);

#endif
