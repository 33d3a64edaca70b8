#include "oracle/kernel/potential.h"

verdict kernel_check_feasible(const graph *g, const int64_t *potential) {
  verdict found = kernel_check_graph(g);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant values: \forall integer u; 0 <= u < v ==> PotentialInRange(potential[u]);
      loop assigns v;
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    if (potential[v] < -LENGTH_LIMIT ||
        (potential[v] > LENGTH_LIMIT && potential[v] != LENGTH_INFINITE)) {
      return verdict_reject(KERNEL_POTENTIAL_RANGE, v);
    }
  }
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant edges: \forall integer d; 0 <= d < e ==> WithinLow(g, potential, d);
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    int64_t at_tail = potential[g->tail[e]];
    int64_t at_head = potential[g->head[e]];
    if (at_head - g->low[e] > at_tail || (!g->directed && at_tail - g->low[e] > at_head)) {
      bool crossed = at_tail == LENGTH_INFINITE || at_head == LENGTH_INFINITE;
      return verdict_reject(crossed ? KERNEL_REACH_CROSSED : KERNEL_INFEASIBLE, e);
    }
  }
  /*@ ghost feasible_theorem(g, potential); */
  return verdict_accept();
}

verdict kernel_check_potential(const graph *g, const tree_answer *tree) {
  verdict found = kernel_check_sources(g, tree);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= i <= tree->source_count;
      loop invariant zero:
        \forall integer j; 0 <= j < i ==> tree->potential[tree->sources[j]] == 0;
      loop assigns i;
      loop variant tree->source_count - i; */
  for (int32_t i = 0; i < tree->source_count; i++) {
    if (tree->potential[tree->sources[i]] != 0) {
      return verdict_reject(KERNEL_SOURCE_POTENTIAL, tree->sources[i]);
    }
  }
  found = kernel_check_feasible(g, tree->potential);
  /*@ ghost if (found.reason == KERNEL_ACCEPTED) potential_theorem(g, tree); */
  return found;
}
