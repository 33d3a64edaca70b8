/* The first half of the frozen rules: a unit, rounding toward zero, and normalising. */
#include "spec/base/error.h"
#include "spec/demands/ledger.h"
#include "spec/graph/space.h"
#include "spec/numbers/decimal_convert.h"

#include <stdlib.h>

static bool mass_fits(const parts *all, const side *sides, int count, int32_t unit, int64_t limit) {
  int128 sum = 0;
  for (const side *s = sides; s < sides + count; s++) {
    for (int64_t i = 0; i < s->list->count; i++) {
      decimal value = s->list->value[i];
      sum += value.negative == s->negative ? decimal_ceiling(value, unit) : 0;
    }
  }
  return parts_sum(all, sum) <= limit;
}

/* The least unit, from the coarsest exact one up, in which the sides' mass fits. */
static int32_t choose_unit(const parts *all, const side *sides, int count, int64_t limit) {
  int32_t exact = INT32_MAX;
  int32_t least = INT32_MIN; /* nothing finer holds the greatest entry */
  for (const side *s = sides; s < sides + count; s++) {
    for (int64_t i = 0; i < s->list->count; i++) {
      decimal value = decimal_reduced(s->list->value[i]);
      int32_t needed = decimal_decade(value) - DECIMAL_DIGITS;
      if (value.negative == s->negative) {
        exact = value.exponent < exact ? value.exponent : exact;
        least = needed > least ? needed : least;
      }
    }
  }
  exact = (int32_t)parts_least(all, exact);
  least = (int32_t)parts_greatest(all, least);
  int32_t unit = exact == INT32_MAX ? 0 : exact > least ? exact : least;
  while (!mass_fits(all, sides, count, unit, limit)) {
    unit++;
  }
  return unit;
}

static void count_rounding(ledger *book, int32_t v) {
  book->rounded++;
  book->account[book->input.component[v]].rounded++;
}

/* Sums one side by vertex, each entry rounded toward zero, and returns this part's total. */
static int64_t gather(ledger *book, int which, int32_t unit) {
  book->input.sides[which].unit = unit;
  side s = book->input.sides[which];
  int64_t sum = 0;
  for (int64_t i = 0; i < s.list->count; i++) {
    decimal value = s.list->value[i];
    if (value.negative == s.negative) {
      uint64_t whole = decimal_floor(value, unit);
      book->mass[which][s.list->vertex[i]] += (int64_t)whole;
      sum += (int64_t)whole;
      if (whole != decimal_ceiling(value, unit)) {
        count_rounding(book, s.list->vertex[i]);
      }
    }
  }
  return sum;
}

static psssp_status gather_normalized(ledger *book, int which) {
  const parts *all = book->input.parts;
  int64_t own = gather(book, which, choose_unit(all, &book->input.sides[which], 1, MASS_LIMIT));
  scaler to_one = {.from = (int64_t)parts_sum(all, own), .to = NORMAL_MASS};
  if (to_one.from == 0) {
    return FAIL(book->error, PSSSP_BAD_INPUT, "cannot normalize: no mass is %s",
                which == SENT ? "sent" : "received");
  }
  scale_next(&to_one, (int64_t)parts_sum_before(all, own));
  int64_t *mass = book->mass[which];
  for (int32_t v = 0; v < book->g->n; v++) {
    int128 exact = (int128)mass[v] * to_one.to;
    mass[v] = scale_next(&to_one, mass[v]);
    if ((int128)mass[v] * to_one.from != exact) {
      count_rounding(book, v);
    }
  }
  return PSSSP_OK;
}

static psssp_status gather_both(ledger *book) {
  if (book->options.normalize) {
    book->exponent = NORMAL_EXPONENT;
    psssp_status status = gather_normalized(book, SENT);
    return status != PSSSP_OK ? status : gather_normalized(book, RECEIVED);
  }
  int64_t limit = book->input.absorbed ? MASS_LIMIT / 2 : MASS_LIMIT;
  book->exponent = choose_unit(book->input.parts, book->input.sides, SIDES, limit);
  int64_t sent = gather(book, SENT, book->exponent);
  int64_t excess =
      (int64_t)parts_sum(book->input.parts, gather(book, RECEIVED, book->exponent) - sent);
  if (book->g->unbalanced) {
    book->mass[excess > 0 ? SENT : RECEIVED][book->g->n - 1] += llabs(excess);
  }
  return PSSSP_OK;
}

/* Two lists of the same points and masses are nothing apart. Normalizing rounds them in different
 * orders, so each receiver takes what its twin sends. Returns whether the lists are the same. */
static bool mirror_twins(ledger *book) {
  const space *where = book->g->space;
  int64_t *partner = NULL;
  if (book->rounded == 0 || where == NULL || where->twin == NULL ||
      !written_sides_cancel(&book->input, where->twin, &book->scratch, &partner)) {
    return false;
  }
  const amounts *sent = book->input.sides[SENT].list;
  const amounts *received = book->input.sides[RECEIVED].list;
  for (int64_t i = 0; i < received->count; i++) {
    if (partner[i] >= 0) {
      book->mass[RECEIVED][received->vertex[i]] = book->mass[SENT][sent->vertex[partner[i]]];
    }
  }
  return true;
}

psssp_status ledger_round(ledger *book) {
  psssp_status status = gather_both(book);
  book->rounded = (int64_t)parts_sum(book->input.parts, book->rounded);
  book->mirrored = status == PSSSP_OK && mirror_twins(book);
  return status;
}
