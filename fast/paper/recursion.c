#include "fast/paper/recursion.h"

#include "fast/graph/boruvka.h"
#include "fast/paper/embed/bourgain.h"
#include "fast/paper/embed/distortion.h"
#include "fast/paper/rounding/ts_to_sssp.h"
#include "fast/paper/spanner/reduction.h"
#include "fast/paper/spanner/ultraspanner.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

#include <math.h>

enum { STREAM_SPANNER, STREAM_SETS };

/* The spanner's classes of weights. With the paper's ratio, k, which is in the thousands here, its
 * forest would ignore the weights altogether. */
enum { CLASS_RATIO = 2 };

/* Cores this small are allowed whatever the graph, so that tiny graphs have one too. */
enum { SMALL_CORE_EDGES = 12 };

typedef struct reduced_spanner {
  derived_graph sparse;
  reduction reduced;
  int32_t base_case_edges;
  double eps; /* of the recursive calls */
  pool arrays;
} reduced_spanner;

/* All the calls of one embedding together get at most half its edges. A core may pass that only if
 * it is a base case, and either tiny or what the caller's own k gave. */
static int64_t core_budget(const graph *g, const psssp_paper_constants *constants) {
  int64_t share = g->m / (2 * (int64_t)bourgain_sets(g->n, constants->embed_trials) + 1);
  int64_t spare = g->m / 2 < SMALL_CORE_EDGES ? g->m / 2 : SMALL_CORE_EDGES;
  if (constants->spanner_k > 0 || spare > constants->base_case_edges) {
    spare = constants->base_case_edges;
  }
  return share > spare ? share : spare;
}

/* The core grows with the edges that the clusters cut, and those fall as 1/k. */
static int32_t next_k(double k, int64_t core_edges, int64_t budget) {
  double excess = (double)core_edges / (double)(budget + 1);
  return (int32_t)fmin(1 + k * fmax(1.5, excess), INT32_MAX);
}

/* True if that is the last try: the core fits its budget, or memory ran out. */
static bool try_subgraph(const graph *g, const uint8_t *kept, int64_t budget, reduced_spanner *h,
                         const context *run) {
  h->sparse = graph_image(g, kept, NULL, g->n, &h->arrays, run);
  h->reduced = reduction_build(&h->sparse.g, &h->arrays, run);
  return h->arrays.failed || reduction_core_bound(&h->reduced) <= budget;
}

/* Raises k until the core fits. No k drops an edge whose detour is too long for 64 bits, so the
 * last resort is a minimum spanning forest, which has no core. */
static psssp_status reduce(const graph *g, const psssp_paper_constants *constants, uint64_t seed,
                           reduced_spanner *h, context *run) {
  int64_t budget = core_budget(g, constants);
  int32_t k = constants->spanner_k > 0 ? constants->spanner_k
                                       : next_k(bit_length((uint64_t)g->n), g->m - g->n, budget);
  while (k < INT32_MAX) {
    if (step_stops(run, "spanner", 0)) {
      return PSSSP_STOPPED;
    }
    spanner sparse = ultraspanner(g, k, CLASS_RATIO, random_bits(seed, STREAM_SPANNER, (uint64_t)k),
                                  &h->arrays, run);
    if (try_subgraph(g, sparse.kept, budget, h, run)) {
      trace_measure(run, STAGE_SPANNER, h->arrays.failed ? 0 : spanner_tree_stretch(g, &sparse));
      return pool_status(&h->arrays, run);
    }
    k = next_k(k, reduction_core_bound(&h->reduced), budget);
    pool_release(&h->arrays);
  }
  try_subgraph(g, boruvka(g, g->high, NULL, 0, &h->arrays, run), budget, h, run);
  return pool_status(&h->arrays, run);
}

