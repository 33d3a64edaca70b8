/* The oblivious routing, for its own sake and for the multiplicative-weights loop. */
#ifndef PSSSP_REFERENCE_ROUTING_ROUTING_H
#define PSSSP_REFERENCE_ROUTING_ROUTING_H

#include "reference/paths/shortest_walks.h"
#include "reference/routing/rows.h"

typedef struct routing {
  psssp_status status; /* the rest is usable only with PSSSP_OK */
  rows r;
  int32_t mass_bits;
  int64_t *weight; /* by row */
  int32_t *walk;   /* by link */
} routing;

/*@ predicate Routing(routing drawn) =
      Rows(drawn.r) && \valid(drawn.weight + (0 .. drawn.r.count - 1)) &&
      \valid(drawn.walk + (0 .. drawn.r.links - 1)); */

/* A routing for the components of g's finite edges, with weights in g's unit. Its walks go on
 * the list, if there is one, which the caller frees whatever happens. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    requires list: ListOrNone(list);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures routing: \result.status == PSSSP_OK ==>
      Routing(\result) && RowsUpTo(\result.r, ref_newest) && \result.r.count >= \old(g->n); */
routing ref_routing_draw(const graph *g, uint64_t seed, walks *list, pool *scratch, context *run);

#endif
