#include "cli/diff/reduced.h"

#include "fast/paper/spanner/reduction.h"
#include "fast/paths/paths.h"

static psssp_status solve_core(const sourced_core *core, int64_t *potential, pool *arrays,
                               context *run) {
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t v = 0; v < core->g.n; v++) {
    potential[v] = v == core->source ? 0 : LENGTH_INFINITE;
  }
  return paths_lower_once(&core->g, potential, run);
}

static psssp_status solve_reduced(const exam *e, int64_t *potential, pool *arrays) {
  const instance *given = e->given;
  psssp_options options = exam_options(e);
  context run = context_start(&options, e->error);
  uint8_t *is_source = pool_zeroed(arrays, given->g->n, sizeof *is_source);
  reduction reduced = reduction_build(given->g, arrays, &run);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(e->error);
  }
  for (int32_t i = 0; i < given->source_count; i++) {
    is_source[given->sources[i]] = 1;
  }
  sourced_core core = reduction_attach_sources(&reduced, is_source, arrays, &run);
  int64_t *on_core = pool_array(arrays, core.g.n, sizeof *on_core);
  psssp_status status = solve_core(&core, on_core, arrays, &run);
  if (status == PSSSP_OK) {
    reduction_extend(&reduced, &core, on_core, potential, &run);
  }
  return status;
}

static psssp_status compare(exam *e, const int64_t *potential) {
  psssp_status status = exam_find_distances(e);
  for (int32_t v = 0; v < e->given->g->n && status == PSSSP_OK; v++) {
    long long distance = e->distances->tree.distance[v];
    if (distance != LENGTH_INFINITE && distance != potential[v]) {
      status = FAIL(e->error, PSSSP_REJECTED, "vertex %s gets %lld, and Dijkstra finds %lld",
                    named(e->given->g, v).text, (long long)potential[v], distance);
    }
  }
  return status;
}

/* The reduction takes exact positive weights, so it gets the instance's folded into 1 to 2^29. */
psssp_status reduced_trial(const exam *e) {
  pool arrays = {0};
  graph folded = *e->given->g;
  folded.exponent = 0;
  folded.low = folded.high = pool_array(&arrays, folded.m, sizeof *folded.low);
  int64_t *potential = pool_array(&arrays, folded.n, sizeof *potential);
  psssp_status status = arrays.failed ? FAIL_NO_MEMORY(e->error) : PSSSP_OK;
  for (int64_t i = 0; i < folded.m && status == PSSSP_OK; i++) {
    folded.low[i] = 1 + ((e->given->g->low[i] - 1) & ((1 << 29) - 1));
  }
  instance plain = *e->given;
  plain.g = &folded;
  exam own = {.given = &plain, .asked = e->asked, .error = e->error};
  if (status == PSSSP_OK) {
    status = solve_reduced(&own, potential, &arrays);
  }
  if (status == PSSSP_OK) {
    status = compare(&own, potential);
  }
  exam_finish(&own);
  pool_release(&arrays);
  return status;
}
