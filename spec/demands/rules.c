/* The frozen rules of rules.h: a unit, rounding toward zero, normalising, and balancing.
 * They use integers alone, and never the graph's weights or its unit. */
#include "spec/demands/rules.h"
#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/base/notices.h"
#include "spec/base/options.h"
#include "spec/demands/drift.h"
#include "spec/graph/names.h"
#include "spec/graph/space.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdlib.h>

#define NORMAL_MASS INT64_C(1000000000000000000)
enum { NOISE_PLACES = 12 };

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
  int32_t *component;      /* by vertex */
  struct account *account; /* by component */
  int64_t total;           /* of both sides, in units */
  int64_t rounded;         /* roundings, each by under one unit */
  int64_t spread;          /* the imbalance removed, in units */
  psssp_error *error;
} ledger;

typedef struct account {
  int64_t mass[SIDES];
  int64_t rounded;
  scaler heavier; /* shrinks the net demands of the heavier side */
  int shrunk;     /* their sign, or 0 if nothing is spread */
} account;

static int64_t scale_next(scaler *s, int64_t amount) {
  int64_t before = s->given;
  s->seen += amount;
  s->given = (int64_t)((int128)s->seen * s->to / s->from);
  return s->given - before;
}

static bool mass_fits(const side *sides, int count, int32_t unit, int64_t limit) {
  uint128 sum = 0;
  for (const side *s = sides; s < sides + count; s++) {
    for (int64_t i = 0; i < s->list->count; i++) {
      decimal value = s->list->value[i];
      sum += value.negative == s->negative ? decimal_ceiling(value, unit) : 0;
    }
  }
  return sum <= (uint128)limit;
}

/* The least unit, from the coarsest exact one up, in which the sides' mass fits. */
static int32_t choose_unit(const side *sides, int count, int64_t limit) {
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
  int32_t unit = exact == INT32_MAX ? 0 : exact > least ? exact : least;
  while (!mass_fits(sides, count, unit, limit)) {
    unit++;
  }
  return unit;
}

static void count_rounding(ledger *book, int32_t v) {
  book->rounded++;
  book->account[book->component[v]].rounded++;
}

/* Sums one side by vertex, each entry rounded toward zero, and returns the total. */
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
  scaler to_one = {.from =
                       gather(book, which, choose_unit(&book->input.sides[which], 1, MASS_LIMIT)),
                   .to = NORMAL_MASS};
  if (to_one.from == 0) {
    return FAIL(book->error, PSSSP_BAD_INPUT, "cannot normalize: no mass is %s",
                which == SENT ? "sent" : "received");
  }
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
  book->exponent = choose_unit(book->input.sides, SIDES, limit);
  int64_t sent = gather(book, SENT, book->exponent);
  int64_t excess = gather(book, RECEIVED, book->exponent) - sent;
  if (book->input.absorbed) {
    book->mass[excess > 0 ? SENT : RECEIVED][book->g->n - 1] += llabs(excess);
  }
  return PSSSP_OK;
}

static int64_t excess_of(const account *a) { return a->mass[RECEIVED] - a->mass[SENT]; }

static int64_t imbalance_of(const account *a) { return llabs(excess_of(a)); }

static psssp_status refuse_imbalance(const ledger *book, int32_t c) {
  int32_t v = 0;
  while (book->component[v] != c || book->mass[SENT][v] == book->mass[RECEIVED][v]) {
    v++;
  }
  char id[VERTEX_ID_SIZE];
  char text[3][DECIMAL_TEXT_SIZE];
  decimal_print(text[0], imbalance_of(&book->account[c]), book->exponent);
  decimal_print(text[1], book->account[c].mass[RECEIVED], book->exponent);
  decimal_print(text[2], book->account[c].mass[SENT], book->exponent);
  return FAIL(book->error, PSSSP_INFEASIBLE,
              "the demands in the component of vertex %.200s are out of balance by %s: it "
              "receives %s and sends %s; %s",
              vertex_name(book->g, v, id).start, text[0], text[1], text[2],
              book->input.components > 1 ? "no edge carries mass between components"
                                         : "--normalize scales both sides to 1");
}

static void open_accounts(ledger *book) {
  for (int32_t v = 0; v < book->g->n; v++) {
    account *a = &book->account[book->component[v]];
    int64_t net = book->mass[RECEIVED][v] - book->mass[SENT][v];
    a->mass[SENT] += book->mass[SENT][v];
    a->mass[RECEIVED] += book->mass[RECEIVED][v];
    book->total += book->mass[SENT][v] + book->mass[RECEIVED][v];
    a->heavier.from += net > 0 ? net : 0;
  }
}

