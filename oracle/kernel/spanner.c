#include "oracle/kernel/spanner.h"

/*@ requires readable: ReadableSpanner(g, spanner);
    requires edge: 0 <= e < g->m && WellFormedEdge(g, e);
    requires length: \valid_read(length + (0 .. spanner->paths.count - 1));
    requires measured: Measured(g, &spanner->paths, length, spanner->paths.count);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==>
      spanner->kept[e] <= 1 && Spanned(g, spanner, stretch, e); */
static verdict check_stretch(const graph *g, const spanner_answer *spanner, ratio stretch,
                             const uint64_t *length, int64_t e) {
  int32_t detour = spanner->detour[e];
  if (spanner->kept[e] > 1) {
    return verdict_reject(KERNEL_BAD_KEPT, e);
  }
  if (spanner->kept[e] == 1) {
    if (detour != NO_WALK) {
      return verdict_reject(KERNEL_BAD_DETOUR, e);
    }
    return stretch.denominator <= stretch.numerator ? verdict_accept()
                                                    : verdict_reject(KERNEL_STRETCH, e);
  }
  if (!walk_joins(&spanner->paths, detour, g->tail[e], g->head[e])) {
    return verdict_reject(KERNEL_BAD_DETOUR, e);
  }
  return total_within(total_from((int64_t)length[detour]), stretch, total_from(g->low[e]))
             ? verdict_accept()
             : verdict_reject(KERNEL_STRETCH, e);
}

verdict kernel_check_spanner(const graph *g, const spanner_answer *spanner, ratio stretch,
                             uint64_t *scratch) {
  verdict found = kernel_check_walks(g, spanner->kept, &spanner->paths, scratch);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  int64_t size = 0;
  /*@ loop invariant range: 0 <= size <= e <= g->m;
      loop invariant size: size == Size(spanner->kept, e);
      loop invariant edges: \forall integer d; 0 <= d < e ==> Spanned(g, spanner, stretch, d);
      loop assigns e, size, found;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    found = check_stretch(g, spanner, stretch, scratch, e);
    if (found.reason != KERNEL_ACCEPTED) {
      return found;
    }
    size += spanner->kept[e];
  }
  /*@ ghost spanner_theorem(g, spanner, stretch); */
  return size == spanner->size ? verdict_accept() : verdict_reject(KERNEL_SPANNER_SIZE, -1);
}
