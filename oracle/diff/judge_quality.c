/* What each stage may use up. A bug that only makes answers worse shows here and nowhere else.
 *
 * The growth of each allowance follows the theory, and its constant is measured: two to four
 * times the worst that sound code reached in a long run. The summary of psssp-diff prints how
 * much of an allowance was used. */
#include "oracle/diff/judge.h"

#include "spec/model/memory.h"

#include <math.h>

static double lg(const graph *g) { return log2(g->n + 1.0); }

static psssp_status hold_spanner(exam *e, const answer *result) {
  const graph *g = e->given->g;
  int32_t *component = memory_array(g->n, sizeof *component);
  if (component == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  int32_t forest = g->n - graph_components(g, false, component);
  memory_free(component);
  double expected = 4 * (double)g->m * log(g->n) / e->asked->k;
  return exam_hold(e, "spanner edges beyond a forest", (double)(result->spanner.size - forest),
                   expected + 8);
}

static psssp_status hold_embedding(exam *e, const answer *result) {
  double scales = lg(e->given->g);
  return exam_hold(e, "distortion", psssp_answer_figure(result, PSSSP_DISTORTION),
                   1000 * scales * scales);
}

static psssp_status hold_routing(exam *e, const answer *result) {
  double scales = lg(e->given->g);
  return exam_hold(e, "kappa", psssp_answer_figure(result, PSSSP_KAPPA), 1000 * scales * scales);
}

static psssp_status hold_flow(exam *e, const answer *result, const psssp_options *options) {
  if (options->eps == 0 || options->booster == PSSSP_BOOSTER_MWU) {
    return PSSSP_OK;
  }
  return exam_hold(e, "iterations", (double)result->iterations, 1e6);
}

psssp_status judge_quality(exam *e, const answer *result, const psssp_options *options) {
  switch (result->kind) {
  case PSSSP_KIND_FLOW:
    return hold_flow(e, result, options);
  case PSSSP_KIND_SPANNER:
    return hold_spanner(e, result);
  case PSSSP_KIND_EMBEDDING:
    return hold_embedding(e, result);
  case PSSSP_KIND_ROUTING:
    return hold_routing(e, result);
  default:
    return PSSSP_OK;
  }
}
