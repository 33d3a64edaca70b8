#include "fast/paper/recursion.h"

#include "fast/graph/passes.h"
#include "fast/paper/embed/bourgain.h"
#include "fast/paper/embed/separate.h"
#include "fast/paper/rounding/ts_to_sssp.h"
#include "fast/paper/spanner/layers.h"
#include "fast/paper/spanner/reduction.h"
#include "fast/paper/spanner/ultraspanner.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

enum { STREAM_SPANNER, STREAM_SETS };

/* Cores this small are allowed whatever the graph, so that tiny graphs have one too. */
enum { SMALL_CORE_EDGES = 12 };

/* A recursive call may leave a coordinate too flat by this share, and the passes too steep. The
 * routing loses far more than that. */
#define COORDINATE_SLACK 0.25

typedef struct reduced_spanner {
  const exact_search *search;
  const graph *whole;
  derived_graph sparse;
  reduction reduced;
  int32_t base_case_edges;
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

static void reduce_subgraph(const uint8_t *kept, reduced_spanner *h, const context *run) {
  h->sparse = graph_image(h->whole, kept, NULL, h->whole->n, &h->arrays, run);
  h->reduced = reduction_build(&h->sparse.g, &h->arrays, run);
}

/* The caller's k gives the spanner, unless its core would be too large. */
static void reduce(const psssp_paper_constants *constants, uint64_t seed, reduced_spanner *h,
                   const context *run) {
  const graph *g = h->whole;
  int64_t budget = core_budget(g, constants);
  if (constants->spanner_k > 0) {
    reduce_subgraph(ultraspanner(g, constants->spanner_k, seed, &h->arrays, run).kept, h, run);
    if (h->arrays.failed || reduction_core_bound(&h->reduced) <= budget) {
      return;
    }
    pool_release(&h->arrays);
  }
  reduce_subgraph(layered_spanner(g, budget / CORE_EDGES_PER_EXTRA, seed, &h->arrays, run), h, run);
}

static psssp_status solve_base_case(const reduced_spanner *h, const sourced_core *core,
                                    int64_t **potential, pool *arrays, context *run) {
  const graph *g = &core->g;
  stage outer = trace_enter(run, STAGE_BASE_CASE, g->m);
  trace_search(run, g->n, g->m);
  *potential = pool_array(arrays, g->n, sizeof **potential);
  psssp_status status = pool_status(arrays, run);
  if (status == PSSSP_OK) {
    PARALLEL_FOR(run, v, g->n) { (*potential)[v] = v == core->source ? 0 : LENGTH_INFINITE; }
    status = search_once(h->search, g, g->high, *potential, NULL, run);
  }
  trace_leave(run, outer);
  return status;
}

/* A call that stalls still leaves a feasible potential, which only makes the embedding worse. */
static psssp_status solve_recursively(const reduced_spanner *h, const sourced_core *core,
                                      uint64_t seed, int64_t **potential, pool *arrays,
                                      context *run) {
  sssp_request request = {.g = &core->g,
                          .source = core->source,
                          .eps = COORDINATE_SLACK,
                          .seed = seed,
                          .embedder = {h->search, embed_graph}};
  sssp_estimate estimate = {0};
  psssp_status status = ts_to_sssp(&request, &estimate, arrays, run);
  *potential = estimate.potential;
  return status == PSSSP_STOPPED && !run->stopping ? PSSSP_OK : status;
}

/* The spanner's distances are right in the large, and stretched in the small. Passes over the whole
 * graph take out most of that stretch. */
static void improve(const graph *g, int64_t *potential, pool *scratch, const context *run) {
  stage outer = trace_enter(run, STAGE_PASSES, g->m);
  lower_in_passes(g, COORDINATE_SLACK, potential, scratch, run);
  trace_leave(run, outer);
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
                 ? solve_base_case(h, &core, &on_core, &scratch, run)
                 : solve_recursively(h, &core, seed, &on_core, &scratch, run);
    trace_descend(run, -1);
  }
  if (status == PSSSP_OK) {
    reduction_extend(&h->reduced, &core, on_core, potential, run);
    improve(h->whole, potential, &scratch, run);
    status = pool_status(&scratch, run);
  }
  pool_release(&scratch);
  trace_leave(run, outer);
  return status;
}

static psssp_status embed_by_recursion(const exact_search *search, const graph *g,
                                       const psssp_paper_constants *constants,
                                       embedding_shape shape, uint64_t seed, embedding *x,
                                       pool *arrays, context *run) {
  reduced_spanner h = {.search = search, .whole = g, .base_case_edges = constants->base_case_edges};
  reduce(constants, random_bits(seed, STREAM_SPANNER, 0), &h, run);
  psssp_status status = pool_status(&h.arrays, run);
  if (status == PSSSP_OK) {
    potential_oracle oracle = {&h, solve_on_spanner};
    status =
        bourgain_embed(g->n, shape, &oracle, random_bits(seed, STREAM_SETS, 0), x, arrays, run);
  }
  pool_release(&h.arrays);
  return status;
}

psssp_status embed_graph(const exact_search *search, const graph *g, purpose use, uint64_t seed,
                         embedding *x, pool *arrays, context *run) {
  stage outer = trace_enter(run, STAGE_EMBEDDING, g->m);
  psssp_paper_constants constants = constants_for(use, g->n, run);
  embedding_shape shape = {constants.embed_trials, constants.dimensions};
  psssp_status status = run->options.method == PSSSP_METHOD_PAPER
                            ? embed_by_recursion(search, g, &constants, shape, seed, x, arrays, run)
                            : embed_by_search(search, g, shape, seed, x, arrays, run);
  if (status == PSSSP_OK && use == FOR_EMBEDDING) {
    embedding_separate(g, x, ~seed, arrays, run);
    status = pool_status(arrays, run);
  }
  trace_leave(run, outer);
  return status;
}
