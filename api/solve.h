/* The public solvers with the engine as an argument: validate, solve, measure, check. */
#ifndef PSSSP_API_SOLVE_H
#define PSSSP_API_SOLVE_H

#include "spec/answer/engine.h"

typedef struct job {
  const graph *g;
  const demands *b; /* NULL except for a flow */
  context run;
  answer *result;
} job;

/* Validates the arguments, and starts an answer with no arrays. job_finish must follow. */
psssp_status job_begin(job *task, psssp_kind kind, const graph *g, const psssp_options *options,
                       answer **result, psssp_error *error);

/* Refuses demands that are missing, or out of balance in a component. On a directed graph that
 * component may become the answer's cut. */
psssp_status job_vet_demands(const job *task);

/* Takes the status of whatever filled in the arrays, or failed before. Measures, checks and judges
 * the answer, and hands it over or frees it. */
psssp_status job_finish(job *task, psssp_status status, answer **result);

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

/* psssp_graph_prepare, but without the work that only many searches repay unless there will be. */
psssp_status prepare_graph(graph *g, bool many_searches, int32_t threads, psssp_error *error);

#endif
