/* The working state of the rules of rules.h, and their two halves. */
#ifndef PSSSP_SPEC_DEMANDS_LEDGER_H
#define PSSSP_SPEC_DEMANDS_LEDGER_H

#include "spec/demands/demands.h"
#include "spec/demands/written.h"

#define NORMAL_MASS INT64_C(1000000000000000000)

/* Multiplies a run of amounts that sum to `from` by to / from. Rounding the running sum down,
 * rather than each amount, makes the results sum to exactly `to`. */
typedef struct scaler {
  int64_t from;
  int64_t to;
  int64_t seen;
  int64_t given;
} scaler;

typedef struct ledger {
  const graph *g;
  psssp_read_options options;
  written input; /* enclosed only if something is rounded or out of balance */
  int32_t exponent;
  int64_t *mass[SIDES];    /* by vertex */
  struct account *account; /* by component */
  int64_t total;           /* of both sides, in units */
  int64_t rounded;         /* roundings */
  int64_t spread;          /* the imbalance removed, in units */
  bool mirrored;           /* the sides are the same points with the same masses */
  pool scratch;
  psssp_error *error;
} ledger;

typedef struct account {
  int64_t mass[SIDES];
  int64_t rounded;
  /* Shrinks the net demands of the heavier side. Until the audit, `from` is the sum of the positive
   * ones, and `seen` that of the heavier side's in earlier parts. */
  scaler heavier;
  int shrunk; /* their sign, or 0 if nothing is spread */
} account;

static inline int64_t scale_next(scaler *s, int64_t amount) {
  int64_t before = s->given;
  s->seen += amount;
  s->given = (int64_t)((int128)s->seen * s->to / s->from);
  return s->given - before;
}

/* Chooses the unit, and fills in the mass of each vertex on each side. */
psssp_status ledger_round(ledger *book);

/* Refuses or spreads each component's imbalance, and fills in the amounts. */
psssp_status ledger_balance(ledger *book, demands *b);

#endif
