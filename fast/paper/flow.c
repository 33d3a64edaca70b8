/* Transshipment by the paper's plan: narrow the weights, embed, route and boost. */
#include "fast/paper/boost/aspect.h"
#include "fast/paper/boost/merged.h"
#include "fast/paper/boost/repairs.h"
#include "fast/paper/boost/transship.h"
#include "fast/paper/entry.h"
#include "fast/paper/paper.h"
#include "fast/paper/recursion.h"

#include <math.h>

/* No first-order method is exact. For eps 0 the paper's one gets this near, and a combinatorial
 * method finishes from its pair. */
#define EPS_BEFORE_EXACT 0.05

static psssp_status embed_and_boost(const exact_search *search, const flow_instance *instance,
                                    double eps, flow_pair *pair, context *run) {
  pool arrays = {0};
  embedding x = {0};
  transshipper solver = {.g = instance->g, .x = &x, .seed = ~run->options.seed};
  purpose use = run->options.booster == PSSSP_BOOSTER_MWU ? FOR_ROUTING : FOR_BOOSTING;
  psssp_status status = embed_graph(search, instance->g, use, run->options.seed, &x, &arrays, run);
  if (status == PSSSP_OK) {
    status = transship(&solver, instance, eps, pair, run);
  }
  transshipper_free(&solver);
  pool_release(&arrays);
  return status;
}

/* The flow carries over as it is. The potential may be too steep on an edge that was raised or
 * dropped, so it is lowered until it fits. The pair starts as the spanning forest's. */
static psssp_status solve_narrowed(const exact_search *search, const flow_instance *instance,
                                   const derived_graph *narrow, double eps, flow_pair *pair,
                                   pool *arrays, context *run) {
  flow_pair inner = {.flow = pool_array(arrays, narrow->g.m, sizeof *inner.flow),
                     .potential = pair->potential};
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  PARALLEL_FOR(run, e, narrow->g.m) { inner.flow[e] = pair->flow[narrow->origin[e]]; }
  flow_instance narrowed_instance = *instance;
  narrowed_instance.g = &narrow->g;
  psssp_status status = embed_and_boost(search, &narrowed_instance, eps, &inner, run);
  pair->iterations += inner.iterations;
  if (status != PSSSP_OK && status != PSSSP_STOPPED) {
    return status;
  }
  PARALLEL_FOR(run, e, narrow->g.m) { pair->flow[narrow->origin[e]] = inner.flow[e]; }
  stage outer = trace_enter(run, STAGE_REPAIRS, instance->g->m);
  make_feasible(instance->g, 0, pair->potential, arrays, run);
  trace_leave(run, outer);
  return pool_status(arrays, run);
}

/* The paper's lemma keeps the optimum, but promises nothing of the potential. If too much of that
 * is lost on the way back, the booster goes on in the graph itself. */
static psssp_status solve_approximately(const exact_search *search, const flow_instance *instance,
                                        double eps, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  pool arrays = {0};
  pair->warm = false;
  PARALLEL_FOR(run, v, g->n) { pair->potential[v] = 0; }
  narrowed narrow =
      aspect_reduce(instance, fmin(eps / 16, 1 / ((double)g->n * g->n)), pair->flow, &arrays, run);
  psssp_status status = pool_status(&arrays, run);
  if (status == PSSSP_OK && narrow.changed) {
    status = solve_narrowed(search, instance, &narrow.graph, 0.8 * eps, pair, &arrays, run);
    pair->warm = true;
  }
  pool_release(&arrays);
  if (status != PSSSP_OK) {
    return status;
  }
  repairer bounds = bounds_of(instance, pair, run);
  if (gap_within(&bounds, eps)) {
    return PSSSP_OK;
  }
  return run->stopping ? PSSSP_STOPPED : embed_and_boost(search, instance, eps, pair, run);
}

static psssp_status solve_merged(const exact_search *search, flow_finisher finish, double eps,
                                 merged_flow *merged, context *run) {
  flow_pair *pair = &merged->pair;
  psssp_status status =
      solve_approximately(search, &merged->instance, eps > 0 ? eps : EPS_BEFORE_EXACT, pair, run);
  bool has_pair = status == PSSSP_OK || (status == PSSSP_STOPPED && !run->stopping);
  return eps == 0 && has_pair ? finish(&merged->instance, pair, run) : status;
}

static psssp_status solve_refined(const exact_search *search, flow_finisher finish,
                                  refined_flow *whole, context *run) {
  merged_flow merged;
  psssp_status status = merged_flow_build(&whole->instance, &merged, &whole->arrays, run);
  if (status == PSSSP_OK && merged.has_demands) {
    status = solve_merged(search, finish, whole->eps, &merged, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted =
        merged_flow_lift(&whole->instance, &merged, &whole->pair, &whole->arrays, run);
    status = lifted == PSSSP_OK ? status : lifted;
  }
  return status;
}

psssp_status paper_flow(const exact_search *search, flow_finisher finish, const graph *g,
                        const demands *b, answer *result, context *run) {
  trace counts;
  refined_flow whole = {0};
  psssp_status status = entry_begin(g, &counts, run);
  if (status == PSSSP_OK) {
    status = flow_refine(g, b, result, &whole, run);
  }
  if (status == PSSSP_OK) {
    status = solve_refined(search, finish, &whole, run);
  }
  result->iterations = whole.pair.iterations;
  pool_release(&whole.arrays);
  return entry_end(status, run);
}
