#include "api/certify/appraisal.h"

#include "api/certify/foreign.h"
#include "api/certify/labels.h"
#include "oracle/check/units.h"

#include <math.h>

/* From this eps up, a rough solve for the lower bound is worth trying before an exact one. */
static const double rough_from = 1e-3;

/* In the user's units. */
typedef struct appraisal {
  long double worth;
  long double cost;      /* by the upper ends of the weights */
  long double sure_cost; /* by their lower ends */
  long double waste;     /* by the upper ends */
  long double sure_loss; /* the waste by their lower ends */
  long double most_loss; /* the part of that on the worst edge, which runs from `from` to `to` */
  int32_t from;
  int32_t to;
  double amount;
} appraisal;

static void charge(appraisal *bill, const graph *g, const int64_t *phi, const shipment *theirs,
                   int64_t e, int way) {
  /* What rounds to nothing may still be dear. */
  long double units = shipment_units(theirs, e, way);
  units = units == 0 ? in_units(theirs->carried[e][way], theirs->unit) : units;
  if (units == 0) {
    return;
  }
  units *= powl(10, theirs->unit + g->exponent);
  int32_t u = way == ALONG ? g->tail[e] : g->head[e];
  int32_t v = way == ALONG ? g->head[e] : g->tail[e];
  long double rise = (long double)phi[v] - (long double)phi[u];
  long double high = g->high[e] == LENGTH_INFINITE ? INFINITY : (long double)g->high[e];
  long double loss = units * ((long double)g->low[e] - rise);
  bill->cost += units * high;
  bill->sure_cost += units * (long double)g->low[e];
  bill->waste += units * (high - rise);
  bill->sure_loss += loss;
  if (loss > bill->most_loss) {
    bill->most_loss = loss;
    bill->from = u;
    bill->to = v;
    bill->amount = theirs->carried[e][way];
  }
}

/* Against the potential that the job's answer has now. */
static psssp_status appraise(const job *task, const shipment *theirs, appraisal *bill) {
  const int64_t *phi = task->result->flow.potential;
  pool scratch = {0};
  graph view = graph_in_unit(task->g, task->result->length_exponent, &scratch);
  bool failed = scratch.failed;
  int128 worth = 0;
  for (int32_t v = 0; v < view.n; v++) {
    worth += (int128)task->b->amount[v] * phi[v];
  }
  *bill = (appraisal){.worth = (long double)worth * powl(10, task->b->exponent + view.exponent)};
  for (int64_t e = 0; e < view.m && !failed; e++) {
    charge(bill, &view, phi, theirs, e, ALONG);
    charge(bill, &view, phi, theirs, e, AGAINST);
  }
  pool_release(&scratch);
  return failed ? FAIL_NO_MEMORY(task->run.error) : PSSSP_OK;
}

/* A flow can cost less than the lower bound only by what it leaves undelivered. */
static long double shortfall(long double lower, long double cost) {
  long double share = excess_over(lower, cost);
  return share > NOISE ? share : 0;
}

static long double error_of(const appraisal *bill) {
  long double above =
      bill->worth > 0 ? bill->waste / bill->worth : excess_over(bill->waste, bill->worth);
  return fmaxl(above, shortfall(bill->worth, bill->cost));
}

/* The greatest feasible potential below sign * theirs, which is shifted to start at 0. */
static psssp_status adopt_potential(const job *task, const double *theirs, int sign) {
  const graph *g = task->g;
  int64_t *phi = task->result->flow.potential;
  long double least = INFINITY;
  for (int32_t v = 0; v < g->n; v++) {
    least = isfinite(theirs[v]) ? fminl(least, in_units(sign * theirs[v], g->exponent)) : least;
  }
  for (int32_t v = 0; v < g->n; v++) {
    long double units = isfinite(theirs[v]) ? in_units(sign * theirs[v], g->exponent) - least
                                            : (long double)LENGTH_LIMIT;
    phi[v] = llrintl(fminl(units, (long double)LENGTH_LIMIT));
  }
  return labels_settle(g, g->low, NULL, phi, NULL) ? PSSSP_OK : FAIL_NO_MEMORY(task->run.error);
}

