/* The only place that calls GLPK. */
#ifndef PSSSP_REFERENCE_GLPK_BASIS_H
#define PSSSP_REFERENCE_GLPK_BASIS_H

#include "spec/acsl/graph.acsl"
#include "spec/model/context.h"

/* Takes a spanning forest, as core/forest.h has it, through GLPK's simplex and then its rational
 * solver. If GLPK fails, this warns and leaves the forest as it was.
 * It frees GLPK's environment on this thread, with any problem that the caller had open there. */
/*@ requires instance: ReadableGraph(g) && \valid_read(demand + (0 .. g->n - 1));
    requires outputs: \valid(direction + (0 .. g->m - 1)) && \valid(run);
    assigns direction[0 .. g->m - 1], run->stopping; */
void ref_glpk_improve_basis(const graph *g, const int64_t *demand, int8_t *direction, context *run);

#endif