static psssp_status solve_base_case(const sourced_core *core, int64_t **potential, pool *arrays,
                                    context *run) {
  stage outer = trace_enter(run, STAGE_BASE_CASE, core->g.m);
  trace_search(run, core->g.n, core->g.m);
  uint8_t *is_source = pool_zeroed(arrays, core->g.n, sizeof *is_source);
  *potential = pool_array(arrays, core->g.n, sizeof **potential);
  path_layout *layout = NULL;
  psssp_status status = pool_status(arrays, run);
  if (status == PSSSP_OK) {
    is_source[core->source] = 1;
    status = path_layout_build(&core->g, core->g.high, &layout, run);
  }
  if (status == PSSSP_OK) {
    status = exact_potential(layout, core->g.n, is_source, *potential, run);
  }
  path_layout_free(layout);
  trace_leave(run, outer);
  return status;
}

/* A call that stalls still leaves a feasible potential, which only makes the embedding worse. */
static psssp_status solve_recursively(const sourced_core *core, double eps, uint64_t seed,
                                      int64_t **potential, pool *arrays, context *run) {
  sssp_request request = {&core->g, core->source, eps, seed, embed_graph, .real_edges = false};
  sssp_estimate estimate = {0};
  psssp_status status = ts_to_sssp(&request, &estimate, arrays, run);
  *potential = estimate.potential;
  return status == PSSSP_STOPPED && !run->stopping ? PSSSP_OK : status;
}

static psssp_status solve_on_spanner(const void *state, const uint8_t *is_source, uint64_t seed,
                                     int64_t *potential, context *run) {
  const reduced_spanner *h = state;
  stage outer = trace_enter(run, STAGE_REDUCTION, h->sparse.g.m);
  pool scratch = {0};
  sourced_core core = reduction_attach_sources(&h->reduced, is_source, &scratch, run);
  psssp_status status = pool_status(&scratch, run);
  int64_t *on_core = NULL;
  if (status == PSSSP_OK) {
    trace_descend(run, 1);
    status = core.g.m <= h->base_case_edges
                 ? solve_base_case(&core, &on_core, &scratch, run)
                 : solve_recursively(&core, h->eps, seed, &on_core, &scratch, run);
    trace_descend(run, -1);
  }
  if (status == PSSSP_OK) {
    reduction_extend(&h->reduced, &core, on_core, potential, run);
  }
  pool_release(&scratch);
  trace_leave(run, outer);
  return status;
}

static psssp_status embed_by_recursion(const graph *g, const psssp_paper_constants *constants,
                                       embedding_shape shape, uint64_t seed, embedding *x,
                                       pool *arrays, context *run) {
  reduced_spanner h = {.base_case_edges = constants->base_case_edges,
                       .eps = 1.0 / bit_length((uint64_t)g->n + 1)};
  psssp_status status = reduce(g, constants, seed, &h, run);
  if (status == PSSSP_OK) {
    potential_oracle oracle = {&h, solve_on_spanner};
    status =
        bourgain_embed(g->n, shape, &oracle, random_bits(seed, STREAM_SETS, 0), x, arrays, run);
  }
  pool_release(&h.arrays);
  return status;
}

psssp_status embed_graph(const graph *g, purpose use, uint64_t seed, embedding *x, pool *arrays,
                         context *run) {
  stage outer = trace_enter(run, STAGE_EMBEDDING, g->m);
  psssp_paper_constants constants = constants_for(use, g->n, run);
  embedding_shape shape = {constants.embed_trials, constants.dimensions};
  psssp_status status = run->options.method == PSSSP_METHOD_PAPER
                            ? embed_by_recursion(g, &constants, shape, seed, x, arrays, run)
                            : embed_by_stepping(g, shape, seed, x, arrays, run);
  if (status == PSSSP_OK && use == FOR_EMBEDDING) {
    embedding_separate(g, x, ~seed, arrays, run);
    status = pool_status(arrays, run);
  }
  if (status == PSSSP_OK && run->trace != NULL) {
    double distortion = 0;
    status = embedding_sample_distortion(g, x, &distortion, run);
    trace_measure(run, STAGE_EMBEDDING, distortion);
  }
  trace_leave(run, outer);
  return status;
}
