/* A column is spread over a dense array of what each row is owed. Every share that a row passes
 * on then pays off part of a successor's debt, and in the end no debt may remain. So the array
 * is all 0 again for the next column. */
#include "oracle/kernel/conservation.h"

/*@ predicate Links(routing_answer *r, integer x) =
      RowInRange(r, x) && AllLeadOn(r, x, r->successor_offset[x + 1]);

    predicate Ledger(routing_answer *r, uint64_t *owed) =
      ReadableRows(r) && \valid(owed + (0 .. r->rows - 1)) &&
      \forall integer x; 0 <= x < r->rows ==> Links(r, x);

    predicate Settled(routing_answer *r, uint64_t *owed) =
      \forall integer y; 0 <= y < r->rows ==> owed[y] == 0; */

/*@ requires readable: \valid_read(routing) && ReadableColumns(matrix, n) && 0 <= v < n;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> ReadableColumn(matrix, v) && ColumnInRange(routing, matrix, v); */
static bool column_in_range(const routing_answer *routing, const columns *matrix, int32_t n,
                            int32_t v) {
  int64_t begin = matrix->offset[v];
  int64_t end = matrix->offset[v + 1];
  if (begin < 0 || end < begin || end > matrix->offset[n]) {
    return false;
  }
  int32_t previous = -1;
  /*@ loop invariant range: begin <= k <= end && -1 <= previous;
      loop invariant entries: \forall integer j; begin <= j < k ==>
        EntryInRange(routing, matrix, j) && matrix->row[j] <= previous;
      loop invariant ascending:
        \forall integer i, j; begin <= i < j < k ==> Before(matrix, i, j);
      loop assigns k, previous;
      loop variant end - k; */
  for (int64_t k = begin; k < end; k++) {
    int32_t x = matrix->row[k];
    int64_t quanta = matrix->quanta[k];
    if (x <= previous || x >= routing->rows || quanta < 0 || quanta > MASS_LIMIT) {
      return false;
    }
    previous = x;
  }
  return true;
}

/*@ requires valid: \valid(owed + y) && 0 <= amount;
    terminates \true;
    assigns owed[y];
    ensures paid: \result ==> owed[y] == \old(owed[y]) - amount; */
static bool pay(uint64_t *owed, int32_t y, int64_t amount) {
  if (owed[y] < (uint64_t)amount) {
    return false;
  }
  owed[y] -= (uint64_t)amount;
  return true;
}

/* One of degree equal whole shares of the quanta, or -1 if there is none such. */
/*@ requires positive: 0 <= quanta && 0 < degree;
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result ==> \result == quanta / degree && \result * degree == quanta; */
static int64_t even_share(int64_t quanta, int64_t degree) {
  return quanta % degree == 0 ? quanta / degree : -1;
}

/*@ requires ledger: Ledger(routing, owed);
    requires row: 0 <= x < routing->rows && 0 <= quanta;
    terminates \true;
    assigns owed[0 .. routing->rows - 1];
    ensures even: \result ==> SplitsEvenly(routing, x, quanta);
    ensures paid: \result ==> \forall integer y; 0 <= y < routing->rows ==>
      owed[y] == \old(owed[y]) - Passed(routing, x, quanta, y) <= \old(owed[y]); */
static bool pass_on(const routing_answer *routing, int32_t x, int64_t quanta, uint64_t *owed) {
  /*@ assert Links(routing, x); */
  int64_t begin = routing->successor_offset[x];
  int64_t end = routing->successor_offset[x + 1];
  int64_t share = begin == end ? 0 : even_share(quanta, end - begin);
  if (share < 0) {
    return false;
  }
  /*@ assert share == Share(routing, x, quanta); */
  /*@ loop invariant range: begin <= j <= end;
      loop invariant paid: \forall integer y; 0 <= y < routing->rows ==>
        owed[y] == \at(owed[y], Pre) - Sent(routing, x, share, y, j) <= \at(owed[y], Pre);
      loop assigns j, owed[0 .. routing->rows - 1];
      loop variant end - j; */
  for (int64_t j = begin; j < end; j++) {
    /*@ assert LeadsOn(routing, x, j); */
    if (!pay(owed, routing->successor[j], share)) {
      return false;
    }
  }
  return true;
}

/*@ requires ledger: Ledger(routing, owed) && Settled(routing, owed);
    requires column: ReadableColumn(matrix, v) && ColumnInRange(routing, matrix, v);
    requires vertex: 0 <= v < routing->rows;
    terminates \true;
    assigns owed[0 .. routing->rows - 1];
    ensures spread: \forall integer y; 0 <= y < routing->rows ==>
      owed[y] == Quanta(matrix, v, y); */
static void spread_column(const columns *matrix, int32_t v, uint64_t *owed)
/*@ ghost (const routing_answer *routing) */
{
  int64_t begin = matrix->offset[v];
  int64_t end = matrix->offset[v + 1];
  /*@ loop invariant range: begin <= k <= end;
      loop invariant spread:
        \forall integer y; 0 <= y < routing->rows ==> owed[y] == Held(matrix, v, y, k);
      loop assigns k, owed[0 .. routing->rows - 1];
      loop variant end - k; */
  for (int64_t k = begin; k < end; k++) {
    /*@ assert InColumn(matrix, v, k) && EntryInRange(routing, matrix, k); */
    /*@ ghost first_mention(routing, matrix, v, k); */
    owed[matrix->row[k]] = (uint64_t)matrix->quanta[k];
  }
}

