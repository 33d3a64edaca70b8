/* A certificate's lines "KEY VALUE", and what those before its first list claim.
 *
 * Nothing is proved of their meaning: they only propose a claim, which is then checked. */
#ifndef PSSSP_ORACLE_PROVED_ENTRIES_H
#define PSSSP_ORACLE_PROVED_ENTRIES_H

#include "oracle/proved/fault.h"
#include "oracle/proved/words.h"
#include "psssp.h"

#define LITERAL(word) ((document){word, sizeof(word) - 1, '\n'})

/* A gap is a whole number of 10^-18. One of 10 or more is NO_GAP, and claims nothing. */
#define PLACES_LIMIT 18
#define BILLION_BILLION INT64_C(1000000000000000000)
#define NO_GAP UINT64_MAX

/* high * 10^18 + low, so that printing it takes no arithmetic. */
typedef struct figure {
  int64_t high;
  int64_t low;
} figure;

/* A unit finer than 1 appends `places` zeros to the instance's numbers, and a coarser one appends
 * `zeros` to the certificate's. */
typedef struct scale {
  int32_t places;
  int32_t zeros;
} scale;

typedef struct proposal {
  fault found; /* if it passed, `at` is the line that opens the first list */
  psssp_kind kind;
  bool directed;
  scale length;
  scale mass;
  uint64_t gap;
  figure lower;
  figure upper;
} proposal;

/*@ predicate IsFigure(figure f) = 0 <= f.high && 0 <= f.low < BILLION_BILLION;

    predicate IsScale(scale s) = 0 <= s.places <= PLACES_LIMIT && 0 <= s.zeros <= PLACES_LIMIT;

    predicate InRange(document d, proposal p) =
      0 <= p.found.at <= d.size && IsScale(p.length) && IsScale(p.mass) &&
      IsFigure(p.lower) && IsFigure(p.upper); */

/* The line after this one, or the end. */
/*@ requires inside: Inside(d, line);
    terminates \true;
    assigns \nothing;
    ensures range: line <= \result <= d.size; */
int64_t line_after(document d, int64_t line);

/*@ requires inside: Inside(d, line) && 0 <= k && Readable(word);
    terminates \true;
    assigns \nothing; */
bool field_is(document d, int64_t line, int32_t k, document word);

/* The integer of a line "KEY INTEGER", or NOT_A_NUMBER. */
/*@ requires inside: Inside(d, line) && Readable(key);
    terminates \true;
    assigns \nothing; */
int64_t entry_number(document d, int64_t line, document key);

/*@ requires readable: Readable(d);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
proposal proposal_read(document d, int32_t n);

#endif
