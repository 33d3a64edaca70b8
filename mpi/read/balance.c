#include "mpi/read/balance.h"

#include "spec/demands/written.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdlib.h>

#define NORMAL_MASS INT64_C(1000000000000000000)

/* The booster rounds each flow by a unit, so the mean demand should be this many. */
enum { RESOLUTION = 100000 };

/* What is kept for each entry, and then summed by component. */
enum { ROUNDINGS = SIDES, GAINS, COLUMNS };

typedef struct ledger {
  const directory *d;
  side sides[SIDES];
  int64_t *column[COLUMNS];
  demand_change *change;
} ledger;

/* The demands of one sign in a component, to be scaled from one total to another. */
typedef struct shrinking {
  int64_t root;
  int64_t sign;
  int64_t from;
  int64_t to;
} shrinking;

static int64_t scale_next(int64_t *seen, int64_t amount, int64_t from, int64_t to) {
  int128 before = (int128)*seen * to / from;
  *seen += amount;
  return (int64_t)((int128)*seen * to / from - before);
}

static bool mass_fits(const side *sides, int count, int32_t unit) {
  int128 sum = 0;
  for (const side *s = sides; s < sides + count; s++) {
    for (int64_t i = 0; i < s->list->count; i++) {
      decimal value = s->list->value[i];
      sum += value.negative == s->negative ? decimal_ceiling(value, unit) : 0;
    }
  }
  return ranks_wide_sum(sum) <= MASS_LIMIT;
}

static int32_t choose_unit(const side *sides, int count) {
  int64_t exact = INT32_MAX;
  int64_t least = INT32_MIN;
  for (const side *s = sides; s < sides + count; s++) {
    for (int64_t i = 0; i < s->list->count; i++) {
      decimal value = decimal_reduced(s->list->value[i]);
      int32_t needed = decimal_decade(value) - DECIMAL_DIGITS;
      exact = value.negative == s->negative && value.exponent < exact ? value.exponent : exact;
      least = value.negative == s->negative && needed > least ? needed : least;
    }
  }
  exact = ranks_join(exact, MPI_MIN);
  least = ranks_join(least, MPI_MAX);
  int32_t unit = (int32_t)(exact == INT32_MAX ? 0 : exact > least ? exact : least);
  while (!mass_fits(sides, count, unit)) {
    unit++;
  }
  return unit;
}

/* Sums one side by entry, and returns this rank's total. *rounded is that of all ranks. */
static int64_t gather(ledger *book, int which, int32_t unit, int64_t *rounded) {
  side s = book->sides[which];
  int64_t sum = 0;
  *rounded = 0;
  for (int64_t i = 0; i < s.list->count; i++) {
    decimal value = s.list->value[i];
    if (value.negative == s.negative) {
      uint64_t whole = decimal_floor(value, unit);
      bool changed = whole != decimal_ceiling(value, unit);
      book->column[which][s.list->vertex[i]] += (int64_t)whole;
      book->column[ROUNDINGS][s.list->vertex[i]] += changed;
      sum += (int64_t)whole;
      *rounded += changed;
    }
  }
  *rounded = ranks_join(*rounded, MPI_SUM);
  book->change->rounded += *rounded;
  return sum;
}

/* Losing r of a total T moves the shares by at most 2 r / T in all. */
static bool gather_normalized(ledger *book, int which) {
  int64_t rounded = 0;
  int64_t own = gather(book, which, choose_unit(&book->sides[which], 1), &rounded);
  int64_t seen = ranks_before(own);
  int64_t whole = ranks_join(own, MPI_SUM);
  if (whole == 0) {
    return false;
  }
  int64_t *mass = book->column[which];
  int64_t inexact = 0;
  for (int32_t v = 0; v < book->d->count; v++) {
    int128 exact = (int128)mass[v] * NORMAL_MASS;
    mass[v] = scale_next(&seen, mass[v], whole, NORMAL_MASS);
    bool changed = (int128)mass[v] * whole != exact;
    book->column[ROUNDINGS][v] += changed;
    inexact += changed;
  }
  inexact = ranks_join(inexact, MPI_SUM);
  book->change->rounded += inexact;
  book->change->most +=
      inexact + (int64_t)((2 * (int128)rounded * NORMAL_MASS + whole - 1) / whole);
  return true;
}

