/* Finds the words of a line and reads them as integers, as spec/acsl/words.acsl defines them. */
#ifndef PSSSP_ORACLE_PROVED_WORDS_H
#define PSSSP_ORACLE_PROVED_WORDS_H

#include "spec/acsl/words.acsl"

#define NOT_A_NUMBER (-NUMBER_LIMIT)

/*@ predicate Inside(document d, integer i) = Readable(d) && 0 <= i <= d.size; */

/*@ requires readable: Readable(d);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Byte(d, i); */
static inline char byte_at(document d, int64_t i) {
  if (i < 0 || i >= d.size) {
    return d.line_end;
  }
  return d.bytes[i];
}

/*@ requires inside: Readable(d) && 0 <= i < d.size;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> IsLine(d, i); */
static inline bool is_line(document d, int64_t i) { return byte_at(d, i - 1) == d.line_end; }

/*@ requires inside: Inside(d, i);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == WordEnd(d, i) && i <= \result <= d.size; */
int64_t word_end(document d, int64_t i);

/*@ requires inside: Inside(d, line) && 0 <= k;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Word(d, line, k) && line <= \result <= d.size; */
int64_t word_start(document d, int64_t line, int32_t k);

/*@ requires inside: Inside(d, line) && 0 <= words;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> EndsAfter(d, line, words); */
bool line_ends_after(document d, int64_t line, int32_t words);

/* Word k with zeros appended. NOT_A_NUMBER if it is no integer, or would be no greater than that.
 */
/*@ requires inside: Inside(d, line) && 0 <= k && 0 <= zeros;
    terminates \true;
    assigns \nothing;
    ensures range: NOT_A_NUMBER <= \result <= NUMBER_LIMIT;
    ensures exact: \result != NOT_A_NUMBER ==> Spells(d, line, k, zeros, \result); */
int64_t field_number(document d, int64_t line, int32_t k, int32_t zeros);

/* Word k as one of n vertices, or -1. */
/*@ requires inside: Inside(d, line) && 0 <= k;
    terminates \true;
    assigns \nothing;
    ensures range: \result == -1 || 0 <= \result < n;
    ensures exact: \result != -1 ==>
      SpellsVertex(d, line, k, n, \result) && Field(d, line, k) == \result + 1; */
int32_t field_vertex(document d, int64_t line, int32_t k, int32_t n);

#endif
