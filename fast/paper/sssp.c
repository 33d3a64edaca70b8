/* Shortest paths by the paper's cycle. The sources and the zero-weight edges are merged first, and
 * the tree and the potential are carried back to the user's vertices afterwards. */
#include "fast/graph/boruvka.h"
#include "fast/graph/forest.h"
#include "fast/paper/entry.h"
#include "fast/paper/paper.h"
#include "fast/paper/recursion.h"
#include "fast/paper/rounding/ts_to_sssp.h"
#include "fast/paths/paths.h"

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

/* The tree's edges, with enough edges of weight 0 to reach all that was merged. */
static forest lift_tree(const graph *g, const metric *merged, const sssp_estimate *estimate,
                        const tree_answer *tree, pool *arrays, const context *run) {
  int64_t *weight = pool_array(arrays, g->m, sizeof *weight);
  if (!arrays->failed) {
    PARALLEL_FOR(run, e, g->m) { weight[e] = g->high[e] == 0 ? 0 : LENGTH_INFINITE; }
    PARALLEL_FOR(run, v, merged->merged.g.n) {
      if (estimate->edge[v] != NO_EDGE) {
        weight[merged->merged.origin[estimate->edge[v]]] = 1;
      }
    }
  }
  const uint8_t *chosen = boruvka(g, weight, tree->sources, tree->source_count, arrays, run);
  return forest_build(g, chosen, tree->sources, tree->source_count, arrays, run);
}

/* The search ran on the upper ends of the weights, and a potential answers to the lower ones. */
static psssp_status fit_to_intervals(const graph *g, const tree_answer *tree, context *run) {
  psssp_status status = paths_lower_once(g, tree->potential, run);
  for (int32_t v = 0; status == PSSSP_OK && v < g->n; v++) {
    if (tree->distance[v] == LENGTH_INFINITE && tree->potential[v] != LENGTH_INFINITE) {
      status =
          FAIL(run->error, PSSSP_OUT_OF_RANGE,
               "only edges too heavy for any 64-bit unit that serves the others lead to a vertex");
    }
  }
  return status;
}

/* A run that stopped early may hold a tree too long for 64 bits, and then leaves no answer. */
static psssp_status lift(const graph *g, const metric *merged, const sssp_estimate *estimate,
                         tree_answer *tree, pool *arrays, context *run) {
  forest rooted = lift_tree(g, merged, estimate, tree, arrays, run);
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
  return g->high == g->low ? PSSSP_OK : fit_to_intervals(g, tree, run);
}

static psssp_status solve(const graph *g, answer *result, context *run) {
  tree_answer *tree = &result->tree;
  if (run->options.eps == 0 && !exactness_is_in_reach(g)) {
    return ask_for_eps(run);
  }
  pool arrays = {0};
  metric merged = metric_of(g, tree->sources, tree->source_count, &arrays, run);
  merged.merged.g.exponent = g->exponent;
  sssp_estimate estimate = {0};
  psssp_status status = pool_status(&arrays, run);
  if (status == PSSSP_OK) {
    /* Intervals cost the potential a little on the way back. */
    double eps = (g->high == g->low ? 1 : 0.9) * run->options.eps;
    sssp_request request = {
        &merged.merged.g,  merged.image[tree->sources[0]], eps, run->options.seed, embed_graph,
        .real_edges = true};
    status = ts_to_sssp(&request, &estimate, &arrays, run);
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

psssp_status paper_sssp(const graph *g, answer *result, context *run) {
  trace counts;
  psssp_status status = entry_begin(g, &counts, run);
  return entry_end(status == PSSSP_OK ? solve(g, result, run) : status, run);
}
