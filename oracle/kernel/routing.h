/* Oblivious routings: opt(b) <= |Rb| <= kappa opt(b) for every demand b. */
#ifndef PSSSP_KERNEL_ROUTING_H
#define PSSSP_KERNEL_ROUTING_H

#include "oracle/kernel/conservation.h"
#include "oracle/kernel/wide.h"

/*@ logic integer Excess(graph *g, columns *c, integer e, integer x) =
      Quanta(c, g->head[e], x) - Quanta(c, g->tail[e], x);

    // 2^mass_bits |R(1_head - 1_tail)|_1, over the first k rows.
    logic integer EdgeLoad(graph *g, routing_answer *r, columns *c, integer e, integer k) =
      k <= 0 ? 0 : EdgeLoad(g, r, c, e, k - 1) + \abs(Excess(g, c, e, k - 1)) * r->weight[k - 1];

    predicate SinksAgree(graph *g, routing_answer *r, columns *c, integer e, integer k) =
      \forall integer x; 0 <= x < k && Excess(g, c, e, x) != 0 ==> Degree(r, x) != 0;

    predicate EdgeChecked(graph *g, routing_answer *r, columns *c, ratio kappa, integer unit,
                          integer e) =
      SinksAgree(g, r, c, e, r->rows) &&
      Within(EdgeLoad(g, r, c, e, r->rows), kappa, unit * g->low[e]);

    predicate RoutingChecked(graph *g, routing_answer *r, columns *c, ratio kappa) =
      \let unit = PowerOfTwo(r->mass_bits);
      RowsChecked(g, r) &&
      (\forall integer v; IsVertex(g, v) ==> ColumnChecked(r, c, unit, v)) &&
      \forall integer e; 0 <= e < g->m ==> EdgeChecked(g, r, c, kappa, unit, e); */

/*@ ghost /@ requires \valid_read(g) && \valid_read(r) && RoutingChecked(g, r, c, kappa);
             terminates \true;
             assigns \nothing;
             ensures kappa.denominator > 0 ==> Competitive(g, r, c, Factor(kappa)); @/
    void routing_theorem(const graph *g, const routing_answer *r, const columns *c, ratio kappa); */

/*@ ghost /@ requires \valid_read(g) && ReadableRows(r) && RoutingChecked(g, r, c, kappa);
             requires \forall integer v; IsVertex(g, v) ==> ReadableColumn(c, v);
             terminates \true;
             assigns \nothing;
             ensures Covers(g, r, c); @/
    void covering_theorem(const graph *g, const routing_answer *r, const columns *c, ratio kappa);
 */

/* Accepts if each row's weight covers the walks to its successors, the matrix is what the rows
 * pass on, and the ends of each edge leave the same mass in each sink and have columns at most
 * kappa * low[e] apart. It does not count nonzeros.
 * scratch has an entry for each walk or for each row, whichever are more. */
/*@ requires readable: ReadableGraph(g) && ReadableRows(routing) && ReadableColumns(matrix, g->n);
    requires scratch: \valid(scratch + (0 .. routing->paths.count - 1)) &&
                      \valid(scratch + (0 .. routing->rows - 1));
    terminates \true;
    assigns scratch[0 .. routing->paths.count - 1], scratch[0 .. routing->rows - 1];
    ensures checked: Accepted(\result) ==> RoutingChecked(g, routing, matrix, kappa);
    ensures lower: Accepted(\result) ==> Covers(g, routing, matrix);
    ensures upper: Accepted(\result) && kappa.denominator > 0 ==>
      Competitive(g, routing, matrix, Factor(kappa)); */
verdict kernel_check_routing(const graph *g, const routing_answer *routing, const columns *matrix,
                             ratio kappa, uint64_t *scratch);

#endif
