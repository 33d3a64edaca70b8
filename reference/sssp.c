/* Exact shortest paths: distances by the high weights, and the potential by the low ones. */
#include "reference/core/labels.h"
#include "reference/solvers.h"
#include "reference/workspace.h"
#include "spec/model/names.h"

static psssp_status check_reach(const graph *g, const tree_answer *tree, context *run) {
  for (int32_t v = 0; v < g->n; v++) {
    if (tree->distance[v] == LENGTH_INFINITE && tree->potential[v] != LENGTH_INFINITE) {
      char id[VERTEX_ID_SIZE];
      return FAIL(run->error, PSSSP_OUT_OF_RANGE,
                  "vertex %s can be reached only through an edge too heavy for the unit of the "
                  "other weights",
                  vertex_name(g, v, id).start);
    }
  }
  return PSSSP_OK;
}

psssp_status reference_sssp(const graph *g, answer *result, context *run) {
  tree_answer *tree = &result->tree;
  bool exact = g->low == g->high;
  tree->parent = memory_array(g->n, sizeof *tree->parent);
  tree->distance = memory_array(g->n, sizeof *tree->distance);
  tree->potential = exact ? tree->distance : memory_array(g->n, sizeof *tree->potential);
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  bool ready =
      !scratch.failed && tree->parent != NULL && tree->distance != NULL && tree->potential != NULL;
  if (ready) {
    if (!exact) {
      ref_shortest_paths(s, g->low, tree->sources, tree->source_count, tree->potential,
                         tree->parent);
    }
    ref_shortest_paths(s, g->high, tree->sources, tree->source_count, tree->distance, tree->parent);
  }
  pool_release(&scratch);
  return ready ? check_reach(g, tree, run) : FAIL_NO_MEMORY(run->error);
}
