#include "api/certify/shipment.h"

#include "api/certify/foreign.h"
#include "spec/demands/drift.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* However loose eps is, a vertex may miss its demand by no greater share than this. */
static const double loosest_miss = 1e-6;
static const double exact_doubles = 0x1p53;

/* The accounts of the vertices, in the user's units. */
typedef struct ledger {
  const job *task;
  long double *miss;    /* what arrives, less the demand */
  long double *traffic; /* what arrives or leaves */
  long double greatest_demand;
  long double share; /* of those two sizes that a miss may have */
  double adjustment;
} ledger;

static psssp_status validate(const graph *g, const listing *listed, psssp_error *error) {
  if (listed->count < 0 || (listed->count > 0 && !(listed->from && listed->to && listed->amount))) {
    return FAIL(error, PSSSP_BAD_INPUT, "a flow needs its count, and three arrays of that length");
  }
  for (int64_t i = 0; i < listed->count; i++) {
    int32_t u = listed->from[i];
    int32_t v = listed->to[i];
    if (u < 0 || u >= g->n || v < 0 || v >= g->n) {
      return FAIL(error, PSSSP_BAD_INPUT, "an end of flow %" PRId64 " is not a vertex", i);
    }
    if (!isfinite(listed->amount[i])) {
      return FAIL(error, PSSSP_BAD_INPUT, "the flow from vertex %s to vertex %s is not finite",
                  vertex_label(g, u).text, vertex_label(g, v).text);
    }
  }
  return PSSSP_OK;
}

/* Whole amounts that doubles hold exactly have no noise to forgive. */
static long double share_of_noise(const job *task, const listing *listed) {
  bool whole = task->b->exponent >= 0;
  for (int64_t i = 0; i < listed->count && whole; i++) {
    double amount = listed->amount[i];
    whole = amount == rint(amount) && fabs(amount) < exact_doubles;
  }
  return whole ? 0 : fmin(fmax(task->run.options.eps, DEFAULT_EPS), loosest_miss);
}

static psssp_status refuse_stray(const graph *g, int32_t u, int32_t v, double amount,
                                 psssp_error *error) {
  return FAIL(error, PSSSP_REJECTED, "edge %s - %s: it is given a flow of %s, but %s",
              vertex_label(g, u).text, vertex_label(g, v).text, double_label(amount).text,
              graph_find_edge(g, v, u) < 0 ? "the graph has no such edge"
                                           : "the only arc between the two runs the other way");
}

/* A skew-symmetric matrix lists each flow twice: as x from u to v, and as -x from v to u. */
static void halve_if_mirrored(const job *task, const double *signed_sum, shipment *theirs) {
  bool any = false;
  for (int64_t e = 0; e < task->g->m; e++) {
    any |= theirs->carried[e][ALONG] + theirs->carried[e][AGAINST] > 0;
    if (signed_sum[e] != 0) {
      return;
    }
  }
  for (int64_t e = 0; e < task->g->m; e++) {
    theirs->carried[e][ALONG] /= 2;
    theirs->carried[e][AGAINST] /= 2;
  }
  if (any) {
    context_warn(&task->run, "each flow is listed both ways with opposite signs, and counts once");
  }
}

/* What stays at its vertex moves nothing, and noise beside the edges is left to the ledger. */
static psssp_status lay_on_edges(const ledger *book, const listing *listed, double *signed_sum,
                                 shipment *theirs) {
  const graph *g = book->task->g;
  for (int64_t i = 0; i < listed->count; i++) {
    double amount = listed->amount[i];
    int32_t u = amount < 0 ? listed->to[i] : listed->from[i];
    int32_t v = amount < 0 ? listed->from[i] : listed->to[i];
    int64_t e = graph_find_edge(g, u, v);
    if (e >= 0) {
      theirs->carried[e][g->tail[e] == u ? ALONG : AGAINST] += fabs(amount);
      signed_sum[e] += amount;
    } else if (u != v && fabs(amount) > book->share * book->greatest_demand) {
      return refuse_stray(g, u, v, fabs(amount), book->task->run.error);
    }
  }
  halve_if_mirrored(book->task, signed_sum, theirs);
  return PSSSP_OK;
}

static double demand_of(const demands *b, int32_t v) {
  return decimal_to_double(b->amount[v], b->exponent);
}

/* They may have met the demands as written, which ours differ from by the adjustment. */
static bool misses(const ledger *book, int32_t v) {
  long double noise = book->share * (book->traffic[v] + book->greatest_demand);
  return !isfinite(book->miss[v]) || fabsl(book->miss[v]) > noise + book->adjustment;
}

/* One wrong entry leaves the two ends of its edge off by opposite amounts. */
static int32_t partner_of(const ledger *book, int32_t v) {
  const graph *g = book->task->g;
  for (int64_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e] == v ? g->head[e] : g->head[e] == v ? g->tail[e] : NO_VERTEX;
    if (u != NO_VERTEX && fabsl(book->miss[u] + book->miss[v]) <= fabsl(book->miss[v]) / 100) {
      return u;
    }
  }
  return NO_VERTEX;
}

