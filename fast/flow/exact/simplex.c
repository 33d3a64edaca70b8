/* A pass finds the potential, lists the chords that violate it, and pivots on them, worst first.
 * The list goes stale as the forest changes, so each pivot checks its chord afresh, and the pass
 * ends when failed checks have cost about as much as a new list would. */
#include "fast/flow/exact/simplex.h"

#include "fast/flow/exact/narrow.h"
#include "fast/flow/exact/pivot.h"
#include "fast/flow/ranking.h"
#include "fast/flow/reroute.h"

#include <math.h>
#include <stdlib.h>

enum {
  NEARBY = 10,          /* nodes this close in number count as equally close */
  LONGEST_PASS = 8,     /* steps walked in a pass, for each edge of the graph */
  NODES_PER_PIVOT = 32, /* renumber after one pivot for so many nodes */
  MARGIN_GROWTH = 4,    /* times the number of the round */
  TRUSTING_ROUNDS = 5   /* of margins, before asking whether any flow is feasible */
};

candidates candidates_new(int64_t chords, bool dense, pool *arrays) {
  return (candidates){.dense = dense,
                      .chord = pool_array(arrays, chords + 1, sizeof(int32_t)),
                      .rank = pool_array(arrays, chords, sizeof(uint16_t)),
                      .order = pool_array(arrays, chords, sizeof(int32_t))};
}

static void list_violated(const basis *state, candidates *list) {
  const basis forest = *state;
  int32_t count = 0;
  for (int32_t c = 0; c < forest.chord_count; c++) {
    const chord *edge = &forest.chords[c];
    uint64_t weight = (uint64_t)edge->weight;
    uint64_t slack = weight + forest.potential[edge->end[0]] - forest.potential[edge->end[1]];
    list->chord[count] = c;
    count += slack > weight + (uint64_t)other_chord_weight(&forest, c);
  }
  list->count = count;
}

static void list_violated_widely(const basis *forest, candidates *list) {
  const int128 *wide = forest->wide;
  int32_t count = 0;
  for (int32_t c = 0; c < forest->chord_count; c++) {
    const chord *edge = &forest->chords[c];
    int128 rise = wide[edge->end[1]] - wide[edge->end[0]];
    list->chord[count] = c;
    count += (rise > edge->weight) | (-rise > forest->chord_other[c]);
  }
  list->count = count;
}

static float violation(const basis *forest, int32_t c) {
  const chord *edge = &forest->chords[c];
  if (forest->wide != NULL) {
    int128 rise = forest->wide[edge->end[1]] - forest->wide[edge->end[0]];
    return (float)(rise > edge->weight ? rise - edge->weight : -rise - forest->chord_other[c]);
  }
  uint64_t rise = forest->potential[edge->end[1]] - forest->potential[edge->end[0]];
  return (float)(rise < -rise ? rise - (uint64_t)edge->weight
                              : -rise - (uint64_t)other_chord_weight(forest, c));
}

static void price(const basis *forest, candidates *list) {
  (forest->wide == NULL ? list_violated : list_violated_widely)(forest, list);
  for (int32_t i = 0; i < list->count; i++) {
    const chord *edge = &forest->chords[list->chord[i]];
    /* Ends that are close in preorder tend to have a short cycle and a small subtree. */
    float apart = (float)(abs(edge->end[0] - edge->end[1]) + NEARBY);
    list->rank[i] =
        rank_of(violation(forest, list->chord[i]) / (list->dense ? apart * apart : sqrtf(apart)));
  }
  rank_order(list->rank, list->count, list->order);
}

static void pivot_through(basis *forest, const candidates *list, pivot_count *total) {
  int64_t pass_cost = (int64_t)forest->n + forest->chord_count;
  int64_t allowance = pass_cost;
  int64_t limit = total->steps + LONGEST_PASS * pass_cost;
  for (int32_t i = 0; i < list->count && allowance > 0 && total->steps < limit; i++) {
    pivot_count before = *total;
    pivot_on(forest, list->chord[list->order[i]], total);
    allowance -= total->pivots == before.pivots ? total->steps - before.steps : 0;
  }
}

