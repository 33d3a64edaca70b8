#include "oracle/kernel/steps.h"

#include <stddef.h>

/*@ predicate Ready(space *s, int64_t *phi) =
      \valid_read(s) && \valid_read(phi + (0 .. s->places - 1)) && IsLattice(s) &&
      SpaceChecked(s, phi, s->places);

    predicate Level(int64_t *phi, integer from, integer to, integer k, integer z, integer most) =
      Climbs(phi, from, to, k, k + z, most) && Climbs(phi, to, from, k + z, k, most) &&
      Climbs(phi, from, to, k + z, k, most) && Climbs(phi, to, from, k, k + z, most);

    predicate BothWays(space *s, int64_t *phi, integer i, integer j, integer p, integer q,
                       integer z, integer most) =
      RowPairGentle(s, phi, i, j, p, q, z, most) && RowPairGentle(s, phi, p, q, i, j, z, most);

    predicate RowHolds(space *s, int64_t *phi, fan_step *step, integer i, integer j) =
      \let x = step->cells[0]; \let y = step->cells[1];
      BothWays(s, phi, i, j, i + x, j + y, step->cells[2], step->weight) &&
      BothWays(s, phi, i, j + y, i + x, j, step->cells[2], step->weight); */

/*@ requires ready: \valid_read(s) && LatticeChecked(s) && IsRowAt(s, i, j);
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result == RowStart(s, i, j) <= s->places - s->cells.size[2]; */
static int64_t row_start(const space *s, int32_t i, int32_t j) {
  /*@ ghost block_fits(i, s->cells.size[0], s->cells.size[1]); */
  int64_t row = narrow_product(i, s->cells.size[1]) + j;
  /*@ ghost block_fits(row, (int64_t)s->cells.size[0] * s->cells.size[1], s->cells.size[2]); */
  return row * s->cells.size[2];
}

/*@ requires ready: Ready(s, potential) && 0 <= z && 0 <= most;
    requires rows: 0 <= from <= s->places - s->cells.size[2] &&
                   0 <= to <= s->places - s->cells.size[2];
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> RowsGentle(s, potential, from, to, z, most) &&
                                 RowsGentle(s, potential, to, from, z, most); */
static bool rows_are_gentle(const space *s, const int64_t *potential, int64_t from, int64_t to,
                            int32_t z, int64_t most) {
  /*@ loop invariant range: 0 <= k;
      loop invariant level:
        \forall integer l; 0 <= l < k ==> Level(potential, from, to, l, z, most);
      loop assigns k;
      loop variant s->cells.size[2] - k; */
  for (int64_t k = 0; k < s->cells.size[2] - z; k++) {
    int64_t ahead = potential[to + k + z] - potential[from + k];
    int64_t behind = potential[to + k] - potential[from + k + z];
    if (ahead > most || ahead < -most || behind > most || behind < -most) {
      return false;
    }
  }
  /*@ assert \forall integer k, l; 0 <= k < s->cells.size[2] && 0 <= l < s->cells.size[2] &&
        \abs(k - l) == z && Level(potential, from, to, \min(k, l), z, most) ==>
          Climbs(potential, from, to, k, l, most) && Climbs(potential, to, from, k, l, most); */
  return true;
}

/* Checks the step's mirror images between rows (i, j) and (i + x, j + y), and across from there. */
/*@ requires ready: Ready(s, potential) && \valid_read(step) && 0 <= step->weight;
    requires step: 0 <= step->cells[0] && 0 <= step->cells[1] && 0 <= step->cells[2];
    requires rows: IsRowAt(s, i, j) && IsRowAt(s, i + step->cells[0], j + step->cells[1]);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> RowHolds(s, potential, step, i, j); */
static bool row_holds(const space *s, const int64_t *potential, const fan_step *step, int32_t i,
                      int32_t j) {
  int32_t p = i + step->cells[0];
  int32_t q = j + step->cells[1];
  int32_t z = step->cells[2];
  return rows_are_gentle(s, potential, row_start(s, i, j), row_start(s, p, q), z, step->weight) &&
         (p == i || q == j ||
          rows_are_gentle(s, potential, row_start(s, i, q), row_start(s, p, j), z, step->weight));
}

/*@ requires ready: Ready(s, potential) && \valid_read(step);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> StepHolds(s, potential, step); */
static bool step_holds(const space *s, const int64_t *potential, const fan_step *step) {
  if (step->cells[0] < 0 || step->cells[1] < 0 || step->cells[2] < 0 || step->weight < 0) {
    return false;
  }
  int32_t layers = s->cells.size[0] - step->cells[0];
  int32_t rows = s->cells.size[1] - step->cells[1];
  /*@ loop invariant range: 0 <= i;
      loop invariant layers:
        \forall integer p, q; 0 <= p < i && 0 <= q < rows ==> RowHolds(s, potential, step, p, q);
      loop assigns i;
      loop variant layers - i; */
  for (int32_t i = 0; i < layers; i++) {
    /*@ loop invariant range: 0 <= j;
        loop invariant rows: \forall integer q; 0 <= q < j ==> RowHolds(s, potential, step, i, q);
        loop assigns j;
        loop variant rows - j; */
    for (int32_t j = 0; j < rows; j++) {
      if (!row_holds(s, potential, step, i, j)) {
        return false;
      }
    }
  }
  /*@ assert \forall integer i, j, p, q;
        \abs(i - p) == step->cells[0] && \abs(j - q) == step->cells[1] &&
        (IsRowAt(s, i, j) && IsRowAt(s, p, q) ==>
           RowHolds(s, potential, step, \min(i, p), \min(j, q))) ==>
          RowPairGentle(s, potential, i, j, p, q, step->cells[2], step->weight); */
  return true;
}

verdict kernel_check_steps(const space *s, const int64_t *potential, const fan *directions,
                           int32_t first, int32_t end) {
  if (s->coordinate != NULL || first < 0 || end > directions->step_count) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_space(s, potential, s->places);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  /*@ loop invariant range: first <= t;
      loop invariant steps: StepsHold(s, potential, directions, first, t);
      loop assigns t;
      loop variant end - t; */
  for (int32_t t = first; t < end; t++) {
    if (!step_holds(s, potential, directions->steps + t)) {
      return verdict_reject(KERNEL_STEEP_STEP, t);
    }
  }
  return verdict_accept();
}