static psssp_status refuse_if_wrong(const job *task, const shipment *theirs, const appraisal *bill,
                                    const answer *optimal) {
  const graph *g = task->g;
  const flow_answer *best = &optimal->flow;
  long double unit = powl(10, optimal->length_exponent + best->mass_exponent);
  long double upper = (long double)total_value(best->upper) * unit;
  long double room = (long double)(total_value(best->upper) - total_value(best->lower)) * unit;
  if (bill->sure_loss > room && exceeds_eps(task, (bill->sure_loss - room) / upper)) {
    return FAIL(task->run.error, PSSSP_REJECTED,
                "edge %s - %s: sending %s this way wastes %.12Lg; the flow costs %s%.15Lg, more "
                "than eps = %g above the optimum of %.15Lg",
                vertex_label(g, bill->from).text, vertex_label(g, bill->to).text,
                double_label(bill->amount).text, bill->most_loss, isinf(bill->cost) ? "over " : "",
                bill->sure_cost, task->run.options.eps, upper);
  }
  long double least = bill->worth - psssp_answer_figure(optimal, PSSSP_DEMAND_ERROR);
  if (exceeds_eps(task, shortfall(least, bill->cost))) {
    return FAIL(task->run.error, PSSSP_REJECTED,
                "vertex %s: the flow misses its demand, by little but at a price: it costs "
                "%.15Lg, and none that meets the demands costs less than %.15Lg",
                vertex_label(g, theirs->worst).text, bill->cost, least);
  }
  return PSSSP_OK;
}

/* Only an exact solve may refuse their flow, so that the edge that it names is truly at fault. */
static psssp_status appraise_by_solving(const job *task, const shipment *theirs, double eps,
                                        appraisal *bill) {
  psssp_options options = own_options(task, eps);
  answer *ours = NULL;
  psssp_status status = psssp_flow(task->g, task->b, &options, &ours, task->run.error);
  if (status == PSSSP_OK) {
    int64_t *spare = task->result->flow.potential;
    task->result->flow.potential = ours->flow.potential;
    task->result->length_exponent = ours->length_exponent;
    ours->flow.potential = spare;
    status = appraise(task, theirs, bill);
  }
  if (status == PSSSP_OK && eps == 0) {
    status = refuse_if_wrong(task, theirs, bill, ours);
  }
  psssp_answer_free(ours);
  return status;
}

/* Half of eps is kept back for what rounding and mending the flow will add. */
static bool serves(const job *task, const appraisal *bill) {
  return !exceeds_eps(task, 2 * error_of(bill));
}

psssp_status shipment_appraise(const job *task, const shipment *theirs, const double *potential,
                               long double *their_error) {
  flow_answer *flow = &task->result->flow;
  flow->potential = memory_zeroed(task->g->n, sizeof *flow->potential);
  appraisal bill = {0};
  psssp_status status = flow->potential == NULL ? FAIL_NO_MEMORY(task->run.error) : PSSSP_OK;
  bool found = false;
  for (int sign = 1; sign >= -1 && potential != NULL && status == PSSSP_OK && !found; sign -= 2) {
    status = adopt_potential(task, potential, sign);
    status = status == PSSSP_OK ? appraise(task, theirs, &bill) : status;
    found = serves(task, &bill);
  }
  double eps = task->run.options.eps;
  if (status == PSSSP_OK && !found && eps >= rough_from) {
    status = appraise_by_solving(task, theirs, eps / 4, &bill);
    found = status == PSSSP_OK && serves(task, &bill);
    status = status == PSSSP_STOPPED ? PSSSP_OK : status;
  }
  if (status == PSSSP_OK && !found) {
    status = appraise_by_solving(task, theirs, 0, &bill);
  }
  *their_error = error_of(&bill);
  return status;
}
