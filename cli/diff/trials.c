#include "cli/diff/trials.h"

#include "cli/diff/command.h"
#include "cli/diff/judge.h"
#include "cli/diff/many.h"
#include "cli/diff/plans.h"
#include "cli/diff/reduced.h"
#include "cli/generate/generate.h"
#include "fast/flow/booster/boosted.h"
#include "fast/flow/dense/sifting.h"
#include "fast/flow/instance.h"

#include <math.h>

#define ANY EDGE_LIMIT

/* Rounding weights to intervals may by itself cost a gap of this much. */
#define INTERVAL_EPS 0.001

const trial trials[] = {
    {"sssp/reference", PSSSP_KIND_TREE, BY_REFERENCE, 0, 1, ANY, ANY},
    {"sssp/auto", PSSSP_KIND_TREE, BY_AUTO, 0, 1, ANY, ANY},
    {"sssp/prepared", PSSSP_KIND_TREE, BY_PREPARED, 0, 1, ANY, ANY},
    {"sssp/reduced", PSSSP_KIND_TREE, BY_REDUCED, 0, 2, 20000, 1000000},
    {"flow/reference", PSSSP_KIND_FLOW, BY_REFERENCE, 0, 2, 1000, 10000},
    {"flow/exact", PSSSP_KIND_FLOW, BY_AUTO, 0, 1, ANY, ANY},
    {"flow/auto", PSSSP_KIND_FLOW, BY_AUTO, 1e-9, 1, ANY, ANY},
    {"flow/booster", PSSSP_KIND_FLOW, BY_BOOSTER, 0.001, 1, ANY, ANY},
    {"flow/warm", PSSSP_KIND_FLOW, BY_WARM, 1e-9, 3, ANY, ANY},
    {"flow/stopped", PSSSP_KIND_FLOW, BY_STOPPED, 1e-9, 3, ANY, ANY},
    {"spanner/reference", PSSSP_KIND_SPANNER, BY_REFERENCE, 0, 2, 1000, 10000},
    {"spanner/auto", PSSSP_KIND_SPANNER, BY_AUTO, 0, 1, ANY, ANY},
    {"embed/reference", PSSSP_KIND_EMBEDDING, BY_REFERENCE, 0, 4, 200, 2000},
    {"embed/auto", PSSSP_KIND_EMBEDDING, BY_AUTO, 0, 2, 1500, 100000},
    {"embed/paper", PSSSP_KIND_EMBEDDING, BY_PAPER, 0, 6, 500, 10000},
    {"routing/reference", PSSSP_KIND_ROUTING, BY_REFERENCE, 0, 4, 100, 500},
    {"routing/auto", PSSSP_KIND_ROUTING, BY_AUTO, 0, 2, 1000, 100000},
    {"routing/paper", PSSSP_KIND_ROUTING, BY_PAPER, 0, 6, 300, 10000},
    {"flow/paper", PSSSP_KIND_FLOW, BY_PAPER, 0.01, 2, 500, 10000},
    {"sssp/paper", PSSSP_KIND_TREE, BY_PAPER, 0.1, 3, 200, 1000},
    {"flow/mwu", PSSSP_KIND_FLOW, BY_MWU, 0.2, 4, 20, 30},
    {"flow/reference-mwu", PSSSP_KIND_FLOW, BY_REFERENCE_MWU, 0.5, 6, 20, 30},
    {"sssp/command", PSSSP_KIND_TREE, BY_COMMAND, 0, 1, ANY, ANY},
    {"flow/command", PSSSP_KIND_FLOW, BY_COMMAND, 0, 1, ANY, ANY},
    {"flow/written", PSSSP_KIND_FLOW, BY_WRITTEN, 0, 1, 120, 120},
    {"flow/region", PSSSP_KIND_FLOW, BY_REGION, 0, 3, ANY, ANY},
    {"sssp/table", PSSSP_KIND_TREE, BY_TABLE, 0, 3, ANY, ANY},
    {"flow/pairs", PSSSP_KIND_FLOW, BY_PAIRS, 0, 4, ANY, ANY},
    {"flow/curvature", PSSSP_KIND_FLOW, BY_CURVATURE, 0, 6, 300, 10000},
    {"flow/plan", PSSSP_KIND_FLOW, BY_PLAN, 0, 2, ANY, ANY},
    {"flow/sifted", PSSSP_KIND_FLOW, BY_SIFTED, 0, 1, 5000, ANY},
};

