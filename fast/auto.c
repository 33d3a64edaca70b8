#include "fast/auto.h"

#include "fast/flow/booster/boosted.h"
#include "fast/flow/booster/halving.h"
#include "fast/flow/dense/sifting.h"
#include "fast/flow/exact/exact.h"
#include "fast/flow/grid/grid.h"
#include "fast/flow/instance.h"
#include "spec/base/memory.h"

enum { TINY_EDGES = 8000, FEW_TERMINALS = 10, VERTICES_PER_CHORD = 50 };
enum { UNREFINED_EDGES = 4000, SIFTED_ARCS = 100000 };
enum { HALVED_LATTICE_EDGES = 400000, LARGE_LATTICE_EDGES = 800000 };

/* Below the first gap, it is quicker to stop at one of the others and finish exactly. */
#define LEAST_APPROXIMATE_GAP 1e-4
#define BOOSTER_HANDOVER 1e-2
#define GRID_HANDOVER 3e-4
#define ONE_WAY_HANDOVER 4e-3
#define LATTICE_HANDOVER 2e-6
#define HALVED_HANDOVER 3e-5

static bool few_terminals(const flow_instance *instance) {
  terminals ends = count_terminals(instance);
  return ends.suppliers == 1 || ends.receivers == 1 ||
         ends.suppliers + ends.receivers <= FEW_TERMINALS;
}

/* The edges beyond a spanning forest. Most graphs show that they have many without a search. */
static int64_t count_chords(const graph *g, int64_t enough) {
  if (g->m - g->n >= enough) {
    return enough;
  }
  int32_t *component = memory_array(g->n, sizeof *component);
  int64_t chords = component == NULL ? -1 : g->m - g->n + graph_components(g, false, component);
  memory_free(component);
  return chords;
}

/* What a grid's own method leaves short of eps, the booster carries on with. */
static psssp_status approximate(const flow_instance *instance, double eps, bool handover,
                                flow_pair *pair, context *run) {
  if (instance->back != NULL) {
    return flow_boosted_hastily(instance, eps, pair, run);
  }
  grid_shape shape;
  if (grid_recognise(instance->g, &shape, run)) {
    psssp_status status = grid_solve(instance, shape, handover ? GRID_HANDOVER : eps, pair, run);
    if (status != PSSSP_STOPPED || context_should_stop(run)) {
      return status;
    }
    pair->valid = true;
  }
  return flow_boosted(instance, handover ? BOOSTER_HANDOVER : eps, pair, run);
}

static psssp_status approximate_and_finish(const flow_instance *instance, double eps, bool finish,
                                           flow_pair *pair, context *run) {
  psssp_status status = approximate(instance, eps, finish, pair, run);
  bool stalled = status == PSSSP_STOPPED && !run->stopping;
  return stalled || (status == PSSSP_OK && finish) ? exact_finish(instance, pair, run) : status;
}

static psssp_status sketch_and_finish(const flow_instance *instance, double gap, flow_pair *pair,
                                      context *run) {
  psssp_status status = flow_sketched(instance, gap, pair, run);
  if (status != PSSSP_OK) {
    return status;
  }
  return instance->back != NULL ? exact_from_sketch(instance, pair, run)
                                : exact_from_close_sketch(instance, pair, run);
}

/* On the grid of an image or a volume, with more edges a cell than its axes give. Noise with over
 * 8 neighbours has few ties, which suits the simplex. */
static psssp_status finish_lattice(const flow_instance *instance, double eps, flow_pair *pair,
                                   context *run) {
  const graph *g = instance->g;
  bool close = g->m >= LARGE_LATTICE_EDGES;
  if (g->m >= HALVED_LATTICE_EDGES && !pair->warm && can_halve(g)) {
    psssp_status status = halving_start(instance, pair, run);
    if (status != PSSSP_OK || pair->warm) {
      return status == PSSSP_OK ? sketch_and_finish(instance, HALVED_HANDOVER, pair, run) : status;
    }
    close &= g->grid_layers > 1 || g->m < 4 * (int64_t)g->n;
  }
  return close ? sketch_and_finish(instance, LATTICE_HANDOVER, pair, run)
               : approximate_and_finish(instance, eps, true, pair, run);
}

static psssp_status choose(const flow_instance *instance, double eps, flow_pair *pair,
                           context *run) {
  const graph *g = instance->g;
  bool dense = instance->back != NULL && is_dense(g);
  if (g->m < TINY_EDGES || dense || few_terminals(instance)) {
    return exact_solve(instance, pair, run);
  }
  int64_t chords = count_chords(g, g->n / VERTICES_PER_CHORD);
  if (chords < 0) {
    return FAIL_NO_MEMORY(run->error);
  }
  /* A forest goes to the booster's first step, which peels it whole. */
  if (chords > 0 && chords < g->n / VERTICES_PER_CHORD) {
    return exact_solve(instance, pair, run);
  }
  bool finish = eps < LEAST_APPROXIMATE_GAP && chords > 0;
  if (finish && instance->back != NULL) {
    return sketch_and_finish(instance, ONE_WAY_HANDOVER, pair, run);
  }
  return finish && g->grid_rows > 0 && g->m > 3 * (int64_t)g->n
             ? finish_lattice(instance, eps, pair, run)
             : approximate_and_finish(instance, eps, finish, pair, run);
}

psssp_status flow_auto(const graph *g, const demands *b, answer *result, context *run) {
  if (g->m < UNREFINED_EDGES) {
    return flow_solve_unrefined(choose, g, b, result, run);
  }
  if (g->directed && is_dense(g) && g->m >= SIFTED_ARCS) {
    psssp_status status = flow_sifted(g, b, result, run);
    if (status != PSSSP_INFEASIBLE) {
      return status;
    }
  }
  return flow_solve_by(choose, g, b, result, run);
}
