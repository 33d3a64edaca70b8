/* The only place that calls GLPK. */
#ifndef PSSSP_REFERENCE_GLPK_BASIS_H
#define PSSSP_REFERENCE_GLPK_BASIS_H

#include "spec/model/context.h"
#include "spec/model/graph.h"

/* Takes a spanning forest, as core/forest.h has it, through GLPK's simplex and then its rational
 * solver. If GLPK fails, this warns and leaves the forest as it was.
 * It frees GLPK's environment on this thread, with any problem that the caller had open there. */
void ref_glpk_improve_basis(const graph *g, const int64_t *demand, int8_t *direction, context *run);

#endif
