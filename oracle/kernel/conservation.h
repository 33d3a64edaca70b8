/* The columns of a routing, which the caller expanded, are what its rows pass on. */
#ifndef PSSSP_KERNEL_CONSERVATION_H
#define PSSSP_KERNEL_CONSERVATION_H

#include "oracle/kernel/rows.h"
#include "spec/acsl/kappa.acsl"

/*@ predicate ReadableColumns(columns *c, integer n) =
      \valid_read(c) && \valid_read(c->offset + (0 .. n)) &&
      \valid_read(c->row + (0 .. c->offset[n] - 1)) &&
      \valid_read(c->quanta + (0 .. c->offset[n] - 1));

    predicate InColumn(columns *c, integer v, integer k) = c->offset[v] <= k < c->offset[v + 1];

    predicate EntryInRange(routing_answer *r, columns *c, integer k) =
      0 <= c->row[k] < r->rows && 0 <= c->quanta[k] <= MASS_LIMIT;

    predicate Before(columns *c, integer j, integer k) = c->row[j] < c->row[k];

    predicate ReadableColumn(columns *c, integer v) =
      \valid_read(c) && \valid_read(c->offset + (v .. v + 1)) &&
      \valid_read(c->row + (c->offset[v] .. c->offset[v + 1] - 1)) &&
      \valid_read(c->quanta + (c->offset[v] .. c->offset[v + 1] - 1));

    predicate ColumnInRange(routing_answer *r, columns *c, integer v) =
      0 <= c->offset[v] <= c->offset[v + 1] &&
      (\forall integer k; InColumn(c, v, k) ==> EntryInRange(r, c, k)) &&
      \forall integer j, k; InColumn(c, v, j) && InColumn(c, v, k) && j < k ==> Before(c, j, k);

    // What row y gets when row x sends a share to each of its successors before position k.
    logic integer Sent(routing_answer *r, integer x, integer share, integer y, integer k) =
      k <= r->successor_offset[x]
        ? 0 : Sent(r, x, share, y, k - 1) + (r->successor[k - 1] == y ? share : 0);

    logic integer Share(routing_answer *r, integer x, integer quanta) =
      Degree(r, x) == 0 ? 0 : quanta / Degree(r, x);

    predicate SplitsEvenly(routing_answer *r, integer x, integer quanta) =
      Degree(r, x) == 0 || quanta == Share(r, x, quanta) * Degree(r, x);

    logic integer Passed(routing_answer *r, integer x, integer quanta, integer y) =
      Sent(r, x, Share(r, x, quanta), y, r->successor_offset[x + 1]);

    // What row y gets from the entries of column v before position k.
    logic integer Received(routing_answer *r, columns *c, integer v, integer y, integer k) =
      k <= c->offset[v]
        ? 0 : Received(r, c, v, y, k - 1) + Passed(r, c->row[k - 1], c->quanta[k - 1], y);

    predicate Conserved(routing_answer *r, columns *c, integer unit, integer v) =
      (\forall integer k; InColumn(c, v, k) ==> SplitsEvenly(r, c->row[k], c->quanta[k])) &&
      \forall integer y; 0 <= y < r->rows ==>
        Quanta(c, v, y) == (y == v ? unit : 0) + Received(r, c, v, y, c->offset[v + 1]);

    predicate ColumnChecked(routing_answer *r, columns *c, integer unit, integer v) =
      ColumnInRange(r, c, v) && Conserved(r, c, unit, v);

    // The entries are all that the column holds.
    predicate Lists(columns *c, integer v) =
      (\forall integer k; InColumn(c, v, k) ==> Quanta(c, v, c->row[k]) == c->quanta[k]) &&
      \forall integer x; Quanta(c, v, x) != 0 ==>
        \exists integer k; InColumn(c, v, k) && c->row[k] == x; */

/*@ ghost /@ requires ReadableColumn(c, v) && ColumnInRange(r, c, v) && InColumn(c, v, k);
             terminates \true;
             assigns \nothing;
             ensures Held(c, v, c->row[k], k) == 0; @/
    void first_mention(const routing_answer *r, const columns *c, int32_t v, int64_t k); */

/*@ ghost /@ requires ReadableColumn(c, v) && ColumnInRange(r, c, v);
             terminates \true;
             assigns \nothing;
             ensures Lists(c, v); @/
    void column_lemma(const routing_answer *r, const columns *c, int32_t v); */

/* Each vertex starts unit quanta. scratch has an entry for each row. */
/*@ requires readable: \valid_read(g) && ReadableRows(routing) && ReadableColumns(matrix, g->n);
    requires rows: RowsChecked(g, routing) && 0 <= unit;
    requires scratch: \valid(scratch + (0 .. routing->rows - 1));
    terminates \true;
    assigns scratch[0 .. routing->rows - 1];
    ensures checked: Accepted(\result) ==>
      \forall integer v; IsVertex(g, v) ==>
        ReadableColumn(matrix, v) && ColumnChecked(routing, matrix, unit, v); */
verdict kernel_check_columns(const graph *g, const routing_answer *routing, const columns *matrix,
                             int64_t unit, uint64_t *scratch);

#endif
