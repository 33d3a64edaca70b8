/* The members of reference_engine. Each allocates, calls core/, and frees. */
#ifndef PSSSP_REFERENCE_SOLVERS_H
#define PSSSP_REFERENCE_SOLVERS_H

#include "spec/model/engine.h"

psssp_status reference_sssp(const graph *g, answer *result, context *run);
psssp_status reference_flow(const graph *g, const demands *b, answer *result, context *run);
psssp_status reference_spanner(const graph *g, int32_t k, answer *result, context *run);
psssp_status reference_embed(const graph *g, answer *result, context *run);
psssp_status reference_routing(const graph *g, answer *result, context *run);

#endif
