#include "api/local_flow.h"

#include "api/solve.h"
#include "spec/base/options.h"
#include "spec/base/sets.h"
#include "spec/demands/drift.h"

#include <stdlib.h>

enum { GROWTH = 3 };

/* A region is tried on large graphs with few terminals, and given up while it is still cheap. */
enum { LEAST_EDGES = 20000, VERTICES_PER_TERMINAL = 256, VERTICES_PER_MEMBER = 64 };

/* A piece of the region whose demands do not balance must use the outside, so solving can wait. */
static bool pieces_balance(region *r) {
  const graph *small = &r->contracted;
  int64_t *sum = r->local_demand;
  for (int32_t i = 0; i < r->size; i++) {
    r->piece[i] = i;
    sum[i] = 0;
  }
  for (int64_t e = 0; e < small->m; e++) {
    if (r->edge[e] >= 0) {
      sets_join(r->piece, small->tail[e], small->head[e]);
    }
  }
  int32_t unbalanced = 0;
  (void)sets_number(r->piece, r->size);
  for (int32_t i = 0; i < r->size; i++) {
    unbalanced -= sum[r->piece[i]] != 0;
    sum[r->piece[i]] += r->demand[r->member[i]];
    unbalanced += sum[r->piece[i]] != 0;
  }
  return unbalanced == 0;
}

static bool may_grow(region *r) {
  region_widen(r);
  return r->frontier.size > 0;
}

static psssp_status solve_contracted(region *r, const engine *solver, int32_t exponent,
                                     const psssp_options *options, answer **found,
                                     psssp_error *error) {
  for (int32_t i = 0; i < r->size; i++) {
    r->local_demand[i] = r->demand[r->member[i]];
  }
  r->local_demand[r->size] = 0;
  demands b = {.n = r->size + 1, .amount = r->local_demand, .exponent = exponent};
  psssp_status status = solve_flow(solver, &r->contracted, &b, options, found, error);
  if (status == PSSSP_OUT_OF_RANGE && may_grow(r)) {
    return PSSSP_OK; /* the short cut through the outside may be what no unit serves */
  }
  for (int64_t e = 0; *found != NULL && e < r->contracted.m; e++) {
    if (r->edge[e] < 0 && (*found)->flow.flow[e] != 0) {
      psssp_answer_free(*found);
      *found = NULL;
      return PSSSP_OK;
    }
  }
  return status;
}

psssp_status region_flow(region *r, const engine *solver, int32_t exponent, int32_t most,
                         const psssp_options *options, answer **found, psssp_error *error) {
  *found = NULL;
  r->horizon = 0; /* the first region mostly serves */
  psssp_status status = PSSSP_OK;
  for (int64_t size = 0; status == PSSSP_OK && *found == NULL && size <= most;
       size = (int64_t)GROWTH * r->size) {
    while (region_next_label(r) <= 0 || (r->size < size && may_grow(r))) {
      region_take(r);
    }
    if (!region_contract(r)) {
      return FAIL_NO_MEMORY(error);
    }
    if (pieces_balance(r) || !may_grow(r)) {
      status = solve_contracted(r, solver, exponent, options, found, error);
    }
  }
  return status;
}

/* Shifted to be 0 outside, if it then stays in range, so that only the members are written. */
static void lift_potential(const region *r, const int64_t *local, int64_t *whole) {
  int64_t shift = local[r->size];
  for (int32_t i = 0; i < r->size; i++) {
    shift = llabs(local[i] - local[r->size]) <= LENGTH_LIMIT ? shift : 0;
  }
  for (int32_t v = 0; shift != local[r->size] && v < r->g->n; v++) {
    whole[v] = local[r->size];
  }
  for (int32_t i = 0; i < r->size; i++) {
    whole[r->member[i]] = local[i] - shift;
  }
}

bool region_lift(const region *r, answer *found) {
  int64_t *flow = memory_zeroed(r->g->m, sizeof *flow);
  int64_t *potential = memory_zeroed(r->g->n, sizeof *potential);
  if (flow == NULL || potential == NULL) {
    memory_free(flow);
    memory_free(potential);
    return false;
  }
  for (int64_t e = 0; e < r->contracted.m; e++) {
    if (r->edge[e] >= 0) {
      flow[r->edge[e]] = found->flow.flow[e];
    }
  }
  lift_potential(r, found->flow.potential, potential);
  memory_free(found->flow.flow);
  memory_free(found->flow.potential);
  found->flow.flow = flow;
  found->flow.potential = potential;
  found->n = r->g->n;
  found->m = r->g->m;
  return true;
}

static bool may_be_local(const graph *g, const demands *b, const psssp_options *given) {
  if (g == NULL || b == NULL || b->n != g->n || g->directed || g->m < LEAST_EDGES ||
      options_vet(given, NULL) != PSSSP_OK ||
      (b->drift != NULL && b->drift->worst == BALANCE_FAR_OFF)) {
    return false;
  }
  psssp_options options = options_complete(given);
  int32_t room = g->n / VERTICES_PER_TERMINAL;
  for (int32_t v = 0; v < g->n && room >= 0; v++) {
    room -= b->amount[v] != 0;
  }
  return room >= 0 && options.method == PSSSP_METHOD_AUTO &&
         options.booster == PSSSP_BOOSTER_ACCELERATED && options.warm_start == NULL;
}

/* The exact answer about the whole graph, or NULL. Whatever went wrong, solving on the whole graph
 * will mend it or report it. */
static answer *try_region(const engine *solver, const graph *g, const demands *b,
                          psssp_options options) {
  options.eps = 0;
  options.warn = NULL;
  options.progress = NULL;
  regions around;
  answer *found = NULL;
  bool ok = regions_start(&around, g, 1);
  region *r = around.of_worker;
  for (int32_t v = 0; v < g->n && ok; v++) {
    if (b->amount[v] != 0) {
      region_seed(r, v, b->amount[v], 0);
    }
  }
  ok = ok && region_flow(r, solver, b->exponent, g->n / VERTICES_PER_MEMBER, &options, &found,
                         NULL) == PSSSP_OK;
  if (!ok || found == NULL || !region_lift(r, found)) {
    psssp_answer_free(found);
    found = NULL;
  } else {
    regions_keep_arcs(&around, g);
  }
  regions_free(&around);
  return found;
}

psssp_status solve_flow_locally(const engine *solver, const graph *g, const demands *b,
                                const psssp_options *options, answer **result, psssp_error *error) {
  double started = clock_seconds();
  answer *found = result != NULL && may_be_local(g, b, options)
                      ? try_region(solver, g, b, options_complete(options))
                      : NULL;
  if (found == NULL) {
    return solve_flow(solver, g, b, options, result, error);
  }
  if (b->drift == NULL && found->flow.gap.digits == 0) {
    found->settings = settings_of(g, b);
    found->solve_seconds = clock_seconds() - started - found->check_seconds;
    *result = found;
    return PSSSP_OK;
  }
  /* What rounding has cost is judged on the whole instance. */
  job task;
  psssp_status status = job_begin(&task, PSSSP_KIND_FLOW, g, options, result, error);
  psssp_answer_free(task.result);
  task.b = b;
  task.result = found;
  task.run.started = started;
  return job_finish(&task, status, result);
}
