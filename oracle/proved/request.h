/* Holds a claim to what the command line and the certificate's own text say. */
#ifndef PSSSP_ORACLE_PROVED_REQUEST_H
#define PSSSP_ORACLE_PROVED_REQUEST_H

#include "oracle/kernel/tree.h"
#include "oracle/proved/entries.h"

/*@ // The text is a number, and gap / 10^18 is at most that.
    predicate Allows(document eps, integer gap) =
      IsNumber(eps.bytes, eps.size) && eps.bytes[0] != '-' &&
      Scaled(gap, -PLACES_LIMIT) <= Magnitude(eps.bytes, eps.size);

    // Each line of the list is a source, and each source is on a line.
    predicate SpellsSources(document list, tree_answer *t) =
      (\forall integer line; IsLine(list, line) ==> EndsAfter(list, line, 1) &&
         IsField(list, line, 0) && IsSource(t, Field(list, line, 0) - 1)) &&
      (\forall integer i; 0 <= i < t->source_count ==>
         \exists integer line; IsLine(list, line) && Field(list, line, 0) - 1 == t->sources[i]);

    // A line of a certificate that has a second word, and does not open with a key.
    predicate IsRow(document d, integer line) =
      IsLine(d, line) && !EndsAfter(d, line, 1) && !('a' <= Byte(d, Word(d, line, 0)) <= 'z');

    predicate StatesDistance(document d, integer line, integer zeros, integer distance) =
      distance == LENGTH_INFINITE ? Byte(d, Word(d, line, 1)) == 'i'
                                  : Spells(d, line, 1, zeros, distance);

    // The distances that were checked are those that a reader of the certificate sees.
    predicate StatesDistances(document d, integer zeros, integer n, int64_t *distance) =
      \forall integer line; IsRow(d, line) ==>
        SpellsVertex(d, line, 0, n, Field(d, line, 0) - 1) &&
        StatesDistance(d, line, zeros, distance[Field(d, line, 0) - 1]);

    logic integer Finite(int64_t *distance, integer k) =
      k <= 0 ? 0 : Finite(distance, k - 1) + (distance[k - 1] != LENGTH_INFINITE ? 1 : 0); */

/* The lesser of the gap and eps, or NO_GAP if eps is no number of 0 or more. */
/*@ requires readable: Readable(eps);
    terminates \true;
    assigns \nothing;
    ensures allowed: \result != NO_GAP ==> Allows(eps, \result); */
uint64_t gap_within_eps(document eps, uint64_t gap);

/* scratch has a byte for each of the n vertices. */
/*@ requires readable: Readable(list) && ReadableSources(t);
    requires scratch: 0 <= n && \valid(scratch + (0 .. n - 1));
    terminates \true;
    assigns scratch[0 .. n - 1];
    ensures same: Passed(\result) ==> SpellsSources(list, t); */
fault sources_match(document list, const tree_answer *t, int32_t n, uint8_t *scratch);

/*@ requires readable: Readable(d) && 0 <= zeros && \valid_read(distance + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures spelt: \result ==> StatesDistances(d, zeros, n, distance); */
bool distances_are_stated(document d, int32_t zeros, int32_t n, const int64_t *distance);

/*@ requires readable: 0 <= n && \valid_read(distance + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Finite(distance, n); */
int32_t count_reached(const int64_t *distance, int32_t n);

#endif
