/* What each stage may use up. A bug that only makes answers worse shows here and nowhere else.
 *
 * The allowances grow as the theory has it, but their constants are measured: about twice what
 * sound code reaches on one case in a hundred. The summary of psssp-diff prints how much of each
 * was used. */
#include "cli/diff/judge.h"

#include "spec/base/memory.h"

#include <math.h>

static psssp_status hold(exam *e, const char *what, double value, double allowance) {
  if (value <= allowance) {
    e->strain = fmax(e->strain, value / allowance);
    return PSSSP_OK;
  }
  return FAIL(e->error, PSSSP_REJECTED, "%s: %.6g, where at most %.6g is allowed", what, value,
              allowance);
}

static double lg(const graph *g) { return log2(g->n + 1.0); }

/* The paper embeds a spanner that is nearly a tree, and pays for its stretch. */
static double spanner_toll(const graph *g, trial_solver solver) {
  return solver == BY_PAPER ? sqrt((double)g->m + 16) / 2 : 1;
}

/* An edge of infinite weight has no detour to be measured against, and may be kept. */
static psssp_status hold_spanner(exam *e, const answer *result) {
  const graph *g = e->given->g;
  int32_t *component = memory_array(g->n, sizeof *component);
  if (component == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  int64_t extra = result->spanner.size - (g->n - graph_components(g, true, component));
  memory_free(component);
  for (int64_t i = 0; i < g->m; i++) {
    extra -= result->spanner.kept[i] && g->high[i] == LENGTH_INFINITE;
  }
  return hold(e, "spanner edges beyond a forest", (double)extra,
              2 * (double)g->m * lg(g) / e->asked->k + 2);
}

/* Only the booster, run alone, has a tight allowance: auto may prefer many cheap iterations. */
static psssp_status hold_iterations(exam *e, const answer *result, trial_solver solver,
                                    double eps) {
  if (eps == 0 || solver == BY_MWU || solver == BY_REFERENCE_MWU) {
    return PSSSP_OK;
  }
  double digits = fmax(1, -log10(eps));
  double each_digit = solver == BY_BOOSTER || solver == BY_PAPER ? 200 : 1000;
  return hold(e, "iterations", (double)result->iterations,
              each_digit * digits * fmax(1, 0.001 / eps) * spanner_toll(e->given->g, solver));
}

psssp_status judge_quality(exam *e, const answer *result, trial_solver solver, double eps) {
  const graph *g = e->given->g;
  switch (result->kind) {
  case PSSSP_KIND_FLOW:
    return hold_iterations(e, result, solver, eps);
  case PSSSP_KIND_SPANNER:
    return hold_spanner(e, result);
  case PSSSP_KIND_EMBEDDING:
    return hold(e, "distortion", psssp_answer_figure(result, PSSSP_DISTORTION),
                (pow(lg(g), 2) + 4) * spanner_toll(g, solver));
  case PSSSP_KIND_ROUTING:
    return hold(e, "kappa", psssp_answer_figure(result, PSSSP_KAPPA),
                (1.5 * pow(lg(g), 2) + 6) * spanner_toll(g, solver));
  default:
    return solver == BY_PAPER ? hold_iterations(e, result, solver, eps) : PSSSP_OK;
  }
}
