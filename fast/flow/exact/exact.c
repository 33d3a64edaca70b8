/* Chooses between the primal-dual method and the simplex. The first has a budget, and hands what
 * it has to the second, which always finishes. */
#include "fast/flow/exact/exact.h"

#include "fast/flow/exact/guess.h"
#include "fast/flow/exact/phases.h"
#include "fast/flow/exact/simplex.h"
#include "fast/flow/reroute.h"
#include "spec/base/memory.h"
#include "spec/numbers/int128.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  EDGES_PER_EXTRA_UNIT = 10, /* weights are level if nearly all equal their common divisor */
  LEVEL_SEARCHES = 400,      /* the primal-dual method's budget on level weights */
  UNITS_PER_TERMINAL = 2,    /* of demand, at most, in an assignment */
  COLD_MARGIN = 8,           /* times that of a start from the booster */
  FEW_TERMINALS = 64,
  HANGING_VERTICES = 256, /* smaller graphs do not repay a search for where idle vertices hang */
  SEARCHES_PER_TERMINAL = 3,
  WARM_UP_SEARCHES = 24,   /* its budget when it only prepares the simplex's start... */
  WARM_UP_VERTICES = 5000, /* ...which smaller graphs do not repay */
  SNAPPED_SEARCHES = 400   /* its budget from a potential that is nearly all exact */
};

typedef enum origin { FROM_NOTHING, FROM_GUESS, FROM_SNAPPED } origin;

typedef struct features {
  int64_t weight_unit;
  bool level;
  bool assignment;
  terminals ends;
} features;

/* Where nearly every demand is one unit, most edges of a basis are idle, and most pivots futile. */
static bool is_assignment(const flow_instance *instance, terminals ends) {
  int64_t mass = 0;
  for (int32_t v = 0; v < instance->g->n; v++) {
    mass += llabs(instance->demand[v]);
  }
  return mass / phases_mass_unit(instance) <=
         UNITS_PER_TERMINAL * ((int64_t)ends.suppliers + ends.receivers);
}

static features measure(const flow_instance *instance) {
  const graph *g = instance->g;
  features found = {.weight_unit = phases_weight_unit(instance), .ends = count_terminals(instance)};
  int128 weight = 0;
  for (int64_t e = 0; e < g->m; e++) {
    weight += lighter_weight(instance, e);
  }
  found.level = weight <= (int128)found.weight_unit * (g->m + g->m / EDGES_PER_EXTRA_UNIT);
  found.assignment = instance->back != NULL && is_assignment(instance, found.ends);
  return found;
}

static int64_t search_budget(const graph *g, const features *found, origin from) {
  int64_t chords = g->m - g->n; /* in a connected graph, but for one */
  int64_t ends = (int64_t)found->ends.suppliers + found->ends.receivers;
  if (chords < FEW_TERMINALS) {
    return 0;
  }
  if ((found->level || found->assignment) && chords > g->n / 8) {
    return LEVEL_SEARCHES;
  }
  if (from != FROM_NOTHING) {
    return from == FROM_SNAPPED ? SNAPPED_SEARCHES : 0;
  }
  if (ends <= FEW_TERMINALS) {
    return SEARCHES_PER_TERMINAL * ends;
  }
  /* A pivot costs most where chords are many but too few to keep the forest shallow. */
  bool long_cycles = chords > g->n / 2 && chords < 4 * (int64_t)g->n && g->n > WARM_UP_VERTICES;
  return long_cycles || found->ends.suppliers == 1 || found->ends.receivers == 1 ? WARM_UP_SEARCHES
                                                                                 : 0;
}

