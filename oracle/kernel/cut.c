#include "oracle/kernel/cut.h"

#include "oracle/kernel/wide.h"

verdict kernel_check_cut(const graph *g, const int64_t *demand, const uint8_t *cut) {
  verdict found = kernel_check_graph(g);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant closed: \forall integer d; 0 <= d < e ==> StaysOut(g, cut, d);
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    bool inside = cut[g->head[e]] != 0;
    if (inside != (cut[g->tail[e]] != 0) && (inside || !g->directed)) {
      return verdict_reject(KERNEL_CUT_ENTERED, e);
    }
  }
  total need = total_from(0);
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant room: INT64_MIN * v <= Value(need) <= INT64_MAX * v;
      loop invariant sum: Value(need) == Need(demand, cut, v);
      loop assigns v, need;
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    need = total_add(need, total_from(cut[v] != 0 ? demand[v] : 0));
  }
  if (total_at_most(need, total_from(0))) {
    return verdict_reject(KERNEL_CUT_DEMAND, -1);
  }
  /*@ ghost cut_theorem(g, demand, cut); */
  return verdict_accept();
}
