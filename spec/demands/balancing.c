/* The second half of the frozen rules: each component's imbalance is refused, or spread. */
#include "spec/base/error.h"
#include "spec/demands/ledger.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <stdlib.h>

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
  return exact;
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