bool trial_takes_arcs(const trial *t) {
  return (t->kind == PSSSP_KIND_TREE || t->kind == PSSSP_KIND_FLOW) && t->solver != BY_REDUCED &&
         t->solver != BY_PAPER && t->solver != BY_MWU && t->solver != BY_REFERENCE_MWU &&
         t->solver != BY_REGION && t->solver != BY_CURVATURE && t->solver != BY_PLAN;
}

static psssp_status boosted_flow(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(flow_boosted, g, b, result, run);
}

static const engine booster_engine = {.name = "booster", .flow = boosted_flow};

/* Between one-way arcs the booster may stall, with valid bounds, and auto then hands over. */
static psssp_status solve_boosted(const exam *e, const psssp_options *options, answer **result) {
  const instance *given = e->given;
  psssp_status status = solve_flow(&booster_engine, given->g, given->b, options, result, e->error);
  return status == PSSSP_STOPPED && given->g->directed && *result != NULL ? PSSSP_OK : status;
}

/* As in auto, the other solvers start again where sifting finds no flow. */
static psssp_status sifted_flow(const graph *g, const demands *b, answer *result, context *run) {
  psssp_status status = flow_sifted(g, b, result, run);
  return status == PSSSP_INFEASIBLE ? fast_engine.flow(g, b, result, run) : status;
}

static const engine sifting_engine = {.name = "sifting", .flow = sifted_flow};

static psssp_status solve_prepared(const exam *e, const psssp_options *options, answer **result) {
  graph own = *e->given->g; /* other threads may be reading the original */
  context run = context_start(options, e->error);
  psssp_status status = fast_engine.prepare(&own, true, &run);
  if (status == PSSSP_OK) {
    status = solve_sssp(&fast_engine, &own, e->given->sources, e->given->source_count, options,
                        result, e->error);
  }
  if (own.prepared != NULL) {
    own.free_prepared(own.prepared);
  }
  return status;
}

/* The earlier demands are the instance's own on half of the seeds, and else unrelated. */
static psssp_status solve_warm(const exam *e, psssp_options options, answer **result) {
  const graph *g = e->given->g;
  demands *unrelated = NULL;
  answer *earlier = NULL;
  psssp_status status = generate_demands(g, "dense", options.seed, &unrelated, e->error);
  if (status == PSSSP_OK) {
    status = solve_flow(&fast_engine, g, options.seed % 2 ? unrelated : e->given->b, &options,
                        &earlier, e->error);
  }
  if (status == PSSSP_OK || status == PSSSP_INFEASIBLE) {
    options.warm_start = status == PSSSP_OK ? earlier : NULL;
    status = solve_flow(&fast_engine, g, e->given->b, &options, result, e->error);
  }
  psssp_answer_free(earlier);
  psssp_demands_free(unrelated);
  return status;
}

static int count_down(void *polls) { return (*(int32_t *)polls)-- <= 0; }

/* A stopped flow must still come with a certificate. */
static psssp_status solve_stopped(const exam *e, psssp_options options, answer **result) {
  int32_t polls = e->asked->polls_before_stop;
  options.should_stop = count_down;
  options.user = &polls;
  options.eps = options.seed % 2 ? options.eps : 0;
  psssp_status status =
      solve_flow(&fast_engine, e->given->g, e->given->b, &options, result, e->error);
  return status == PSSSP_STOPPED && *result != NULL ? PSSSP_OK : status;
}

