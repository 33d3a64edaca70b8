/* Exact shortest paths: distances by the high weights, and the potential by the low ones. */
#include "reference/core/paths.h"
#include "reference/solvers.h"
#include "reference/workspace.h"
#include "spec/model/names.h"

/*@ requires arrays: Instance(g, run) && \valid_read(tree->distance + (0 .. g->n - 1)) &&
                     \valid_read(tree->potential + (0 .. g->n - 1));
    ensures reach: \result == PSSSP_OK <==> \forall integer v; IsVertex(g, v) ==>
      Reached(tree, v) || tree->potential[v] == LENGTH_INFINITE; */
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
      ref_shortest_paths(g, s, false, tree);
      ref_copy_distances(s.queue, tree->potential);
    }
    ref_shortest_paths(g, s, true, tree);
    ref_copy_distances(s.queue, tree->distance);
    ref_copy_parents(s, tree->parent);
  }
  pool_release(&scratch);
  return ready ? check_reach(g, tree, run) : FAIL_NO_MEMORY(run->error);
}