static psssp_status gather_both(ledger *book, bool normalize, psssp_error *error) {
  book->change->exponent = normalize ? NORMAL_EXPONENT : choose_unit(book->sides, SIDES);
  for (int which = 0; which < SIDES; which++) {
    int64_t rounded = 0;
    if (!normalize) {
      gather(book, which, book->change->exponent, &rounded);
      book->change->most += rounded;
    } else if (!gather_normalized(book, which)) {
      return FAIL(error, PSSSP_BAD_INPUT, "cannot normalize: no mass is %s",
                  which == SENT ? "sent" : "received");
    }
  }
  for (int32_t v = 0; v < book->d->count; v++) {
    int64_t net = book->column[RECEIVED][v] - book->column[SENT][v];
    book->column[GAINS][v] = net > 0 ? net : 0;
  }
  return PSSSP_OK;
}

/* Refuses a component's imbalance, or lists how it is to be spread. */
static psssp_status audit_component(const int64_t sum[COLUMNS], int64_t root, int64_t id,
                                    int32_t exponent, records *shrunk, psssp_error *error) {
  int64_t excess = sum[RECEIVED] - sum[SENT];
  int64_t tolerated = sum[excess < 0 ? SENT : RECEIVED] / IMBALANCE_PARTS;
  if (llabs(excess) > tolerated + sum[ROUNDINGS]) {
    char amount[DECIMAL_TEXT_SIZE];
    decimal_print(amount, llabs(excess), exponent);
    return FAIL(error, PSSSP_INFEASIBLE,
                "the demands in the component of vertex %" PRId64 " are out of balance by %s", id,
                amount);
  }
  if (sum[ROUNDINGS] > tolerated) {
    return FAIL(error, PSSSP_OUT_OF_RANGE,
                "no 64-bit unit can serve this range of demands: those in the component of vertex "
                "%" PRId64 " are too small to tell whether they balance",
                id);
  }
  if (excess != 0) {
    int64_t from = sum[GAINS] + (excess < 0 ? -excess : 0);
    *(shrinking *)records_add(shrunk) =
        (shrinking){root, excess < 0 ? -1 : 1, from, from - llabs(excess)};
  }
  return PSSSP_OK;
}

/* The owner of each component's root keeps its account. root is by entry. */
static psssp_status audit(const ledger *book, const share *s, const PetscInt *root, records *shrunk,
                          psssp_error *error) {
  PetscSF accounts = ranks_point_at(s->layout, root, book->d->count);
  int64_t *sums = ZEROED(int64_t, COLUMNS * (int64_t)s->owned);
  for (int64_t c = 0; c < COLUMNS; c++) {
    roots_from_leaves(accounts, MPI_INT64_T, book->column[c], sums + c * s->owned, MPI_SUM);
  }
  require_petsc(PetscSFDestroy(&accounts));
  psssp_status status = PSSSP_OK;
  for (int32_t v = 0; v < s->owned && status == PSSSP_OK; v++) {
    int64_t sum[COLUMNS];
    for (int64_t c = 0; c < COLUMNS; c++) {
      sum[c] = sums[c * s->owned + v];
    }
    status = audit_component(sum, s->number[v], s->id[v], book->change->exponent, shrunk, error);
  }
  memory_free(sums);
  ranks_pool(shrunk);
  return ranks_agree(status, error);
}

