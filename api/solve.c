/* What each solver asks of its arguments and its answer, beyond what every job does. */
#include "api/solve.h"

#include "api/detour_unit.h"
#include "oracle/check/faults.h"
#include "oracle/check/units.h"

#include <inttypes.h>

static psssp_status set_sources(job *task, const int32_t *sources, int32_t count) {
  psssp_error *error = task->run.error;
  if (sources == NULL || count < 1) {
    return FAIL(error, PSSSP_BAD_INPUT, "shortest paths need at least one source");
  }
  for (int32_t i = 0; i < count; i++) {
    if (sources[i] < 0 || sources[i] >= task->g->n) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "source %" PRId32 " is not a vertex: the graph has %" PRId32 ", counted from 0",
                  sources[i], task->g->n);
    }
  }
  tree_answer *tree = &task->result->tree;
  tree->sources = memory_copy(sources, count, sizeof *sources);
  if (tree->sources == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  tree->source_count = sort_sources(tree->sources, count);
  return PSSSP_OK;
}

psssp_status solve_sssp(const engine *solver, const graph *g, const int32_t *sources,
                        int32_t source_count, const psssp_options *options, answer **result,
                        psssp_error *error) {
  job task;
  psssp_status status = job_begin(&task, PSSSP_KIND_TREE, g, options, result, error);
  if (status == PSSSP_OK) {
    status = set_sources(&task, sources, source_count);
  }
  if (status == PSSSP_OK) {
    status = solver->sssp(g, task.result, &task.run);
  }
  return job_finish(&task, status, result);
}

static psssp_status vet_warm_start(const job *task) {
  const answer *warm = task->run.options.warm_start;
  psssp_error *error = task->run.error;
  if (warm != NULL && warm->kind != task->result->kind) {
    return FAIL(error, PSSSP_BAD_INPUT, "a warm start must be of kind %s, not %s",
                kind_name(task->result->kind), kind_name(warm->kind));
  }
  return warm == NULL ? PSSSP_OK : answer_match_graph(warm, task->g, PSSSP_BAD_INPUT, error);
}

psssp_status solve_flow(const engine *solver, const graph *g, const demands *b,
                        const psssp_options *options, answer **result, psssp_error *error) {
  job task;
  psssp_kind kind = g != NULL && g->space != NULL ? PSSSP_KIND_PLAN : PSSSP_KIND_FLOW;
  psssp_status status = job_begin(&task, kind, g, options, result, error);
  task.b = b;
  status = status == PSSSP_OK ? vet_warm_start(&task) : status;
  status = status == PSSSP_OK ? job_vet_demands(&task) : status;
  if (status == PSSSP_OK) {
    task.result->flow.mass_exponent = b->exponent;
    status = solver->flow(g, b, task.result, &task.run);
  }
  return job_finish(&task, status, result);
}

psssp_status solve_spanner(const engine *solver, const graph *g, int32_t k,
                           const psssp_options *options, answer **result, psssp_error *error) {
  job task;
  psssp_status status = job_begin(&task, PSSSP_KIND_SPANNER, g, options, result, error);
  if (status == PSSSP_OK) {
    status = k >= 1 ? spanner_in_detour_unit(solver, g, k, task.result, &task.run)
                    : FAIL(error, PSSSP_BAD_INPUT, "a spanner's k must be at least 1");
  }
  status = job_finish(&task, status, result);
  if (status == PSSSP_OK &&
      !factor_at_most((*result)->spanner.stretch, (factor){(int64_t)k * k, 0})) {
    return FAIL(error, PSSSP_STOPPED, "stopped at a certified stretch of %s, above k^2",
                factor_label((*result)->spanner.stretch).text);
  }
  return status;
}

/* An embedding answers for every connected pair, so the unit must hold each distance. */
static psssp_status require_finite_distances(const graph *g, psssp_error *error) {
  if (g->high == g->low) {
    return PSSSP_OK;
  }
  int32_t *component = memory_array(g->n, sizeof *component);
  if (component == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  graph_components(g, true, component);
  int64_t e = 0;
  while (e < g->m && component[g->tail[e]] == component[g->head[e]]) {
    e++;
  }
  memory_free(component);
  if (e < g->m) {
    return FAIL(error, PSSSP_OUT_OF_RANGE,
                "no 64-bit unit can serve this range of weights: vertices %s and %s are connected "
                "only by edges too heavy for the unit of the others",
                vertex_label(g, g->tail[e]).text, vertex_label(g, g->head[e]).text);
  }
  return PSSSP_OK;
}

psssp_status solve_embed(const engine *solver, const graph *g, const psssp_options *options,
                         answer **result, psssp_error *error) {
  job task;
  psssp_status status = job_begin(&task, PSSSP_KIND_EMBEDDING, g, options, result, error);
  if (status == PSSSP_OK) {
    status = require_finite_distances(g, error);
  }
  if (status == PSSSP_OK) {
    status = solver->embed(g, task.result, &task.run);
  }
  return job_finish(&task, status, result);
}

psssp_status solve_routing(const engine *solver, const graph *g, const psssp_options *options,
                           answer **result, psssp_error *error) {
  job task;
  psssp_status status = job_begin(&task, PSSSP_KIND_ROUTING, g, options, result, error);
  if (status == PSSSP_OK) {
    status = solver->routing(g, task.result, &task.run);
  }
  return job_finish(&task, status, result);
}
