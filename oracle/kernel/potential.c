#include "oracle/kernel/potential.h"

#include "oracle/kernel/instance.h"

verdict kernel_check_feasible(const graph *g, const int64_t *potential) {
  verdict found = kernel_check_graph(g);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (potential[v] < -LENGTH_LIMIT ||
        (potential[v] > LENGTH_LIMIT && potential[v] != LENGTH_INFINITE)) {
      return verdict_reject(KERNEL_POTENTIAL_RANGE, v);
    }
  }
  for (int64_t e = 0; e < g->m; e++) {
    int64_t at_tail = potential[g->tail[e]];
    int64_t at_head = potential[g->head[e]];
    if (at_tail - g->low[e] > at_head || at_head - g->low[e] > at_tail) {
      bool crossed = at_tail == LENGTH_INFINITE || at_head == LENGTH_INFINITE;
      return verdict_reject(crossed ? KERNEL_REACH_CROSSED : KERNEL_INFEASIBLE, e);
    }
  }
  return verdict_accept();
}

verdict kernel_check_potential(const graph *g, const tree_answer *tree) {
  verdict found = kernel_check_sources(g, tree);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  for (int32_t i = 0; i < tree->source_count; i++) {
    if (tree->potential[tree->sources[i]] != 0) {
      return verdict_reject(KERNEL_SOURCE_POTENTIAL, tree->sources[i]);
    }
  }
  return kernel_check_feasible(g, tree->potential);
}