static void report(const basis *forest, double unit, const simplex_start *start,
                   const context *run) {
  if (run->options.progress != NULL && unit > 0) {
    double cost = 0;
    for (int32_t v = 0; v < forest->n; v++) {
      cost += (double)llabs(forest->node[v].down) * (double)forest->node[v].weight;
    }
    context_progress(run, "simplex", start->iterations, start->lower * unit,
                     fmin(cost, start->upper) * unit);
  }
}

/* Brings the potential and the list up to date. True if any chord is violated. */
static bool start_pass(basis *forest, candidates *list, int64_t pivots, int64_t *renumbered) {
  basis_find_potential(forest);
  if ((pivots - *renumbered) * NODES_PER_PIVOT >= forest->n) {
    basis_renumber(forest);
    *renumbered = pivots;
  }
  price(forest, list);
  return list->count > 0;
}

void simplex_advance(basis *forest, candidates *list, int64_t steps) {
  pivot_count total = {0};
  int64_t renumbered = -forest->n;
  while (start_pass(forest, list, total.pivots, &renumbered) && total.steps < steps) {
    pivot_through(forest, list, &total);
    steps -= forest->chord_count / 2;
  }
}

static bool improve(basis *forest, candidates *list, double unit, const simplex_start *start,
                    context *run) {
  pivot_count total = {0};
  int64_t renumbered = -forest->n;
  while (start_pass(forest, list, total.pivots, &renumbered) && !context_should_stop(run)) {
    pivot_through(forest, list, &total);
    report(forest, unit, start, run);
  }
  return list->count == 0;
}

/* A barred way at full weight would throw the potential far from the start, and most pivots would
 * go to bring it back. So each round lets the forest's barred ways be taken for a little more than
 * the potential rises along them, and the margin grows until no flow takes any. */
static psssp_status improve_by_margins(const flow_instance *instance, basis *forest,
                                       candidates *list, const simplex_start *start, int64_t *flow,
                                       int64_t *potential, context *run) {
  for (int32_t v = 0; v < forest->n; v++) {
    forest->wide[v] = potential[v];
  }
  double margin = (double)start->margin;
  for (int round = 1;; round++) {
    basis_weigh(forest, instance, (int128)margin);
    bool optimal = improve(forest, list, instance->cost_unit, start, run);
    basis_export(forest, instance->g, flow, potential);
    if (!optimal) {
      return PSSSP_STOPPED;
    }
    if (!flow_takes_barred_way(instance, flow)) {
      bool enough = narrow_potential(instance, flow, basis_wide_by_vertex(forest), potential);
      return enough ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
    }
    psssp_status status = round == TRUSTING_ROUNDS ? reroute(instance, flow, NULL, run) : PSSSP_OK;
    if (status != PSSSP_OK) {
      return status;
    }
    margin *= MARGIN_GROWTH * round;
  }
}

psssp_status simplex_solve(const flow_instance *instance, const simplex_start *start, int64_t *flow,
                           int64_t *potential, context *run) {
  basis forest;
  bool planted = basis_plant(&forest, instance, start->rank);
  pool *arrays = &forest.arrays;
  candidates list = candidates_new(forest.chord_count, false, arrays);
  if (!planted || arrays->failed) {
    basis_free(&forest);
    return FAIL_NO_MEMORY(run->error);
  }
  psssp_status status = PSSSP_OK;
  if (instance->back != NULL) {
    status = improve_by_margins(instance, &forest, &list, start, flow, potential, run);
  } else {
    basis_weigh(&forest, instance, 0);
    status = improve(&forest, &list, instance->cost_unit, start, run) ? PSSSP_OK : PSSSP_STOPPED;
    basis_export(&forest, instance->g, flow, potential);
  }
  basis_free(&forest);
  return status;
}
