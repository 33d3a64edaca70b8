#include "oracle/proved/words.h"

/*@ logic integer Clamped(integer a) =
      a < -NUMBER_LIMIT ? -NUMBER_LIMIT : a > NUMBER_LIMIT ? NUMBER_LIMIT : a; */

/*@ terminates \true;
    assigns \nothing;
    ensures exact: \result <==> Folded(c) == ' '; */
static bool is_blank_byte(char c) { return c == ' ' || c == '\t' || c == '\r'; }

/*@ requires inside: Inside(d, i);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == BlanksEnd(d, i) && i <= \result <= d.size; */
static int64_t blanks_end(document d, int64_t i) {
  int64_t end = i;
  /*@ loop invariant end: i <= end <= d.size && BlanksEnd(d, end) == BlanksEnd(d, i);
      loop assigns end;
      loop variant d.size - end; */
  while (end < d.size && is_blank_byte(d.bytes[end])) {
    end++;
  }
  return end;
}

int64_t word_end(document d, int64_t i) {
  int64_t end = i;
  /*@ loop invariant end: i <= end <= d.size && WordEnd(d, end) == WordEnd(d, i);
      loop assigns end;
      loop variant d.size - end; */
  while (end < d.size && !is_blank_byte(d.bytes[end]) && d.bytes[end] != d.line_end) {
    end++;
  }
  return end;
}

int64_t word_start(document d, int64_t line, int32_t k) {
  int64_t start = blanks_end(d, line);
  /*@ loop invariant word: 0 <= j <= k && line <= start <= d.size && start == Word(d, line, j);
      loop assigns j, start;
      loop variant k - j; */
  for (int32_t j = 0; j < k; j++) {
    start = blanks_end(d, word_end(d, start));
  }
  return start;
}

bool line_ends_after(document d, int64_t line, int32_t words) {
  return byte_at(d, word_start(d, line, words)) == d.line_end;
}

/* The digits from `first` up to `end`, or -1 if another byte is among them. */
/*@ requires inside: Inside(d, end) && 0 <= first <= end;
    terminates \true;
    assigns \nothing;
    ensures range: -1 <= \result <= NUMBER_LIMIT;
    ensures exact: \result != -1 ==> RunEnd(d.bytes, first, end) == end &&
      \result == Clamped(Appended(0, d.bytes, first, end)); */
static int64_t digits_between(document d, int64_t first, int64_t end) {
  int64_t value = 0;
  /*@ loop invariant range: first <= i <= end && 0 <= value <= NUMBER_LIMIT;
      loop invariant run: RunEnd(d.bytes, i, end) == RunEnd(d.bytes, first, end);
      loop invariant value: value == Clamped(Appended(0, d.bytes, first, i));
      loop assigns i, value;
      loop variant end - i; */
  for (int64_t i = first; i < end; i++) {
    if (d.bytes[i] < '0' || d.bytes[i] > '9') {
      return -1;
    }
    value = value >= NUMBER_LIMIT / 10 ? NUMBER_LIMIT : 10 * value + (d.bytes[i] - '0');
  }
  return value;
}

/*@ requires inside: Inside(d, end) && 0 <= start <= end;
    terminates \true;
    assigns \nothing;
    ensures range: NOT_A_NUMBER <= \result <= NUMBER_LIMIT;
    ensures exact: \result != NOT_A_NUMBER ==>
      IsInteger(d.bytes, start, end) && \result == Clamped(Integer(d.bytes, start, end)); */
static int64_t integer_between(document d, int64_t start, int64_t end) {
  if (start == end) {
    return NOT_A_NUMBER;
  }
  int64_t first = d.bytes[start] == '-' || d.bytes[start] == '+' ? start + 1 : start;
  int64_t value = digits_between(d, first, end);
  if (value == -1 || first == end) {
    return NOT_A_NUMBER;
  }
  return d.bytes[start] == '-' ? -value : value;
}

int64_t field_number(document d, int64_t line, int32_t k, int32_t zeros) {
  int64_t start = word_start(d, line, k);
  int64_t value = integer_between(d, start, word_end(d, start));
  if (value == NOT_A_NUMBER) {
    return NOT_A_NUMBER;
  }
  /*@ loop invariant range: 0 <= j <= zeros && NOT_A_NUMBER < value <= NUMBER_LIMIT;
      loop invariant value: value == \min(Padded(Field(d, line, k), j), NUMBER_LIMIT);
      loop assigns j, value;
      loop variant zeros - j; */
  for (int32_t j = 0; j < zeros; j++) {
    if (value <= NOT_A_NUMBER / 10) {
      return NOT_A_NUMBER;
    }
    value = value >= NUMBER_LIMIT / 10 ? NUMBER_LIMIT : 10 * value;
  }
  return value;
}

int32_t field_vertex(document d, int64_t line, int32_t k, int32_t n) {
  int64_t id = field_number(d, line, k, 0);
  return id < 1 || id > n ? -1 : (int32_t)(id - 1);
}
