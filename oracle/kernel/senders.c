#include "oracle/kernel/senders.h"

#include <stddef.h>

/*@ terminates \true;
    assigns \nothing;
    ensures sound: \result ==> Square(root) <= square; */
static inline bool is_within_root(int64_t root, uint64_t square) {
  return -(int64_t)UINT32_MAX <= root && root <= UINT32_MAX && squared(root) <= square;
}

/* Whether sender u obeys with the receivers from begin to stop - 1. */
/*@ requires readable: ReadableSpace(s) && \valid_read(potential + (0 .. s->places - 1));
    requires demand: \valid_read(demand + (0 .. s->places - 1));
    requires checked: !IsLattice(s) && SpaceChecked(s, potential, s->places);
    requires range: IsPlace(s, u) && 0 <= begin && stop <= s->places && dimensions == s->dimensions;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==>
      \forall integer v; begin <= v < stop && demand[v] > 0 ==> Obeys(s, potential, u, v); */
static inline bool sender_obeys(const space *s, const int64_t *demand, const int64_t *potential,
                                int32_t u, int32_t begin, int32_t stop, int32_t dimensions) {
  /*@ assert HasPlace(s, u); */
  /*@ loop invariant range: begin <= v;
      loop invariant obeys:
        \forall integer w; begin <= w < v && demand[w] > 0 ==> Obeys(s, potential, u, w);
      loop assigns v;
      loop variant stop - v; */
  for (int32_t v = begin; v < stop; v++) {
    /*@ assert IsPlace(s, v) && HasPlace(s, v); */
    int64_t rise = potential[v] - potential[u];
    /* Most pairs pass the first test whatever their signs, so its branch is well predicted. */
    if (!is_within_root(rise + s->slack, points_square(s, u, v, dimensions)) && rise > 0 &&
        demand[v] > 0) {
      return false;
    }
    /*@ assert demand[v] > 0 ==> Obeys(s, potential, u, v); */
  }
  return true;
}

verdict kernel_check_senders(const space *s, const int64_t *demand, const int64_t *potential,
                             int32_t first, int32_t end) {
  if (s->coordinate == NULL || first < 0 || end > s->places) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_space(s, potential, s->places);
  if (found.reason != KERNEL_ACCEPTED) {
    return found;
  }
  int32_t begin = 0;
  int32_t stop = 0;
  /*@ loop invariant range: 0 <= begin <= stop <= v <= s->places;
      loop invariant receivers: \forall integer w; 0 <= w < v && demand[w] > 0 ==> begin <= w <
     stop; loop assigns v, begin, stop; loop variant s->places - v; */
  for (int32_t v = 0; v < s->places; v++) {
    if (demand[v] > 0) {
      begin = stop == 0 ? v : begin;
      stop = v + 1;
    }
  }
  /*@ loop invariant range: first <= u;
      loop invariant senders: SendersObey(s, demand, potential, first, u);
      loop assigns u;
      loop variant end - u; */
  for (int32_t u = first; u < end; u++) {
    int32_t d = s->dimensions;
    if (demand[u] < 0 && !(d == 2   ? sender_obeys(s, demand, potential, u, begin, stop, 2)
                           : d == 3 ? sender_obeys(s, demand, potential, u, begin, stop, 3)
                                    : sender_obeys(s, demand, potential, u, begin, stop, d))) {
      return verdict_reject(KERNEL_STEEP_SENDER, u);
    }
  }
  return verdict_accept();
}
