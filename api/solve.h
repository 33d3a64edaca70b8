/* The public solvers with the engine as an argument: validate, solve, measure, check. */
#ifndef PSSSP_API_SOLVE_H
#define PSSSP_API_SOLVE_H

#include "spec/answer/engine.h"

psssp_status solve_sssp(const engine *solver, const graph *g, const int32_t *sources,
                        int32_t source_count, const psssp_options *options, answer **result,
                        psssp_error *error);
psssp_status solve_flow(const engine *solver, const graph *g, const demands *b,
                        const psssp_options *options, answer **result, psssp_error *error);
psssp_status solve_spanner(const engine *solver, const graph *g, int32_t k,
                           const psssp_options *options, answer **result, psssp_error *error);
psssp_status solve_embed(const engine *solver, const graph *g, const psssp_options *options,
                         answer **result, psssp_error *error);
psssp_status solve_routing(const engine *solver, const graph *g, const psssp_options *options,
                           answer **result, psssp_error *error);

#endif