/* Normalizing can cost a rounding several units, so the input has the last word. */
static bool is_infeasible(const ledger *book, int32_t c) {
  const account *a = &book->account[c];
  int64_t allowed = a->mass[excess_of(a) < 0 ? SENT : RECEIVED] / IMBALANCE_PARTS + a->rounded;
  int128 most = 0;
  return imbalance_of(a) > allowed && written_balance(&book->input, c, &most) > BALANCE_UNDECIDED;
}

static psssp_status mark_lacking(const ledger *book, int32_t c, demands *b) {
  b->lacking = memory_array(b->n, sizeof *b->lacking);
  if (b->lacking == NULL) {
    return FAIL_NO_MEMORY(book->error);
  }
  for (int32_t v = 0; v < b->n; v++) {
    b->lacking[v] = book->component[v] == c;
  }
  return PSSSP_OK;
}

/* Accepts or refuses each component's imbalance, and sets up its scaler. On a directed graph one
 * that lacks mass is kept as it is, so that a cut can prove the refusal. */
static psssp_status audit(ledger *book, demands *b) {
  int32_t refused = -1;
  int32_t lacking = -1;
  for (int32_t c = 0; c < book->input.components; c++) {
    account *a = &book->account[c];
    if (is_infeasible(book, c)) {
      refused = refused < 0 ? c : refused;
      lacking = lacking < 0 && excess_of(a) > 0 ? c : lacking;
    } else {
      a->heavier.from += excess_of(a) < 0 ? imbalance_of(a) : 0;
      a->heavier.to = a->heavier.from - imbalance_of(a);
      a->shrunk = (excess_of(a) > 0) - (excess_of(a) < 0);
      book->spread += imbalance_of(a);
    }
  }
  if (lacking >= 0 && book->g->directed) {
    return mark_lacking(book, lacking, b);
  }
  return refused < 0 ? PSSSP_OK : refuse_imbalance(book, refused);
}

static void settle(const ledger *book, demands *b) {
  for (int32_t v = 0; v < b->n; v++) {
    account *a = &book->account[book->component[v]];
    int64_t net = book->mass[RECEIVED][v] - book->mass[SENT][v];
    int64_t sign = a->shrunk;
    b->amount[v] = sign * net > 0 ? sign * scale_next(&a->heavier, sign * net) : net;
  }
  b->exponent = book->exponent;
  b->normalized = book->options.normalize != 0;
}

/* Divides out the power of ten that all amounts share. */
static void coarsen(demands *b) {
  int64_t divisor = NORMAL_MASS;
  int32_t places = -NORMAL_EXPONENT;
  bool any = false;
  for (int32_t v = 0; v < b->n && places > 0; v++) {
    any |= b->amount[v] != 0;
    for (; b->amount[v] % divisor != 0; divisor /= 10) {
      places--;
    }
  }
  for (int32_t v = 0; v < b->n && places > 0; v++) {
    b->amount[v] /= divisor;
  }
  b->exponent = any ? b->exponent + places : 0;
}

/* Every histogram of doubles is changed in its last digits, which is not worth a warning. */
static bool is_noise(const ledger *book, const drift *moved) {
  decimal change = decimal_from_integer(moved->adjustment.digits, moved->adjustment.exponent);
  decimal noise = decimal_from_integer(book->total, book->exponent - NOISE_PLACES);
  return moved->worst != BALANCE_FAR_OFF && decimal_compare(change, noise) <= 0;
}

static psssp_status report(const ledger *book, demands *b) {
  if (b->drift == NULL) {
    return PSSSP_OK;
  }
  b->departures = DEPARTURE_DEMANDS;
  b->drift->announced = !is_noise(book, b->drift);
  if (!b->drift->announced && !book->options.strict) {
    return PSSSP_OK;
  }
  notices said = {0};
  if (book->rounded > 0) {
    notices_add(&said, DEPARTURE_DEMANDS, 0, "%s: rounded %" PRId64 " amounts to multiples of 1e%d",
                book->options.normalize ? "normalized demands" : "demands", book->rounded,
                book->exponent);
  }
  if (book->spread > 0) {
    char amount[DECIMAL_TEXT_SIZE];
    decimal_print(amount, book->spread, book->exponent);
    notices_add(
        &said, DEPARTURE_DEMANDS, 0,
        "demands: adjusted to balance, by spreading an imbalance of %s over the heavier side",
        amount);
  }
  return notices_deliver(&said, &book->options, book->error);
}