static psssp_status finish_by_simplex(const flow_instance *instance, const features *found,
                                      bool warm, flow_pair *work, const flow_pair *best,
                                      context *run) {
  const graph *g = instance->g;
  if (g->m >= g->n && g->n > HANGING_VERTICES && found->ends.suppliers < g->n / 8) {
    psssp_status status = guess_hang_from_suppliers(instance, work->potential, run);
    if (status != PSSSP_OK) {
      return status;
    }
  }
  uint16_t *rank = memory_array(g->m, sizeof *rank);
  if (rank == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  guess_rank_edges(instance, work, rank);
  simplex_start start = {rank, (warm ? 1 : COLD_MARGIN) * instance->zero_scale, best->iterations,
                         (double)potential_value(instance, best->potential),
                         best->valid ? (double)flow_cost(instance, best->flow) : INFINITY};
  psssp_status status = simplex_solve(instance, &start, work->flow, work->potential, run);
  memory_free(rank);
  if (status == PSSSP_OK && instance->back != NULL) { /* margins leave fractions at idle vertices */
    phases_round_potential(instance, found->weight_unit, work->potential);
  }
  return status;
}

static void keep_better_potential(const flow_instance *instance, const int64_t *offered,
                                  int64_t *best) {
  if (potential_value(instance, offered) > potential_value(instance, best)) {
    memcpy(best, offered, (size_t)instance->g->n * sizeof *best);
  }
}

/* After a stop, makes the simplex's pair feasible and keeps the better of each half. */
static psssp_status salvage(const flow_instance *instance, flow_pair *work, flow_pair *pair,
                            context *run) {
  const graph *g = instance->g;
  for (int32_t v = 0; v < g->n; v++) {
    work->potential[v] = length_clamped(work->potential[v], LENGTH_LIMIT / 2);
  }
  psssp_status status = guess_lower(instance, work->potential, run);
  if (status == PSSSP_OK && flow_takes_barred_way(instance, work->flow)) {
    status = reroute(instance, work->flow, NULL, run);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  if (!pair->valid || flow_cost(instance, work->flow) < flow_cost(instance, pair->flow)) {
    memcpy(pair->flow, work->flow, (size_t)g->m * sizeof *pair->flow);
  }
  keep_better_potential(instance, work->potential, pair->potential);
  if (potential_value(instance, pair->potential) < 0) {
    memset(pair->potential, 0, (size_t)g->n * sizeof *pair->potential);
  }
  return PSSSP_STOPPED;
}

/* Works on a copy, so that a stop never leaves the pair worse than it came. */
static psssp_status solve_copy(const flow_instance *instance, origin from, flow_pair *work,
                               flow_pair *pair, context *run) {
  const graph *g = instance->g;
  features found = measure(instance);
  bool warm = from != FROM_NOTHING;
  int64_t searches = search_budget(g, &found, from);
  psssp_status status = PSSSP_STOPPED;
  if (searches > 0) {
    if (warm) {
      phases_round(instance, found.weight_unit, work->flow, work->potential);
    }
    phase_plan plan = {searches, !warm && found.ends.suppliers < found.ends.receivers,
                       !found.level && found.ends.suppliers > 1 && found.ends.receivers > 1};
    status = phases_solve(instance, plan, work->flow, work->potential, run);
    if (status == PSSSP_STOPPED) {
      keep_better_potential(instance, work->potential, pair->potential);
    }
  }
  if (status == PSSSP_STOPPED) {
    status = finish_by_simplex(instance, &found, warm, work, pair, run);
  }
  if (status == PSSSP_OK) {
    memcpy(pair->flow, work->flow, (size_t)g->m * sizeof *pair->flow);
    memcpy(pair->potential, work->potential, (size_t)g->n * sizeof *pair->potential);
  }
  return status == PSSSP_STOPPED ? salvage(instance, work, pair, run) : status;
}

static psssp_status solve(const flow_instance *instance, origin from, flow_pair *pair,
                          context *run) {
  flow_pair work = {.flow = memory_copy(pair->flow, instance->g->m, sizeof *work.flow),
                    .potential = memory_copy(pair->potential, instance->g->n, sizeof(int64_t))};
  psssp_status status = work.flow == NULL || work.potential == NULL
                            ? FAIL_NO_MEMORY(run->error)
                            : solve_copy(instance, from, &work, pair, run);
  memory_free(work.flow);
  memory_free(work.potential);
  return status;
}

psssp_status exact_solve(const flow_instance *instance, flow_pair *pair, context *run) {
  memset(pair->flow, 0, (size_t)instance->g->m * sizeof *pair->flow);
  memset(pair->potential, 0, (size_t)instance->g->n * sizeof *pair->potential);
  pair->valid = false;
  return solve(instance, FROM_NOTHING, pair, run);
}

psssp_status exact_finish(const flow_instance *instance, flow_pair *pair, context *run) {
  pair->valid = true;
  return context_should_stop(run) ? PSSSP_STOPPED : solve(instance, FROM_GUESS, pair, run);
}

psssp_status exact_from_sketch(const flow_instance *instance, flow_pair *pair, context *run) {
  pair->valid = false;
  return solve(instance, FROM_GUESS, pair, run);
}

psssp_status exact_from_close_sketch(const flow_instance *instance, flow_pair *pair, context *run) {
  pair->valid = false;
  psssp_status status = guess_snap(instance, pair, run);
  return status == PSSSP_OK ? solve(instance, FROM_SNAPPED, pair, run) : status;
}