/*@ requires ledger: Ledger(routing, owed) && 0 <= v < routing->rows;
    requires column: ReadableColumn(matrix, v) && ColumnInRange(routing, matrix, v);
    terminates \true;
    assigns owed[0 .. routing->rows - 1];
    ensures even: \result ==> \forall integer k; InColumn(matrix, v, k) ==>
      SplitsEvenly(routing, matrix->row[k], matrix->quanta[k]);
    ensures paid: \result ==> \forall integer y; 0 <= y < routing->rows ==>
      owed[y] == \old(owed[y]) - Received(routing, matrix, v, y, matrix->offset[v + 1]) <=
      \old(owed[y]); */
static bool pass_column_on(const routing_answer *routing, const columns *matrix, int32_t v,
                           uint64_t *owed) {
  int64_t begin = matrix->offset[v];
  int64_t end = matrix->offset[v + 1];
  /*@ loop invariant range: begin <= k <= end;
      loop invariant even: \forall integer j; begin <= j < k ==>
        SplitsEvenly(routing, matrix->row[j], matrix->quanta[j]);
      loop invariant paid: \forall integer y; 0 <= y < routing->rows ==>
        owed[y] == \at(owed[y], Pre) - Received(routing, matrix, v, y, k) <= \at(owed[y], Pre);
      loop assigns k, owed[0 .. routing->rows - 1];
      loop variant end - k; */
  for (int64_t k = begin; k < end; k++) {
    /*@ assert InColumn(matrix, v, k) && EntryInRange(routing, matrix, k); */
    if (!pass_on(routing, matrix->row[k], matrix->quanta[k], owed)) {
      return false;
    }
  }
  return true;
}

/*@ requires ledger: Ledger(routing, owed) && Settled(routing, owed);
    requires column: ReadableColumn(matrix, v) && ColumnInRange(routing, matrix, v);
    requires start: 0 <= v < routing->rows && 0 <= unit;
    terminates \true;
    assigns owed[0 .. routing->rows - 1];
    ensures settled: \result ==> Settled(routing, owed);
    ensures checked: \result ==> Conserved(routing, matrix, unit, v); */
static bool column_is_conserved(const routing_answer *routing, const columns *matrix, int64_t unit,
                                int32_t v, uint64_t *owed) {
  spread_column(matrix, v, owed) /*@ ghost (routing) */;
  if (!pay(owed, v, unit) || !pass_column_on(routing, matrix, v, owed)) {
    return false;
  }
  int64_t begin = matrix->offset[v];
  int64_t end = matrix->offset[v + 1];
  /*@ loop invariant range: begin <= k <= end;
      loop invariant paid: \forall integer j; begin <= j < k ==> owed[matrix->row[j]] == 0;
      loop assigns k;
      loop variant end - k; */
  for (int64_t k = begin; k < end; k++) {
    /*@ assert InColumn(matrix, v, k) && EntryInRange(routing, matrix, k); */
    if (owed[matrix->row[k]] != 0) {
      return false;
    }
  }
  /*@ assert \forall integer y; 0 <= y < routing->rows ==> owed[y] <= Quanta(matrix, v, y); */
  /*@ ghost column_lemma(routing, matrix, v); */
  /*@ assert Settled(routing, owed); */
  return true;
}

verdict kernel_check_columns(const graph *g, const routing_answer *routing, const columns *matrix,
                             int64_t unit, uint64_t *scratch) {
  /*@ loop invariant range: 0 <= x <= routing->rows;
      loop invariant cleared: \forall integer y; 0 <= y < x ==> scratch[y] == 0;
      loop assigns x, scratch[0 .. routing->rows - 1];
      loop variant routing->rows - x; */
  for (int32_t x = 0; x < routing->rows; x++) {
    scratch[x] = 0;
  }
  /*@ assert \forall integer x; 0 <= x < routing->rows ==>
        RowChecked(g, routing, x) && Links(routing, x); */
  /*@ loop invariant range: 0 <= v <= g->n;
      loop invariant settled: Settled(routing, scratch);
      loop invariant columns: \forall integer u; 0 <= u < v ==>
        ReadableColumn(matrix, u) && ColumnChecked(routing, matrix, unit, u);
      loop assigns v, scratch[0 .. routing->rows - 1];
      loop variant g->n - v; */
  for (int32_t v = 0; v < g->n; v++) {
    if (!column_in_range(routing, matrix, g->n, v)) {
      return verdict_reject(KERNEL_BAD_COLUMN, v);
    }
    if (!column_is_conserved(routing, matrix, unit, v, scratch)) {
      return verdict_reject(KERNEL_NOT_CONSERVED, v);
    }
  }
  return verdict_accept();
}
