/* Shortest paths by the paper's cycle. The sources and the zero-weight edges are merged first, and
 * the tree and the potential are carried back to the user's vertices afterwards. */
#include "fast/graph/boruvka.h"
#include "fast/paper/entry.h"
#include "fast/paper/paper.h"
#include "fast/paper/recursion.h"
#include "fast/paper/rounding/scales.h"

/* Distances are exact once the gap is under one unit of weight. That is worth trying on a graph of
 * few edges, or of light ones. */
enum { EXACT_EDGES = 1000, EXACT_WEIGHT = 16 };

static bool exactness_is_in_reach(const graph *g) {
  int64_t e = 0;
  while (e < g->m && g->high[e] <= EXACT_WEIGHT) {
    e++;
  }
  return g->m <= EXACT_EDGES || e == g->m;
}

static psssp_status ask_for_eps(const context *run) {
  return FAIL(run->error, PSSSP_BAD_INPUT,
              "the paper's method is approximate, and cannot reach the last digit of these "
              "distances; give it an eps, such as --eps 0.1");
}

/* Fails if an edge leaves what the sources reach. */
static psssp_status require_finite_reach(const graph *g, const tree_answer *tree, context *run) {
  int leaves = 0;
  PARALLEL_WITH(run, e, g->m, reduction(| : leaves)) {
    leaves |= (tree->distance[g->tail[e]] == LENGTH_INFINITE) !=
              (tree->distance[g->head[e]] == LENGTH_INFINITE);
  }
  return leaves ? FAIL(run->error, PSSSP_OUT_OF_RANGE,
                       "only edges too heavy for any 64-bit unit that serves the others lead to a "
                       "vertex")
                : PSSSP_OK;
}

/* A run that stopped early may hold a tree too long for 64 bits, and then leaves no answer. */
static psssp_status lift(const graph *g, const metric *merged, const sssp_estimate *estimate,
                         tree_answer *tree, pool *arrays, context *run) {
  forest rooted =
      forest_lift(g, merged, estimate->edge, tree->sources, tree->source_count, arrays, run);
  int too_long = 0;
  PARALLEL_WITH(run, v, arrays->failed ? 0 : g->n, reduction(| : too_long)) {
    too_long |= rooted.length[v] == LENGTH_TOO_LONG;
  }
  if (too_long || arrays->failed) {
    return too_long ? PSSSP_STOPPED : FAIL_NO_MEMORY(run->error);
  }
  tree->distance = memory_array(g->n, sizeof *tree->distance);
  tree->parent = memory_array(g->n, sizeof *tree->parent);
  tree->potential = memory_array(g->n, sizeof *tree->potential);
  if (tree->distance == NULL || tree->parent == NULL || tree->potential == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  PARALLEL_FOR(run, v, g->n) {
    tree->potential[v] = estimate->potential[merged->image[v]];
    bool reached = tree->potential[v] != LENGTH_INFINITE;
    tree->distance[v] = reached ? rooted.length[v] : LENGTH_INFINITE;
    tree->parent[v] = reached ? rooted.parent[v] : NO_VERTEX;
  }
  return require_finite_reach(g, tree, run);
}

static psssp_status solve(const exact_search *search, const graph *g, answer *result,
                          context *run) {
  tree_answer *tree = &result->tree;
  if (run->options.eps == 0 && !exactness_is_in_reach(g)) {
    return ask_for_eps(run);
  }
  pool arrays = {0};
  graph lower = graph_at_lower_ends(g, &arrays, run);
  metric merged = metric_of(&lower, 1, tree->sources, tree->source_count, &arrays, run);
  merged.merged.g.exponent = g->exponent;
  sssp_estimate estimate = {0};
  psssp_status status = pool_status(&arrays, run);
  if (status == PSSSP_OK) {
    /* The search runs on the lower ends of intervals, and the tree then pays for the upper ones. */
    double eps = (g->high == g->low ? 1 : 0.9) * run->options.eps;
    sssp_request request = {.g = &merged.merged.g,
                            .source = merged.image[tree->sources[0]],
                            .eps = eps,
                            .seed = run->options.seed,
                            .embedder = {search, embed_graph},
                            .real_edges = true};
    status = sssp_by_scales(&request, &estimate, &arrays, run);
  }
  if (status == PSSSP_STOPPED && !run->stopping && run->options.eps == 0) {
    status = ask_for_eps(run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    psssp_status lifted = lift(g, &merged, &estimate, tree, &arrays, run);
    status = lifted == PSSSP_OK ? status : lifted;
  }
  result->iterations = estimate.iterations;
  pool_release(&arrays);
  return status;
}

psssp_status paper_sssp(const exact_search *search, const graph *g, answer *result, context *run) {
  trace counts;
  psssp_status status = entry_begin(g, &counts, run);
  return entry_end(status == PSSSP_OK ? solve(search, g, result, run) : status, run);
}
