/* The rows of a routing: each one's weight pays for the walks to its successors. */
#ifndef PSSSP_KERNEL_ROWS_H
#define PSSSP_KERNEL_ROWS_H

#include "oracle/kernel/walks.h"

/*@ predicate ReadableRows(routing_answer *r) =
      \valid_read(r) && ReadableWalks(&r->paths) &&
      \valid_read(r->representative + (0 .. r->rows - 1)) &&
      \valid_read(r->weight + (0 .. r->rows - 1)) &&
      \valid_read(r->successor_offset + (0 .. r->rows)) &&
      \valid_read(r->successor + (0 .. r->successor_offset[r->rows] - 1)) &&
      \valid_read(r->successor_walk + (0 .. r->successor_offset[r->rows] - 1));

    logic integer Degree(routing_answer *r, integer x) =
      r->successor_offset[x + 1] - r->successor_offset[x];

    predicate RowInRange(routing_answer *r, integer x) =
      0 <= r->weight[x] <= LENGTH_LIMIT &&
      0 <= r->successor_offset[x] <= r->successor_offset[x + 1] <= r->successor_offset[r->rows];

    predicate Represented(graph *g, routing_answer *r, integer x) =
      IsVertex(g, r->representative[x]) && (x < g->n ==> r->representative[x] == x);

    predicate LeadsOn(routing_answer *r, integer x, integer j) =
      x < r->successor[j] < r->rows &&
      (r->successor_walk[j] == NO_WALK
         ? r->representative[x] == r->representative[r->successor[j]]
         : WalkJoins(&r->paths, r->successor_walk[j], r->representative[x],
                     r->representative[r->successor[j]]));

    predicate AllLeadOn(routing_answer *r, integer x, integer k) =
      \forall integer j; r->successor_offset[x] <= j < k ==> LeadsOn(r, x, j);

    logic integer StepLength(graph *g, routing_answer *r, integer j) =
      r->successor_walk[j] == NO_WALK ? 0 : WalkLength(g, &r->paths, r->successor_walk[j]);

    // The total length of the walks from row x to its successors before position k.
    logic integer Fare(graph *g, routing_answer *r, integer x, integer k) =
      k <= r->successor_offset[x] ? 0 : Fare(g, r, x, k - 1) + StepLength(g, r, k - 1);

    predicate RowPays(graph *g, routing_answer *r, integer x) =
      AllLeadOn(r, x, r->successor_offset[x + 1]) &&
      Fare(g, r, x, r->successor_offset[x + 1]) <= r->weight[x] * Degree(r, x);

    predicate RowChecked(graph *g, routing_answer *r, integer x) =
      RowInRange(r, x) && Represented(g, r, x) && RowPays(g, r, x);

    predicate RowsChecked(graph *g, routing_answer *r) =
      g->n <= r->rows && WalksChecked(g, \null, &r->paths) &&
      \forall integer x; 0 <= x < r->rows ==> RowChecked(g, r, x); */

/* scratch has an entry for each walk. */
/*@ requires readable: ReadableGraph(g) && ReadableRows(routing);
    requires scratch: \valid(scratch + (0 .. routing->paths.count - 1));
    terminates \true;
    assigns scratch[0 .. routing->paths.count - 1];
    ensures checked: Accepted(\result) ==> RowsChecked(g, routing); */
verdict kernel_check_rows(const graph *g, const routing_answer *routing, uint64_t *scratch);

#endif
