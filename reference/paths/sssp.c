/* Exact shortest paths: distances by the high weights, and the potential by the low ones. */
#include "reference/base/failure.h"
#include "reference/base/solvers.h"
#include "reference/base/workspace.h"
#include "reference/core/paths.h"

/*@ requires arrays: \valid_read(g) && \valid_read(distance + (0 .. g->n - 1)) &&
                     \valid_read(potential + (0 .. g->n - 1)) && \valid_read(run);
    assigns \nothing;
    ensures reach: \result == PSSSP_OK <==> \forall integer v; 0 <= v < g->n ==>
      distance[v] != LENGTH_INFINITE || potential[v] == LENGTH_INFINITE; */
static psssp_status check_reach(const graph *g, const int64_t *distance, const int64_t *potential,
                                const context *run) {
  /*@ loop invariant reach: v >= 0 && \forall integer u; 0 <= u < v ==>
        distance[u] != LENGTH_INFINITE || potential[u] == LENGTH_INFINITE;
      loop assigns v; */
  for (int32_t v = 0; v < g->n; v++) {
    if (distance[v] == LENGTH_INFINITE && potential[v] != LENGTH_INFINITE) {
      return ref_too_heavy(g, "vertex", v, "can be reached", run);
    }
  }
  return PSSSP_OK;
}

/*@ requires graph: Graph(g) && Intervals(g) && SearchOn(s, g) && Holds(s.net, g);
    requires tree: \valid_read(tree) && Sources(g, tree) && \valid(label + (0 .. s.net.n - 1));
    requires apart: GraphUpTo(g, SERIAL(s.length) - 1) && GraphUpTo(g, SERIAL(s.start) - 1);
    assigns ALL_OF(s), label[0 .. s.net.n - 1];
    ensures forest: Forest(s); */
static void find_labels(const graph *g, search s, bool by_high, const tree_answer *tree,
                        int64_t *label) {
  ref_shortest_paths(g, s, by_high, tree);
  ref_copy_distances(s.queue, label);
}

psssp_status ref_sssp(const graph *g, answer *result, pool *scratch, context *run) {
  tree_answer *tree = &result->tree;
  bool exact = g->low == g->high;
  int32_t n = g->n;
  search s = ref_search_new(scratch, g);
  int32_t *parent = ref_int32s(scratch, n);
  int64_t *distance = ref_int64s(scratch, n);
  int64_t *potential = exact ? distance : ref_int64s(scratch, n);
  if (scratch->failed) {
    return ref_out_of_memory(run);
  }
  if (!exact) {
    find_labels(g, s, false, tree, potential);
  }
  find_labels(g, s, true, tree, distance);
  psssp_status status = check_reach(g, distance, potential, run);
  ref_copy_parents(s, parent);
  tree->parent = ref_keep_int32s(scratch, parent, n);
  tree->distance = ref_keep_int64s(scratch, distance, n);
  tree->potential = exact ? tree->distance : ref_keep_int64s(scratch, potential, n);
  return ref_unless_failed(scratch, run, status);
}