static bool is_reversed(const ledger *book) {
  const demands *b = book->task->b;
  for (int32_t v = 0; v < b->n; v++) {
    if (fabsl(book->miss[v] + 2 * demand_of(b, v)) > loosest_miss * book->greatest_demand) {
      return false;
    }
  }
  return true;
}

static psssp_status refuse_miss(const ledger *book, int32_t v) {
  const graph *g = book->task->g;
  const demands *b = book->task->b;
  int32_t partner = partner_of(book, v);
  char hint[PSSSP_MESSAGE_SIZE / 2] = "";
  if (is_reversed(book)) {
    (void)snprintf(hint, sizeof hint,
                   "; every sign is reversed, and a positive demand means the vertex receives");
  } else if (partner != NO_VERTEX) {
    (void)snprintf(hint, sizeof hint, "; vertex %s is off by as much, so see edge %s - %s",
                   vertex_label(g, partner).text, vertex_label(g, v < partner ? v : partner).text,
                   vertex_label(g, v < partner ? partner : v).text);
  }
  return FAIL(book->task->run.error, PSSSP_REJECTED,
              "vertex %s: the flow delivers %s, but its demand is %s%s", vertex_label(g, v).text,
              double_label((double)(book->miss[v] + demand_of(b, v))).text,
              number_label(b->amount[v], b->exponent).text, hint);
}

static psssp_status audit(ledger *book, shipment *theirs) {
  const graph *g = book->task->g;
  for (int64_t e = 0; e < g->m; e++) {
    long double net = (long double)theirs->carried[e][ALONG] - theirs->carried[e][AGAINST];
    book->miss[g->head[e]] += net;
    book->miss[g->tail[e]] -= net;
    book->traffic[g->head[e]] += fabsl(net);
    book->traffic[g->tail[e]] += fabsl(net);
  }
  int32_t wrong = NO_VERTEX;
  for (int32_t v = 0; v < g->n; v++) {
    long double size = fabsl(book->miss[v]);
    theirs->worst = size > fabsl(book->miss[theirs->worst]) ? v : theirs->worst;
    wrong = misses(book, v) && (wrong == NO_VERTEX || size > fabsl(book->miss[wrong])) ? v : wrong;
  }
  return wrong == NO_VERTEX ? PSSSP_OK : refuse_miss(book, wrong);
}

static void choose_unit(const graph *g, const demands *b, shipment *theirs) {
  double largest = 0;
  for (int64_t e = 0; e < g->m; e++) {
    largest = fmax(largest, fmax(theirs->carried[e][ALONG], theirs->carried[e][AGAINST]));
  }
  long double mass = 0;
  for (int32_t v = 0; v < g->n; v++) {
    mass += fabsl((long double)b->amount[v]);
  }
  int32_t finest =
      finest_unit(b->exponent, fmaxl(mass, in_units(largest, b->exponent)), MASS_LIMIT);
  theirs->unit = b->exponent;
  for (int64_t e = 0; e < g->m; e++) {
    for (int way = ALONG; way < WAYS; way++) {
      theirs->unit = unit_to_hold(theirs->carried[e][way], NOISE * largest, theirs->unit, finest);
    }
  }
}

psssp_status shipment_gather(const job *task, const listing *listed, shipment *theirs,
                             pool *arrays) {
  const graph *g = task->g;
  psssp_status status = validate(g, listed, task->run.error);
  if (status != PSSSP_OK) {
    return status;
  }
  *theirs = (shipment){.carried = pool_zeroed(arrays, g->m, sizeof *theirs->carried)};
  double *signed_sum = pool_zeroed(arrays, g->m, sizeof *signed_sum);
  ledger book = {.task = task,
                 .miss = pool_array(arrays, g->n, sizeof *book.miss),
                 .traffic = pool_zeroed(arrays, g->n, sizeof *book.traffic),
                 .share = share_of_noise(task, listed)};
  if (arrays->failed) {
    return FAIL_NO_MEMORY(task->run.error);
  }
  const drift *moved = task->b->drift;
  book.adjustment =
      moved == NULL ? 0 : decimal_to_double(moved->adjustment.digits, moved->adjustment.exponent);
  for (int32_t v = 0; v < g->n; v++) {
    book.miss[v] = -demand_of(task->b, v);
    book.greatest_demand = fmaxl(book.greatest_demand, fabsl(book.miss[v]));
  }
  status = lay_on_edges(&book, listed, signed_sum, theirs);
  status = status == PSSSP_OK ? audit(&book, theirs) : status;
  if (status == PSSSP_OK) {
    choose_unit(g, task->b, theirs);
  }
  return status;
}

long double shipment_units(const shipment *theirs, int64_t e, int way) {
  return rintl(in_units(theirs->carried[e][way], theirs->unit));
}
