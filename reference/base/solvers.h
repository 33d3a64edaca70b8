/* The solvers. Each works in the pool, and copies its result into the answer at the end. */
#ifndef PSSSP_REFERENCE_BASE_SOLVERS_H
#define PSSSP_REFERENCE_BASE_SOLVERS_H

#include "reference/core/contracts.acsl"
#include "reference/core/geometry.h"
#include "spec/acsl/flow.acsl"
#include "spec/acsl/tree.acsl"

/*@ predicate Sources(graph *g, tree_answer *t) =
      t->source_count >= 0 && \valid_read(t->sources + (0 .. t->source_count - 1)) &&
      Below(t->sources, t->source_count, g->n) && SERIAL(t->sources) <= ref_newest; */

/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Answer(result);
    requires weights: Intervals(g);
    requires sources: Sources(g, &result->tree);
    check ensures stated: \result == PSSSP_OK ==>
      BoundsFromAbove(g, &result->tree) &&
      BoundsFromBelow(g, &result->tree, result->tree.potential) &&
      (g->low == g->high ==> ExactDistances(g, &result->tree)); */
psssp_status ref_sssp(const graph *g, answer *result, pool *scratch, context *run);

/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Answer(result);
    requires demands: DemandsOn(g, b) && Unit(g->exponent);
    check ensures stated: \result == PSSSP_OK && g->low == g->high && run->options.eps == 0 ==>
      OptimalFlow(g, Vector(result->flow.flow, g->m), Vector(b->amount, g->n)); */
psssp_status ref_flow(const graph *g, const demands *b, answer *result, pool *scratch,
                      context *run);

/*@ predicate Located(graph *g) = g->space != \null ==> \valid_read(g->space) && Space(*g->space); */

/* The flow of a Euclidean instance. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Answer(result);
    requires demands: DemandsOn(g, b) && g->space != \null && Located(g); */
psssp_status ref_plan(const graph *g, const demands *b, answer *result, pool *scratch,
                      context *run);

/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Answer(result);
    requires stretch: k >= 1;
    check ensures stated: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      Near(g, result->spanner.kept, g->tail[e], g->head[e], (real)k * k * Weight(g, e)); */
psssp_status ref_spanner(const graph *g, int32_t k, answer *result, pool *scratch, context *run);

/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Answer(result);
    ensures coordinates: \result == PSSSP_OK ==>
      \valid(result->embedding.coordinate + (0 .. \old(g->n) * result->embedding.dimensions - 1));
*/
psssp_status ref_embed(const graph *g, answer *result, pool *scratch, context *run);

/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Answer(result);
    requires unit: Unit(g->exponent);
    ensures rows: \result == PSSSP_OK ==> result->routing.rows >= \old(g->n); */
psssp_status ref_routing(const graph *g, answer *result, pool *scratch, context *run);

#endif
