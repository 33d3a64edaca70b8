#include "reference/base/units.h"

#include "reference/base/workspace.h"

/*@ requires array: count >= 0 && \valid_read(value + (0 .. count - 1)) && room >= 0;
    assigns \nothing;
    ensures each: \result ==> \forall integer i; 0 <= i < count ==> -room <= value[i] <= room; */
static bool sum_is_within(const int64_t *value, int32_t count, int64_t room) {
  int64_t left = room;
  /*@ loop invariant range: 0 <= i <= count && 0 <= left <= room;
      loop invariant each: \forall integer j; 0 <= j < i ==> -room <= value[j] <= room;
      loop assigns i, left; */
  for (int32_t i = 0; i < count; i++) {
    if (value[i] < -left || value[i] > left) {
      return false;
    }
    left -= value[i] < 0 ? -value[i] : value[i];
  }
  return true;
}

/*@ requires array: count >= 0 && \valid(value + (0 .. count - 1));
    requires small: \forall integer i; 0 <= i < count ==>
      -INT64_MAX / 10 <= value[i] <= INT64_MAX / 10;
    assigns value[0 .. count - 1];
    ensures tenfold: \forall integer i; 0 <= i < count ==> value[i] == 10 * \old(value[i]); */
static void make_tenfold(int64_t *value, int32_t count) {
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant tenfold: \forall integer j; 0 <= j < count ==>
        value[j] == (j < i ? 10 * \at(value[j], Pre) : \at(value[j], Pre));
      loop assigns i, value[0 .. count - 1]; */
  for (int32_t i = 0; i < count; i++) {
    value[i] *= 10;
  }
}

int32_t ref_refine_values(int64_t *value, int32_t count, int32_t digits, int64_t room) {
  int32_t gained = 0;
  /*@ loop invariant range: 0 <= gained <= digits;
      loop invariant sign: \at(NotNegative(value, count), Pre) ==> NotNegative(value, count);
      loop assigns gained, value[0 .. count - 1]; */
  for (; gained < digits && sum_is_within(value, count, room / 10); gained++) {
    make_tenfold(value, count);
  }
  return gained;
}

const graph *ref_refine_graph(const graph *g, int32_t digits, pool *scratch) {
  graph *fine = ref_graph_copy(scratch, g);
  if (!scratch->failed) {
    int32_t m = (int32_t)fine->m;
    int32_t gained = ref_refine_values(fine->high, m, digits, LENGTH_LIMIT);
    fine->exponent -= ref_refine_values(fine->low, m, gained, LENGTH_LIMIT);
  }
  return fine;
}
