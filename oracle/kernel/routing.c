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

/*@ logic integer RowLoad(routing_answer *r, integer x, integer excess) =
      \abs(excess) * r->weight[x]; */

/*@ ghost /@ requires 0 <= x && excess == Excess(g, c, e, x);
             terminates \true;
             assigns \nothing;
             ensures EdgeLoad(g, r, c, e, x + 1) ==
               EdgeLoad(g, r, c, e, x) + (excess == 0 ? 0 : RowLoad(r, x, excess)); @/
    void add_row(const graph *g, const routing_answer *r, const columns *c, int64_t e, int32_t x,
                 int64_t excess) {} */

/*@ requires row: ReadableRows(routing) && 0 <= x < routing->rows && RowInRange(routing, x);
    requires excess: -MASS_LIMIT <= excess <= MASS_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == RowLoad(routing, x, excess);
    ensures small: 0 <= Value(\result) <= MASS_LIMIT * LENGTH_LIMIT; */
static total row_load(const routing_answer *routing, int32_t x, int64_t excess) {
  return total_product(magnitude(excess), routing->weight[x]);
}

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
  /*@ assert \forall integer j; InColumn(matrix, v, j) && j < k - 1 ==>
        Before(matrix, j, k - 1); */
  /*@ assert \forall integer j; InColumn(matrix, v, j) && k < j ==> Before(matrix, k, j); */
  /*@ assert \forall integer j; InColumn(matrix, v, j) ==>
        matrix->row[j] <= PreviousRow(matrix, v, k) ||
        NextRow(routing, matrix, v, k) <= matrix->row[j]; */
  /*@ ghost column_lemma(routing, matrix, v); */
  if (k == matrix->offset[v + 1]) {
    return (entry){routing->rows, 0};
  }
  /*@ assert InColumn(matrix, v, k) && EntryInRange(routing, matrix, k); */
  /*@ assert k + 1 < matrix->offset[v + 1] ==> Before(matrix, k, k + 1); */
  return (entry){matrix->row[k], matrix->quanta[k]};
}

/* A row that the column of u or of v mentions, and the positions just past it. */
typedef struct merge {
  int32_t row;
  int64_t excess; /* the quanta of v in it, less those of u */
  int64_t i;
  int64_t j;
} merge;

/*@ predicate Merged(routing_answer *r, columns *c, integer u, integer v, merge at) =
      -1 <= at.row < r->rows &&
      StandsAt(r, c, u, at.i, at.row + 1) && StandsAt(r, c, v, at.j, at.row + 1); */

/*@ requires columns: \valid_read(routing) && 0 <= routing->rows &&
      Mergeable(routing, matrix, u) && Mergeable(routing, matrix, v);
    terminates \true;
    assigns \nothing;
    ensures start: \result.row == -1 && Merged(routing, matrix, u, v, \result); */
static merge merge_start(const columns *matrix, int32_t u, int32_t v)
/*@ ghost (const routing_answer *routing) */
{
  merge at = {-1, 0, matrix->offset[u], matrix->offset[v]};
  /*@ assert at.i < matrix->offset[u + 1] ==> EntryInRange(routing, matrix, at.i); */
  /*@ assert at.j < matrix->offset[v + 1] ==> EntryInRange(routing, matrix, at.j); */
  return at;
}

/*@ requires columns: Mergeable(routing, matrix, u) && Mergeable(routing, matrix, v);
    requires merged: \valid_read(routing) && Merged(routing, matrix, u, v, at);
    terminates \true;
    assigns \nothing;
    ensures row: at.row < \result.row <= routing->rows;
    ensures skipped: \forall integer x; at.row < x < \result.row ==>
      Quanta(matrix, u, x) == 0 && Quanta(matrix, v, x) == 0;
    ensures merged: \result.row < routing->rows ==> Merged(routing, matrix, u, v, \result);
    ensures excess: \result.row < routing->rows ==> -MASS_LIMIT <= \result.excess <= MASS_LIMIT &&
      \result.excess == Quanta(matrix, v, \result.row) - Quanta(matrix, u, \result.row); */
static merge merge_next(const routing_answer *routing, const columns *matrix, int32_t u, int32_t v,
                        merge at) {
  entry of_u = entry_at(routing, matrix, u, at.i);
  entry of_v = entry_at(routing, matrix, v, at.j);
  merge next = {of_u.row < of_v.row ? of_u.row : of_v.row, 0, at.i, at.j};
  if (next.row == routing->rows) {
    return next;
  }
  /*@ assert Quanta(matrix, u, next.row) == (of_u.row == next.row ? of_u.quanta : 0); */
  /*@ assert Quanta(matrix, v, next.row) == (of_v.row == next.row ? of_v.quanta : 0); */
  if (of_u.row == next.row) {
    next.excess -= of_u.quanta;
    next.i++;
  }
  /*@ assert StandsAt(routing, matrix, u, next.i, next.row + 1); */
  if (of_v.row == next.row) {
    next.excess += of_v.quanta;
    next.j++;
  }
  /*@ assert StandsAt(routing, matrix, v, next.j, next.row + 1); */
  return next;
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
  merge at = merge_start(matrix, u, v) /*@ ghost (routing) */;
  total load = total_from(0);
  /*@ loop invariant merged: Merged(routing, matrix, u, v, at);
      loop invariant sinks: SinksAgree(g, routing, matrix, e, at.row + 1);
      loop invariant room: 0 <= Value(load) && HasRoom(Value(load));
      loop invariant sum: Value(load) == EdgeLoad(g, routing, matrix, e, at.row + 1);
      loop assigns at, load;
      loop variant routing->rows - at.row; */
  while (true) {
    /*@ ghost int32_t done = at.row + 1; */
    at = merge_next(routing, matrix, u, v, at);
    /*@ ghost skip_rows(g, routing, matrix, e, done, at.row); */
    if (at.row == routing->rows) {
      break;
    }
    /*@ assert RowInRange(routing, at.row); */
    /*@ ghost add_row(g, routing, matrix, e, at.row, at.excess); */
    if (at.excess != 0) {
      if (routing->successor_offset[at.row] == routing->successor_offset[at.row + 1]) {
        return verdict_reject(KERNEL_SINKS_DIFFER, e);
      }
      load = total_add(load, row_load(routing, at.row, at.excess));
      if (!total_has_room(load)) {
        return verdict_reject(KERNEL_EDGE_OVERFLOW, e);
      }
    }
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
  /*@ ghost covering_theorem(g, routing, matrix, kappa); */
  /*@ ghost routing_theorem(g, routing, matrix, kappa); */
  return verdict_accept();
}
