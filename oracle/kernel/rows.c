#include "oracle/kernel/rows.h"

#include "oracle/kernel/wide.h"

/*@ requires readable: \valid_read(g) && ReadableRows(routing);
    requires row: 0 <= x < routing->rows;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> RowInRange(routing, x) && Represented(g, routing, x); */
static bool row_in_range(const graph *g, const routing_answer *routing, int32_t x) {
  const int64_t *offset = routing->successor_offset;
  int32_t vertex = routing->representative[x];
  return 0 <= vertex && vertex < g->n && (x >= g->n || vertex == x) && 0 <= routing->weight[x] &&
         routing->weight[x] <= LENGTH_LIMIT && 0 <= offset[x] && offset[x] <= offset[x + 1] &&
         offset[x + 1] <= offset[routing->rows];
}

/*@ requires readable: \valid_read(g) && ReadableRows(routing);
    requires row: 0 <= x < routing->rows;
    requires length: \valid_read(length + (0 .. routing->paths.count - 1));
    requires measured: Measured(g, &routing->paths, length, routing->paths.count);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> RowChecked(g, routing, x); */
static verdict check_row(const graph *g, const routing_answer *routing, const uint64_t *length,
                         int32_t x) {
  if (!row_in_range(g, routing, x)) {
    return verdict_reject(KERNEL_BAD_ROW, x);
  }
  int64_t begin = routing->successor_offset[x];
  int64_t end = routing->successor_offset[x + 1];
  total budget = total_product(routing->weight[x], end - begin);
  /*@ assert Value(budget) == routing->weight[x] * Degree(routing, x); */
  total sum = total_from(0);
  /*@ loop invariant range: begin <= j <= end;
      loop invariant successors: AllLeadOn(routing, x, j);
      loop invariant room: 0 <= Value(sum) <= INT64_MAX * j;
      loop invariant sum: Value(sum) == Fare(g, routing, x, j);
      loop assigns j, sum;
      loop variant end - j; */
  for (int64_t j = begin; j < end; j++) {
    int32_t y = routing->successor[j];
    int32_t walk = routing->successor_walk[j];
    if (y <= x || y >= routing->rows) {
      return verdict_reject(KERNEL_BAD_SUCCESSOR, x);
    }
    int32_t u = routing->representative[x];
    int32_t v = routing->representative[y];
    if (walk == NO_WALK ? u != v : !walk_joins(&routing->paths, walk, u, v)) {
      return verdict_reject(KERNEL_SUCCESSOR_WALK, x);
    }
    /*@ assert LeadsOn(routing, x, j); */
    sum = total_add(sum, total_from(walk == NO_WALK ? 0 : (int64_t)length[walk]));
  }
  return total_at_most(sum, budget) ? verdict_accept() : verdict_reject(KERNEL_ROW_WEIGHT, x);
}

verdict kernel_check_rows(const graph *g, const routing_answer *routing, uint64_t *scratch) {
  if (routing->rows < g->n) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_walks(g, NULL, &routing->paths, scratch);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: 0 <= x <= routing->rows;
      loop invariant rows: Accepted(found) ==>
        \forall integer y; 0 <= y < x ==> RowChecked(g, routing, y);
      loop assigns x, found;
      loop variant routing->rows - x; */
  for (int32_t x = 0; x < routing->rows && found.reason == KERNEL_ACCEPTED; x++) {
    found = check_row(g, routing, scratch, x);
  }
  return found;
}
