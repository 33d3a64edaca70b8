/* The public solvers. Only this file names the linked engine, so a program that calls none of
 * them, as psssp-check does not, links no engine. */
#include "api/local_flow.h"
#include "api/solve.h"
#include "spec/base/host.h"

psssp_status prepare_graph(graph *g, bool many_searches, int32_t threads, psssp_error *error) {
  if (g == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "there is no graph to prepare");
  }
  if (g->prepared != NULL || linked_engine->prepare == NULL) {
    return PSSSP_OK;
  }
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.threads = threads;
  context run = context_start(&options, error);
  return linked_engine->prepare(g, many_searches, &run);
}

psssp_status psssp_graph_prepare(psssp_graph *g, int32_t threads, psssp_error *error) {
  HOST_GUARD;
  return prepare_graph(g, true, threads, error);
}

psssp_status psssp_sssp(const psssp_graph *g, const int32_t *sources, int32_t source_count,
                        const psssp_options *options, psssp_answer **result, psssp_error *error) {
  HOST_GUARD;
  return solve_sssp(linked_engine, g, sources, source_count, options, result, error);
}

psssp_status psssp_flow(const psssp_graph *g, const psssp_demands *b, const psssp_options *options,
                        psssp_answer **result, psssp_error *error) {
  HOST_GUARD;
  return solve_flow_locally(linked_engine, g, b, options, result, error);
}

psssp_status psssp_spanner(const psssp_graph *g, int32_t k, const psssp_options *options,
                           psssp_answer **result, psssp_error *error) {
  HOST_GUARD;
  return solve_spanner(linked_engine, g, k, options, result, error);
}

psssp_status psssp_embed(const psssp_graph *g, const psssp_options *options, psssp_answer **result,
                         psssp_error *error) {
  HOST_GUARD;
  return solve_embed(linked_engine, g, options, result, error);
}

psssp_status psssp_routing(const psssp_graph *g, const psssp_options *options,
                           psssp_answer **result, psssp_error *error) {
  HOST_GUARD;
  return solve_routing(linked_engine, g, options, result, error);
}
