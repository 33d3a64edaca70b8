/* The frozen rules of rules.h: rounding, then balancing, and a report of what they changed.
 * They use integers alone, and never the graph's weights or its unit. */
#include "spec/demands/rules.h"
#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/base/notices.h"
#include "spec/base/options.h"
#include "spec/demands/drift.h"
#include "spec/demands/ledger.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

enum { NOISE_PLACES = 12 };

/* Divides out the power of ten that all amounts share. */
static void coarsen(const parts *all, demands *b) {
  int64_t divisor = NORMAL_MASS;
  int32_t places = -NORMAL_EXPONENT;
  bool any = false;
  for (int32_t v = 0; v < b->n && places > 0; v++) {
    any |= b->amount[v] != 0;
    for (; b->amount[v] % divisor != 0; divisor /= 10) {
      places--;
    }
  }
  places = (int32_t)parts_least(all, places);
  divisor = (int64_t)power_of_ten(places);
  for (int32_t v = 0; v < b->n && places > 0; v++) {
    b->amount[v] /= divisor;
  }
  b->exponent = parts_any(all, any) ? b->exponent + places : 0;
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

/* False if memory ran out. */
static bool note_drift(ledger *book, demands *b) {
  pool *scratch = &book->scratch;
  int64_t *partner = NULL;
  bool unchanged = (book->rounded == 0 && book->spread == 0) ||
                   (parts_all(book->input.parts, amounts_are_zero(b->amount, b->n)) &&
                    written_sides_cancel(&book->input, NULL, scratch, &partner));
  if (scratch->failed || (!unchanged && !drift_measure(&book->input, b->amount, &b->drift))) {
    return false;
  }
  if (b->drift != NULL) {
    b->drift->mirrored = book->mirrored;
  }
  return true;
}

static void find_components(ledger *book) {
  written *input = &book->input;
  if (input->parts != NULL) {
    input->component = input->parts->component;
    input->components = input->parts->components;
    return;
  }
  int32_t *component = pool_array(&book->scratch, input->n, sizeof *component);
  input->component = component;
  input->components = component == NULL ? 0 : graph_components(book->g, false, component);
}

static psssp_status keep_books(ledger *book, demands *b) {
  pool *scratch = &book->scratch;
  int32_t n = book->g->n;
  book->mass[RECEIVED] = b->amount;
  book->mass[SENT] = memory_zeroed(n, sizeof(int64_t));
  find_components(book);
  book->account = pool_zeroed(scratch, book->input.components, sizeof *book->account);
  if (scratch->failed || b->amount == NULL || book->mass[SENT] == NULL) {
    return FAIL_NO_MEMORY(book->error);
  }
  book->input.absorbed = parts_any(book->input.parts, book->g->unbalanced);
  book->input.listed = n - book->g->unbalanced;
  book->input.normalized = book->options.normalize != 0;
  psssp_status status = ledger_round(book);
  status = status == PSSSP_OK ? ledger_balance(book, b) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  memory_free(book->mass[SENT]); /* so that the drift takes its place in the heap */
  book->mass[SENT] = NULL;
  if (!note_drift(book, b)) {
    return FAIL_NO_MEMORY(book->error);
  }
  coarsen(book->input.parts, b);
  return PSSSP_OK;
}

psssp_status demands_in_parts(const parts *all, const graph *g, const amounts *from,
                              const amounts *to, const psssp_read_options *options,
                              demands **result, psssp_error *error) {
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
  ledger book = {.g = g,
                 .options = read_options_complete(options),
                 .input = {{{from == NULL ? to : from, from == NULL, 0}, {to, false, 0}},
                           .parts = all,
                           .n = g->n},
                 .error = error};
  status = keep_books(&book, b);
  pool_release(&book.scratch);
  memory_free(book.mass[SENT]);
  status = status == PSSSP_OK ? report(&book, b) : status;
  if (status != PSSSP_OK) {
    psssp_demands_free(b);
    return status;
  }
  *result = b;
  return PSSSP_OK;
}

psssp_status demands_from_amounts(const graph *g, const amounts *from, const amounts *to,
                                  const psssp_read_options *options, demands **result,
                                  psssp_error *error) {
  return demands_in_parts(NULL, g, from, to, options, result, error);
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
