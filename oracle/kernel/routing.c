/* The bound on an edge comes from merging the sorted columns of its two ends. */
#include "oracle/kernel/routing.h"

/*@ predicate Mergeable(routing_answer *r, columns *c, integer v) =
      0 <= v < VERTEX_LIMIT && ReadableColumn(c, v) && ColumnInRange(r, c, v);

    logic integer PreviousRow(columns *c, integer v, integer k) =
      k == c->offset[v] ? -1 : c->row[k - 1];

    logic integer NextRow(routing_answer *r, columns *c, integer v, integer k) =
      k == c->offset[v + 1] ? r->rows : c->row[k];

    // The entries of column v before position k are those of the rows below x.
    predicate StandsAt(routing_answer *r, columns *c, integer v, integer k, integer x) =
      c->offset[v] <= k <= c->offset[v + 1] && PreviousRow(c, v, k) < x <= NextRow(r, c, v, k); */

/*@ ghost /@ requires 0 <= from <= to;
             requires \forall integer x; from <= x < to ==> Excess(g, c, e, x) == 0;
             terminates \true;
             assigns \nothing;
             ensures EdgeLoad(g, r, c, e, to) == EdgeLoad(g, r, c, e, from); @/
    void skip_rows(const graph *g, const routing_answer *r, const columns *c, int64_t e,
                   int32_t from, int32_t to) {
      /@ loop invariant from <= x <= to && EdgeLoad(g, r, c, e, x) == EdgeLoad(g, r, c, e, from);
         loop assigns x;
         loop variant to - x; @/
      for (int32_t x = from; x < to; x++) {}
    } */

/* The entry at position k of column v. Past the last comes an empty one, past the last row. */
typedef struct entry {
  int32_t row;
  int64_t quanta;
} entry;

/*@ requires column: \valid_read(routing) && 0 <= routing->rows && Mergeable(routing, matrix, v);
    requires position: matrix->offset[v] <= k <= matrix->offset[v + 1];
    terminates \true;
    assigns \nothing;
    ensures row: \result.row == NextRow(routing, matrix, v, k) <= routing->rows;
    ensures skipped: \forall integer x;
      PreviousRow(matrix, v, k) < x < \result.row ==> Quanta(matrix, v, x) == 0;
    ensures quanta: \result.row < routing->rows ==>
      0 <= \result.quanta == Quanta(matrix, v, \result.row) <= MASS_LIMIT;
    ensures next: \result.row < routing->rows ==>
      StandsAt(routing, matrix, v, k + 1, \result.row + 1); */
static entry entry_at(const routing_answer *routing, const columns *matrix, int32_t v, int64_t k) {
  /*@ ghost column_lemma(routing, matrix, v); */
  if (k == matrix->offset[v + 1]) {
    return (entry){routing->rows, 0};
  }
  /*@ assert InColumn(matrix, v, k) && EntryInRange(routing, matrix, k); */
  return (entry){matrix->row[k], matrix->quanta[k]};
}

/*@ requires readable: ReadableGraph(g) && ReadableRows(routing) && 0 <= routing->rows;
    requires rows: \forall integer x; 0 <= x < routing->rows ==> RowInRange(routing, x);
    requires edge: 0 <= e < g->m && WellFormedEdge(g, e) && 0 <= unit;
    requires ends: Mergeable(routing, matrix, g->tail[e]) && Mergeable(routing, matrix, g->head[e]);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> EdgeChecked(g, routing, matrix, kappa, unit, e); */
static verdict check_edge(const graph *g, const routing_answer *routing, const columns *matrix,
                          ratio kappa, int64_t unit, int64_t e) {
  int32_t u = g->tail[e];
  int32_t v = g->head[e];
  int64_t i = matrix->offset[u];
  int64_t j = matrix->offset[v];
  total load = total_from(0);
  /*@ ghost int32_t done = 0; */
  /*@ loop invariant range: 0 <= done <= routing->rows;
      loop invariant tail: StandsAt(routing, matrix, u, i, done);
      loop invariant head: StandsAt(routing, matrix, v, j, done);
      loop invariant sinks: SinksAgree(g, routing, matrix, e, done);
      loop invariant room: 0 <= Value(load) && HasRoom(Value(load));
      loop invariant sum: Value(load) == EdgeLoad(g, routing, matrix, e, done);
      loop assigns i, j, load, done;
      loop variant routing->rows - done; */
  while (true) {
    entry at_tail = entry_at(routing, matrix, u, i);
    entry at_head = entry_at(routing, matrix, v, j);
    int32_t x = at_tail.row < at_head.row ? at_tail.row : at_head.row;
    /*@ ghost skip_rows(g, routing, matrix, e, done, x); */
    if (x == routing->rows) {
      break;
    }
    int64_t excess = 0;
    if (at_tail.row == x) {
      excess -= at_tail.quanta;
      i++;
    }
    if (at_head.row == x) {
      excess += at_head.quanta;
      j++;
    }
    /*@ assert excess == Excess(g, matrix, e, x) && RowInRange(routing, x); */
    if (excess != 0) {
      if (routing->successor_offset[x] == routing->successor_offset[x + 1]) {
        return verdict_reject(KERNEL_SINKS_DIFFER, e);
      }
      load = total_add(load, total_product(magnitude(excess), routing->weight[x]));
      if (!total_has_room(load)) {
        return verdict_reject(KERNEL_EDGE_OVERFLOW, e);
      }
    }
    /*@ ghost done = x + 1; */
  }
  return total_within(load, kappa, total_product(unit, g->low[e]))
             ? verdict_accept()
             : verdict_reject(KERNEL_KAPPA, e);
}

/* 2^bits, or 0 if that is beyond LENGTH_LIMIT. */
/*@ terminates \true;
    assigns \nothing;
    ensures exact: \result == 0 || 0 < \result == PowerOfTwo(bits); */
static int64_t power_of_two(int32_t bits) {
  int64_t power = 1;
  /*@ loop invariant range: 0 == i || 0 < i <= bits;
      loop invariant power: 0 < power == PowerOfTwo(i);
      loop assigns i, power;
      loop variant bits - i; */
  for (int32_t i = 0; i < bits; i++) {
    if (power >= LENGTH_LIMIT) {
      return 0;
    }
    power *= 2;
  }
  return power;
}

verdict kernel_check_routing(const graph *g, const routing_answer *routing, const columns *matrix,
                             ratio kappa, uint64_t *scratch) {
  verdict found = kernel_check_rows(g, routing, scratch);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  int64_t unit = power_of_two(routing->mass_bits);
  if (routing->mass_bits < 0 || unit == 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  found = kernel_check_columns(g, routing, matrix, unit, scratch);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ assert \forall integer x; 0 <= x < routing->rows ==>
        RowChecked(g, routing, x) && RowInRange(routing, x); */
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant edges:
        \forall integer d; 0 <= d < e ==> EdgeChecked(g, routing, matrix, kappa, unit, d);
      loop assigns e, found;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    found = check_edge(g, routing, matrix, kappa, unit, e);
    if (found.reason != KERNEL_ACCEPTED) {
      return found;
    }
  }
  /*@ ghost routing_theorem(g, routing, matrix, kappa); */
  return verdict_accept();
}