static bool is_exact(const ledger *book) {
  bool exact = book->rounded == 0;
  for (int32_t c = 0; c < book->input.components && exact; c++) {
    exact = excess_of(&book->account[c]) == 0;
  }
  return exact;
}

/* Two lists of the same points and masses are nothing apart. Normalizing rounds them in different
 * orders, so each receiver takes what its twin sends. Returns whether the lists are the same. */
static bool mirror_twins(ledger *book, pool *scratch) {
  const space *where = book->g->space;
  int64_t *partner = NULL;
  if (book->rounded == 0 || where == NULL || where->twin == NULL ||
      !written_sides_cancel(&book->input, where->twin, scratch, &partner)) {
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

/* False if memory ran out. */
static bool note_drift(ledger *book, bool mirrored, demands *b, pool *scratch) {
  int64_t *partner = NULL;
  bool unchanged = (book->rounded == 0 && book->spread == 0) ||
                   (amounts_are_zero(b->amount, b->n) &&
                    written_sides_cancel(&book->input, NULL, scratch, &partner));
  if (scratch->failed || (!unchanged && !drift_measure(&book->input, b->amount, &b->drift))) {
    return false;
  }
  if (b->drift != NULL) {
    b->drift->mirrored = mirrored;
  }
  return true;
}

static psssp_status keep_books(ledger *book, demands *b, pool *scratch) {
  int32_t n = book->g->n;
  book->mass[RECEIVED] = b->amount;
  book->mass[SENT] = memory_zeroed(n, sizeof(int64_t));
  book->component = pool_array(scratch, n, sizeof *book->component);
  book->input.components = scratch->failed ? 0 : graph_components(book->g, false, book->component);
  book->account = pool_zeroed(scratch, book->input.components, sizeof *book->account);
  if (scratch->failed || b->amount == NULL || book->mass[SENT] == NULL) {
    return FAIL_NO_MEMORY(book->error);
  }
  book->input.absorbed = book->g->unbalanced;
  book->input.component = book->component;
  book->input.normalized = book->options.normalize != 0;
  psssp_status status = gather_both(book);
  if (status != PSSSP_OK) {
    return status;
  }
  bool mirrored = mirror_twins(book, scratch);
  open_accounts(book);
  bool exact = is_exact(book);
  status = exact || written_enclose(&book->input, scratch) ? audit(book, b)
                                                           : FAIL_NO_MEMORY(book->error);
  if (status != PSSSP_OK) {
    return status;
  }
  settle(book, b);
  memory_free(book->mass[SENT]); /* so that the drift takes its place in the heap */
  book->mass[SENT] = NULL;
  if (!note_drift(book, mirrored, b, scratch)) {
    return FAIL_NO_MEMORY(book->error);
  }
  coarsen(b);
  return PSSSP_OK;
}

psssp_status demands_from_amounts(const graph *g, const amounts *from, const amounts *to,
                                  const psssp_read_options *options, demands **result,
                                  psssp_error *error) {
  psssp_status status = read_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  demands *b = memory_zeroed(1, sizeof *b);
  if (b == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  b->n = g->n;
  b->amount = memory_zeroed(g->n, sizeof *b->amount);
  ledger book = {
      .g = g,
      .options = read_options_complete(options),
      .input = {{{from == NULL ? to : from, from == NULL, 0}, {to, false, 0}}, .n = g->n},
      .error = error};
  pool scratch = {0};
  status = keep_books(&book, b, &scratch);
  pool_release(&scratch);
  memory_free(book.mass[SENT]);
  status = status == PSSSP_OK ? report(&book, b) : status;
  if (status != PSSSP_OK) {
    psssp_demands_free(b);
    return status;
  }
  *result = b;
  return PSSSP_OK;
}

uint32_t instance_departures(const graph *g, const demands *b) {
  return g->departures | (b != NULL ? b->departures : 0);
}

void psssp_demands_free(demands *b) {
  if (b != NULL) {
    memory_free(b->amount);
    memory_free(b->lacking);
    drift_free(b->drift);
    memory_free(b);
  }
}
