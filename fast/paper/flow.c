/* Transshipment by the paper's plan: narrow the weights, embed, route and boost. */
#include "fast/flow/exact/exact.h"
#include "fast/paper/boost/aspect.h"
#include "fast/paper/boost/bounds.h"
#include "fast/paper/boost/transship.h"
#include "fast/paper/entry.h"
#include "fast/paper/paper.h"
#include "fast/paper/recursion.h"
#include "fast/paths/paths.h"

#include <math.h>
#include <string.h>

/* No first-order method is exact. For eps 0 the paper's one gets this near, and a combinatorial
 * method finishes from its pair. */
#define EPS_BEFORE_EXACT 0.05

static psssp_status embed_and_boost(const flow_instance *instance, double eps, flow_pair *pair,
                                    context *run) {
  pool arrays = {0};
  embedding x = {0};
  transshipper solver = {.g = instance->g, .x = &x, .seed = ~run->options.seed};
  purpose use = run->options.booster == PSSSP_BOOSTER_MWU ? FOR_ROUTING : FOR_BOOSTING;
  psssp_status status = embed_graph(instance->g, use, run->options.seed, &x, &arrays, run);
  if (status == PSSSP_OK) {
    status = transship(&solver, instance, eps, pair, run);
  }
  transshipper_free(&solver);
  pool_release(&arrays);
  return status;
}

/* The flow carries over as it is. The potential may be too steep on an edge that was raised or
 * dropped, so it is lowered until it fits. The pair starts as the spanning forest's. */
static psssp_status solve_narrowed(const flow_instance *instance, const derived_graph *narrow,
                                   double eps, flow_pair *pair, pool *arrays, context *run) {
  flow_pair inner = {.flow = pool_array(arrays, narrow->g.m, sizeof *inner.flow),
                     .potential = pair->potential};
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  PARALLEL_FOR(run, e, narrow->g.m) { inner.flow[e] = pair->flow[narrow->origin[e]]; }
  flow_instance narrowed_instance = *instance;
  narrowed_instance.g = &narrow->g;
  psssp_status status = embed_and_boost(&narrowed_instance, eps, &inner, run);
  pair->iterations += inner.iterations;
  if (status != PSSSP_OK && status != PSSSP_STOPPED) {
    return status;
  }
  PARALLEL_FOR(run, e, narrow->g.m) { pair->flow[narrow->origin[e]] = inner.flow[e]; }
  return paths_lower_once(instance->g, pair->potential, run);
}

/* The paper's lemma keeps the optimum, but promises nothing of the potential. If too much of that
 * is lost on the way back, the booster goes on in the graph itself. */
static psssp_status solve_approximately(const flow_instance *instance, double eps, flow_pair *pair,
                                        context *run) {
  const graph *g = instance->g;
  pool arrays = {0};
  pair->warm = false;
  memset(pair->potential, 0, (size_t)g->n * sizeof *pair->potential);
  narrowed narrow =
      aspect_reduce(instance, fmin(eps / 16, 1 / ((double)g->n * g->n)), pair->flow, &arrays, run);
  psssp_status status = pool_status(&arrays, run);
  if (status == PSSSP_OK && narrow.changed) {
    status = solve_narrowed(instance, &narrow.graph, 0.8 * eps, pair, &arrays, run);
    pair->warm = true;
  }
  pool_release(&arrays);
  if (status != PSSSP_OK || gap_within((double)potential_value(instance, pair->potential),
                                       cost_of_flow(g, pair->flow), eps)) {
    return status;
  }
  return run->stopping ? PSSSP_STOPPED : embed_and_boost(instance, eps, pair, run);
}

static psssp_status solve_instance(const flow_instance *instance, double eps, flow_pair *pair,
                                   context *run) {
  psssp_status status = solve_approximately(instance, eps > 0 ? eps : EPS_BEFORE_EXACT, pair, run);
  bool has_pair = status == PSSSP_OK || (status == PSSSP_STOPPED && !run->stopping);
  return eps == 0 && has_pair ? exact_finish(instance, pair, run) : status;
}

psssp_status paper_flow(const graph *g, const demands *b, answer *result, context *run) {
  trace counts;
  psssp_status status = entry_begin(g, &counts, run);
  return entry_end(status == PSSSP_OK ? flow_solve_by(solve_instance, g, b, result, run) : status,
                   run);
}
