/* The members of reference_engine. Each allocates, calls core/, and frees. */
#ifndef PSSSP_REFERENCE_SOLVERS_H
#define PSSSP_REFERENCE_SOLVERS_H

#include "reference/contracts.acsl"
#include "spec/acsl/flow.acsl"
#include "spec/acsl/tree.acsl"
#include "spec/model/engine.h"

/*@ requires instance: Instance(g, run) && \valid(result);
    requires sources: \forall integer v; IsSource(&result->tree, v) ==> IsVertex(g, v);
    ensures bounds: \result == PSSSP_OK ==>
      BoundsFromAbove(g, &result->tree) && BoundsFromBelow(g, &result->tree,
   result->tree.potential); ensures exact: \result == PSSSP_OK && g->low == g->high ==>
   ExactDistances(g, &result->tree); */
psssp_status reference_sssp(const graph *g, answer *result, context *run);

/*@ requires instance: Instance(g, run) && \valid(result) && DemandsOn(g, b);
    ensures pair: \result == PSSSP_OK ==> PairOn(g, &result->flow);
    ensures exact: \result == PSSSP_OK && g->low == g->high && run->options.eps == 0 ==>
      OptimalFlow(g, Vector(result->flow.flow, g->m), Vector(b->amount, g->n)); */
psssp_status reference_flow(const graph *g, const demands *b, answer *result, context *run);

/*@ requires instance: Instance(g, run) && \valid(result) && k >= 1;
    ensures stretch: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      Near(g, result->spanner.kept, g->tail[e], g->head[e], (real)k * k * Weight(g, e)); */
psssp_status reference_spanner(const graph *g, int32_t k, answer *result, context *run);

/*@ requires instance: Instance(g, run) && \valid(result);
    ensures coordinates: \result == PSSSP_OK ==>
      \valid(result->embedding.coordinate + (0 .. g->n * result->embedding.dimensions - 1)); */
psssp_status reference_embed(const graph *g, answer *result, context *run);

/*@ requires instance: Instance(g, run) && \valid(result);
    ensures rows: \result == PSSSP_OK ==> Rows(&result->routing) && result->routing.rows >= g->n; */
psssp_status reference_routing(const graph *g, answer *result, context *run);

#endif
