/* Cuts: a set of vertices that needs more than it has, and that nothing can enter. */
#ifndef PSSSP_KERNEL_CUT_H
#define PSSSP_KERNEL_CUT_H

#include "oracle/kernel/instance.h"
#include "spec/acsl/flow.acsl"

/*@ predicate StaysOut(graph *g, uint8_t *cut, integer e) =
      (cut[g->head[e]] != 0 ==> cut[g->tail[e]] != 0) &&
      (cut[g->tail[e]] != 0 ==> cut[g->head[e]] != 0 || Directed(g));

    logic integer Need(int64_t *demand, uint8_t *cut, integer k) =
      k <= 0 ? 0 : Need(demand, cut, k - 1) + (cut[k - 1] != 0 ? demand[k - 1] : 0);

    predicate CutChecked(graph *g, int64_t *demand, uint8_t *cut) =
      WellFormed(g) && 0 < Need(demand, cut, g->n) &&
      \forall integer e; 0 <= e < g->m ==> StaysOut(g, cut, e); */

/*@ ghost /@ requires \valid_read(g) && CutChecked(g, demand, cut);
             terminates \true;
             assigns \nothing;
             ensures Infeasible(g, Vector(demand, g->n)); @/
    void cut_theorem(const graph *g, const int64_t *demand, const uint8_t *cut); */

/* Accepts if no edge leads into the set of vertices with cut[v] != 0, and their demands sum to
 * more than 0. Weights play no part: an edge with no upper end leads in like any other. */
/*@ requires readable: ReadableGraph(g) && \valid_read(cut + (0 .. g->n - 1));
    requires demand: \valid_read(demand + (0 .. g->n - 1));
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> CutChecked(g, demand, cut);
    ensures theorem: Accepted(\result) ==> Infeasible(g, Vector(demand, g->n)); */
verdict kernel_check_cut(const graph *g, const int64_t *demand, const uint8_t *cut);

#endif