static psssp_status solve(const trial *t, const exam *e, const psssp_options *options,
                          answer **result) {
  const engine *solver = &fast_engine;
  switch (t->solver) {
  case BY_PREPARED:
    return solve_prepared(e, options, result);
  case BY_WARM:
    return solve_warm(e, *options, result);
  case BY_STOPPED:
    return solve_stopped(e, *options, result);
  case BY_BOOSTER:
    return solve_boosted(e, options, result);
  case BY_SIFTED:
    solver = &sifting_engine;
    break;
  case BY_REFERENCE:
  case BY_REFERENCE_MWU:
    solver = &reference_engine;
    break;
  default:
    break;
  }
  const instance *given = e->given;
  switch (t->kind) {
  case PSSSP_KIND_FLOW:
    return solve_flow(solver, given->g, given->b, options, result, e->error);
  case PSSSP_KIND_SPANNER:
    return solve_spanner(solver, given->g, e->asked->k, options, result, e->error);
  case PSSSP_KIND_EMBEDDING:
    return solve_embed(solver, given->g, options, result, e->error);
  case PSSSP_KIND_ROUTING:
    return solve_routing(solver, given->g, options, result, e->error);
  default:
    return solve_sssp(solver, given->g, given->sources, given->source_count, options, result,
                      e->error);
  }
}

static psssp_status judge(const trial *t, exam *e, const answer *result, double eps) {
  switch (t->kind) {
  case PSSSP_KIND_FLOW:
    return judge_flow(e, result, eps);
  case PSSSP_KIND_SPANNER:
    return judge_spanner(e, result);
  case PSSSP_KIND_EMBEDDING:
    return judge_embedding(e, result);
  case PSSSP_KIND_ROUTING:
    return judge_routing(e, result);
  default:
    return judge_tree(e, result, eps);
  }
}

/* Sets *poor where the answer is right and only its quality fails. */
static psssp_status solve_and_judge(const trial *t, exam *e, psssp_options options, bool *poor) {
  answer *result = NULL;
  psssp_status status = solve(t, e, &options, &result);
  bool cut = status == PSSSP_INFEASIBLE && result != NULL;
  status = exam_solver_status(e, "the solver", cut ? PSSSP_OK : status);
  bool any_gap = t->solver == BY_STOPPED || (t->solver == BY_BOOSTER && e->given->g->directed);
  if (status == PSSSP_OK) {
    status = judge(t, e, result, any_gap ? -1 : options.eps);
  }
  *poor = false;
  if (status == PSSSP_OK && !any_gap) {
    status = judge_quality(e, result, t->solver, options.eps);
    *poor = status == PSSSP_REJECTED;
  }
  psssp_answer_free(result);
  return status;
}

/* Quality is promised only with good probability, so it fails only if several seeds are poor. */
static psssp_status usual_trial(const trial *t, exam *e) {
  enum { SEEDS = 4 };
  psssp_paper_constants constants;
  psssp_paper_constants_init(&constants, sizeof constants);
  constants.base_case_edges = e->asked->base_case_edges;
  psssp_options options = exam_options(e);
  options.paper = &constants;
  options.method = t->solver == BY_PAPER ? PSSSP_METHOD_PAPER : PSSSP_METHOD_AUTO;
  if (t->solver == BY_MWU || t->solver == BY_REFERENCE_MWU) {
    options.booster = PSSSP_BOOSTER_MWU;
  }
  if (t->least_eps > 0) {
    bool intervals = e->given->g->high != e->given->g->low;
    options.eps = fmax(e->asked->eps, fmax(t->least_eps, intervals ? INTERVAL_EPS : 0));
  }
  psssp_status status = PSSSP_OK;
  bool poor = true;
  for (int tried = 0; tried < SEEDS && poor; tried++, options.seed++) {
    status = solve_and_judge(t, e, options, &poor);
  }
  return status;
}

psssp_status trial_run(const trial *t, exam *e) {
  switch (t->solver) {
  case BY_COMMAND:
    return command_trial(e);
  case BY_WRITTEN:
    return written_trial(e);
  case BY_REDUCED:
    return reduced_trial(e);
  case BY_REGION:
    return region_trial(e);
  case BY_TABLE:
    return table_trial(e);
  case BY_PAIRS:
    return pairs_trial(e);
  case BY_PLAN:
    return plan_trial(e);
  case BY_CURVATURE:
    return curvature_trial(e);
  default:
    return usual_trial(t, e);
  }
}
