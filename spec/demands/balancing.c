/* The second half of the frozen rules: each component's imbalance is refused, or spread. */
#include "spec/base/error.h"
#include "spec/demands/ledger.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <stdlib.h>

static int64_t excess_of(const account *a) { return a->mass[RECEIVED] - a->mass[SENT]; }

static int64_t imbalance_of(const account *a) { return llabs(excess_of(a)); }

static void open_accounts(ledger *book) {
  for (int32_t v = 0; v < book->g->n; v++) {
    account *a = &book->account[book->input.component[v]];
    int64_t net = book->mass[RECEIVED][v] - book->mass[SENT][v];
    a->mass[SENT] += book->mass[SENT][v];
    a->mass[RECEIVED] += book->mass[RECEIVED][v];
    book->total += book->mass[SENT][v] + book->mass[RECEIVED][v];
    a->heavier.from += net > 0 ? net : 0;
  }
  const parts *all = book->input.parts;
  book->total = (int64_t)parts_sum(all, book->total);
  if (all != NULL) {
    all->join_accounts(all->state, book->account);
  }
}

/* Normalizing can cost a rounding several units, so the input has the last word. */
static bool is_infeasible(const ledger *book, int32_t c) {
  const account *a = &book->account[c];
  int64_t allowed = a->mass[excess_of(a) < 0 ? SENT : RECEIVED] / IMBALANCE_PARTS + a->rounded;
  int128 most = 0;
  return imbalance_of(a) > allowed && written_balance(&book->input, c, &most) > BALANCE_UNDECIDED;
}

static void name_imbalance(const ledger *book, int32_t v, bool connected) {
  const account *a = &book->account[book->input.component[v]];
  char id[VERTEX_ID_SIZE];
  char text[3][DECIMAL_TEXT_SIZE];
  decimal_print(text[0], imbalance_of(a), book->exponent);
  decimal_print(text[1], a->mass[RECEIVED], book->exponent);
  decimal_print(text[2], a->mass[SENT], book->exponent);
  error_record(book->error, PSSSP_INFEASIBLE,
               "the demands in the component of vertex %.200s are out of balance by %s: it "
               "receives %s and sends %s; %s",
               vertex_name(book->g, v, id).start, text[0], text[1], text[2],
               connected ? "--normalize scales both sides to 1"
                         : "no edge carries mass between components");
}

/* Names the first vertex that has a demand in an infeasible component. */
static psssp_status refuse_imbalance(const ledger *book) {
  const parts *all = book->input.parts;
  int32_t led = 0;
  for (int32_t c = 0; c < book->input.components; c++) {
    led += parts_lead(all, c);
  }
  bool connected = parts_sum(all, led) == 1;
  bool named = false;
  for (int32_t v = 0; v < book->g->n && !named; v++) {
    named = book->mass[SENT][v] != book->mass[RECEIVED][v] &&
            is_infeasible(book, book->input.component[v]);
    if (named) {
      name_imbalance(book, v, connected);
    }
  }
  parts_take_first(all, named, book->error, sizeof *book->error);
  return PSSSP_INFEASIBLE;
}

static psssp_status mark_lacking(const ledger *book, int32_t c, demands *b) {
  b->lacking = memory_array(b->n, sizeof *b->lacking);
  if (b->lacking == NULL) {
    return FAIL_NO_MEMORY(book->error);
  }
  for (int32_t v = 0; v < b->n; v++) {
    b->lacking[v] = book->input.component[v] == c;
  }
  return PSSSP_OK;
}

/* Accepts or refuses each component's imbalance, and sets up its scaler. On a directed graph one
 * that lacks mass is kept as it is, so that a cut can prove the refusal. */
static psssp_status audit(ledger *book, demands *b) {
  const parts *all = book->input.parts;
  bool refused = false;
  int32_t lacking = -1;
  for (int32_t c = 0; c < book->input.components; c++) {
    account *a = &book->account[c];
    if (is_infeasible(book, c)) {
      refused = true;
      lacking = lacking < 0 && excess_of(a) > 0 ? c : lacking;
    } else if (excess_of(a) != 0) {
      a->heavier.from += excess_of(a) < 0 ? imbalance_of(a) : 0;
      a->heavier.to = a->heavier.from - imbalance_of(a);
      scale_next(&a->heavier, 0); /* past what earlier parts have */
      a->shrunk = excess_of(a) > 0 ? 1 : -1;
      book->spread += parts_lead(all, c) ? imbalance_of(a) : 0;
    }
  }
  book->spread = (int64_t)parts_sum(all, book->spread);
  if (lacking >= 0 && book->g->directed) {
    return mark_lacking(book, lacking, b);
  }
  return parts_any(all, refused) ? refuse_imbalance(book) : PSSSP_OK;
}

static void settle(const ledger *book, demands *b) {
  for (int32_t v = 0; v < b->n; v++) {
    account *a = &book->account[book->input.component[v]];
    int64_t net = book->mass[RECEIVED][v] - book->mass[SENT][v];
    int sign = a->shrunk;
    b->amount[v] = sign * net > 0 ? sign * scale_next(&a->heavier, sign * net) : net;
  }
  b->exponent = book->exponent;
  b->normalized = book->options.normalize != 0;
}

static bool is_exact(const ledger *book) {
  bool exact = book->rounded == 0;
  for (int32_t c = 0; c < book->input.components && exact; c++) {
    exact = excess_of(&book->account[c]) == 0;
  }
  return parts_all(book->input.parts, exact);
}

psssp_status ledger_balance(ledger *book, demands *b) {
  open_accounts(book);
  if (!is_exact(book) && !written_enclose(&book->input, &book->scratch)) {
    return FAIL_NO_MEMORY(book->error);
  }
  psssp_status status = audit(book, b);
  if (status == PSSSP_OK) {
    settle(book, b);
  }
  return status;
}
