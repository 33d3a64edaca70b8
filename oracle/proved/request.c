#include "oracle/proved/request.h"

/* decimal_floor is exact below this. */
#define GAP_LIMIT UINT64_C(10000000000000000000)

/*@ axiomatic Order {
      predicate Ascends(integer a, integer b, integer k) = a <= b ==> Scaled(a, k) <= Scaled(b, k);

      lemma induct_ascends: \forall integer a, b, k; a <= b ==> Scaled(a, k) <= Scaled(b, k);
    } */

uint64_t gap_within_eps(document eps, uint64_t gap) {
  decimal value;
  if (eps.size == 0 || eps.bytes[0] == '-' || !decimal_parse(eps.bytes, (size_t)eps.size, &value)) {
    return NO_GAP;
  }
  uint64_t most = decimal_floor(value, -PLACES_LIMIT);
  most = most < GAP_LIMIT ? most : GAP_LIMIT;
  //@ assert Ascends(gap, most, -PLACES_LIMIT);
  return gap < most ? gap : most;
}

/*@ predicate Marks(document list, integer n, uint8_t *mark, integer k) =
      (\forall integer line; line < k && IsLine(list, line) ==> EndsAfter(list, line, 1) &&
         SpellsVertex(list, line, 0, n, Field(list, line, 0) - 1) &&
         mark[Field(list, line, 0) - 1] != 0) &&
      (\forall integer v; 0 <= v < n && mark[v] != 0 ==>
         \exists integer line; IsLine(list, line) && Field(list, line, 0) - 1 == v); */

/*@ requires readable: Readable(list);
    requires marks: 0 <= n && \valid(mark + (0 .. n - 1));
    terminates \true;
    assigns mark[0 .. n - 1];
    ensures marked: \result ==> Marks(list, n, mark, list.size); */
static bool mark_listed(document list, int32_t n, uint8_t *mark) {
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant zero: \forall integer u; 0 <= u < v ==> mark[u] == 0;
      loop assigns v, mark[0 .. n - 1];
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    mark[v] = 0;
  }
  /*@ loop invariant range: 0 <= i <= list.size;
      loop invariant marked: Marks(list, n, mark, i);
      loop assigns i, mark[0 .. n - 1];
      loop variant list.size - i; */
  for (int64_t i = 0; i < list.size; i++) {
    if (is_line(list, i)) {
      int32_t v = field_vertex(list, i, 0, n);
      if (v == -1 || !line_ends_after(list, i, 1)) {
        return false;
      }
      mark[v] = 1;
    }
  }
  return true;
}

/* Whether the sources, which ascend, are the marked vertices. */
/*@ requires readable: ReadableSources(t) && 0 <= n && \valid_read(mark + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures sources: \result ==> \forall integer v; 0 <= v < n && mark[v] != 0 ==> IsSource(t, v);
    ensures marked: \result ==> \forall integer i; 0 <= i < t->source_count ==>
      0 <= t->sources[i] < n && mark[t->sources[i]] != 0; */
static bool are_marked(const tree_answer *t, int32_t n, const uint8_t *mark) {
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= v <= n;
      loop invariant sources: \forall integer u; 0 <= u < v && mark[u] != 0 ==> IsSource(t, u);
      loop invariant marked: \forall integer i; 0 <= i < count ==>
        0 <= t->sources[i] < n && mark[t->sources[i]] != 0;
      loop assigns v, count;
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    if (mark[v] != 0) {
      if (count >= t->source_count || t->sources[count] != v) {
        return false;
      }
      count++;
    }
  }
  return count == t->source_count;
}

fault sources_match(document list, const tree_answer *t, int32_t n, uint8_t *scratch) {
  if (!mark_listed(list, n, scratch)) {
    return FAULT(FAULT_SOURCE_LIST, NOWHERE, 0);
  }
  return FAULT(are_marked(t, n, scratch) ? NO_FAULT : FAULT_OTHER_SOURCES, NOWHERE, 0);
}

/*@ requires inside: Readable(d) && 0 <= i < d.size;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> IsRow(d, i); */
static bool is_row(document d, int64_t i) {
  if (!is_line(d, i)) {
    return false;
  }
  char first = byte_at(d, word_start(d, i, 0));
  return !line_ends_after(d, i, 1) && (first < 'a' || first > 'z');
}

/*@ requires inside: Inside(d, line) && 0 <= zeros;
    terminates \true;
    assigns \nothing;
    ensures spelt: \result ==> StatesDistance(d, line, zeros, distance); */
static bool states_distance(document d, int64_t line, int32_t zeros, int64_t distance) {
  if (distance == LENGTH_INFINITE) {
    return byte_at(d, word_start(d, line, 1)) == 'i';
  }
  return distance != NOT_A_NUMBER && field_number(d, line, 1, zeros) == distance;
}

bool distances_are_stated(document d, int32_t zeros, int32_t n, const int64_t *distance) {
  /*@ loop invariant range: 0 <= i <= d.size;
      loop invariant spelt: \forall integer line; line < i && IsRow(d, line) ==>
        SpellsVertex(d, line, 0, n, Field(d, line, 0) - 1) &&
        StatesDistance(d, line, zeros, distance[Field(d, line, 0) - 1]);
      loop assigns i;
      loop variant d.size - i; */
  for (int64_t i = 0; i < d.size; i++) {
    if (is_row(d, i)) {
      int32_t v = field_vertex(d, i, 0, n);
      if (v == -1 || !states_distance(d, i, zeros, distance[v])) {
        return false;
      }
    }
  }
  return true;
}

int32_t count_reached(const int64_t *distance, int32_t n) {
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= v <= n;
      loop invariant count: count == Finite(distance, v);
      loop assigns v, count;
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    count += distance[v] != LENGTH_INFINITE ? 1 : 0;
  }
  return count;
}
