/* The demands as written, enclosed 18 digits more finely than the rules round them.
 *
 * Nothing here shapes the integers that a certificate is about. It measures how far they are from
 * the input, and so what may be said of the input. */
#ifndef PSSSP_SPEC_DEMANDS_WRITTEN_H
#define PSSSP_SPEC_DEMANDS_WRITTEN_H

#include "spec/base/memory.h"
#include "spec/demands/parts.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/int128.h"

enum { SENT, RECEIVED, SIDES };

/* FINE_PLACES: the digits kept below a unit. IMBALANCE_PARTS: a component may be out of balance by
 * one part in so many. */
enum { FINE_PLACES = 18, NORMAL_EXPONENT = -18, IMBALANCE_PARTS = 1000000 };

/* The entries of a list that have one sign, and a unit in which they sum to at most MASS_LIMIT. */
typedef struct side {
  const amounts *list;
  bool negative;
  int32_t unit;
} side;

typedef struct enclosure {
  int128 low;
  int128 high;
} enclosure;

/* From best to worst. */
typedef enum balance {
  BALANCE_EXACT,
  BALANCE_UNDECIDED, /* any imbalance lies in digits beyond those kept */
  BALANCE_SLIGHTLY_OFF,
  BALANCE_FAR_OFF /* by more than one part in IMBALANCE_PARTS */
} balance;

/* The caller fills in the first group. Both sides have one unit, unless they are normalized. */
typedef struct written {
  side sides[SIDES];
  bool normalized;
  bool absorbed; /* the last vertex takes whatever balances the rest */
  const parts *parts;
  int32_t n;
  int32_t listed;           /* the vertices before one that absorbs */
  const int32_t *component; /* by vertex */
  int32_t components;

  int32_t exponent;         /* of the enclosures */
  enclosure *net;           /* by vertex: received less sent */
  enclosure (*mass)[SIDES]; /* by component */
  int32_t loaded;           /* the components that have any mass, in all parts */
} written;

/* False if memory ran out. A side that is normalized must have mass. */
bool written_enclose(written *input, pool *arrays);

/* Also gives a bound on the size of the imbalance. */
balance written_balance(const written *input, int32_t c, int128 *imbalance);

/* Whether each received entry has a sent partner of exactly its mass at its place, and none is left
 * over, which enclosures alone cannot show. A place is a vertex's twin or, if twin is NULL, the
 * vertex. If they do, (*partner)[i] is the sent entry for received entry i. That array is from the
 * pool, so test arrays->failed too. */
bool written_sides_cancel(const written *input, const int32_t *twin, pool *arrays,
                          int64_t **partner);

#endif