/* The place in the list of the scaling that applies to a demand, or -1. */
static int64_t scaling_of(const records *shrunk, int64_t root, int64_t net) {
  const shrinking *found =
      bsearch(&root, shrunk->item, (size_t)shrunk->count, shrunk->size, order_by_one);
  return found == NULL || found->sign * net <= 0 ? -1 : found - (const shrinking *)shrunk->item;
}

/* Leaves the demands in the column of what is received. */
static void spread(const ledger *book, const PetscInt *root, const records *shrunk) {
  const shrinking *scaling = shrunk->item;
  int64_t *net = book->column[RECEIVED];
  int64_t *seen = ZEROED(int64_t, shrunk->count);
  for (int32_t v = 0; v < book->d->count; v++) {
    net[v] -= book->column[SENT][v];
    int64_t i = scaling_of(shrunk, root[v], net[v]);
    if (i >= 0) {
      seen[i] += llabs(net[v]);
    }
  }
  ranks_before_each(seen, shrunk->count);
  for (int32_t v = 0; v < book->d->count; v++) {
    int64_t i = scaling_of(shrunk, root[v], net[v]);
    if (i >= 0) {
      net[v] =
          scaling[i].sign * scale_next(&seen[i], llabs(net[v]), scaling[i].from, scaling[i].to);
    }
  }
  for (int64_t i = 0; i < shrunk->count; i++) {
    book->change->spread += scaling[i].from - scaling[i].to;
  }
  book->change->most += book->change->spread;
  memory_free(seen);
}

static void refine_unit(share *s) {
  int64_t mass = 0;
  for (int32_t v = 0; v < s->owned; v++) {
    mass += llabs(s->demand[v]);
  }
  int64_t scale = 1;
  for (mass = ranks_join(mass, MPI_SUM); mass > 0 && mass / s->whole_n < RESOLUTION; mass *= 10) {
    scale *= 10;
    s->mass_exponent--;
  }
  for (int32_t v = 0; v < s->owned; v++) {
    s->demand[v] *= scale;
  }
}

psssp_status share_take_demands(share *s, const directory *d, const pieces *p, const amounts *from,
                                const amounts *to, bool normalize, demand_change *change,
                                psssp_error *error) {
  ledger book = {
      .d = d,
      .sides = {{.list = from == NULL ? to : from, .negative = from == NULL}, {.list = to}},
      .change = change};
  for (int c = 0; c < COLUMNS; c++) {
    book.column[c] = ZEROED(int64_t, d->count);
  }
  PetscInt *root = ZEROED(PetscInt, d->count);
  leaves_from_roots(s->entries, MPIU_INT, p->root, root);
  records shrunk = RECORDS(shrinking);
  psssp_status status = gather_both(&book, normalize, error);
  status = status == PSSSP_OK ? audit(&book, s, root, &shrunk, error) : status;
  if (status == PSSSP_OK) {
    spread(&book, root, &shrunk);
    roots_from_leaves(s->entries, MPI_INT64_T, book.column[RECEIVED], s->demand, MPI_REPLACE);
    s->mass_exponent = change->exponent;
    refine_unit(s);
  }
  records_free(&shrunk);
  memory_free(root);
  for (int c = 0; c < COLUMNS; c++) {
    memory_free(book.column[c]);
  }
  return status;
}

factor demand_change_cost(const share *s, const pieces *p, demand_change change) {
  if (change.most == 0) {
    return (factor){0, 0};
  }
  int64_t *distance = ZEROED(int64_t, s->g->n);
  for (int32_t v = 0; v < s->g->n; v++) {
    distance[v] = p->root[v] == s->number[v] ? 0 : LENGTH_INFINITE;
  }
  share_lower_labels(s, s->g->high, distance);
  int64_t radius = 0;
  for (int32_t v = 0; v < s->owned; v++) {
    radius = distance[v] > radius ? distance[v] : radius;
  }
  memory_free(distance);
  return factor_above(2 * (int128)ranks_join(radius, MPI_MAX) * change.most,
                      s->g->exponent + change.exponent);
}
