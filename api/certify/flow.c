/* psssp_certify_flow: holds another solver's flow to the demands and its cost to a lower bound,
 * and only then rounds it into a certificate. */
#include "api/certify/appraisal.h"
#include "api/certify/foreign.h"
#include "api/certify/mend.h"
#include "spec/base/host.h"

#include <math.h>

static psssp_status adopt(const job *task, const shipment *theirs) {
  const graph *g = task->g;
  flow_answer *flow = &task->result->flow;
  flow->mass_exponent = theirs->unit;
  flow->flow = memory_array(g->m, sizeof *flow->flow);
  if (flow->flow == NULL) {
    return FAIL_NO_MEMORY(task->run.error);
  }
  for (int64_t e = 0; e < g->m; e++) {
    long double net = shipment_units(theirs, e, ALONG) - shipment_units(theirs, e, AGAINST);
    if (fabsl(net) > (long double)MASS_LIMIT || (net != 0 && g->high[e] == LENGTH_INFINITE)) {
      return FAIL(task->run.error, PSSSP_OUT_OF_RANGE,
                  "edge %s - %s: no 64-bit unit holds its flow and its weight beside the others",
                  vertex_label(g, g->tail[e]).text, vertex_label(g, g->head[e]).text);
    }
    flow->flow[e] = llrintl(net);
  }
  psssp_status status = flow_mend(task);
  for (int64_t e = 0; e < g->m && status == PSSSP_OK; e++) {
    double net = theirs->carried[e][ALONG] - theirs->carried[e][AGAINST];
    note_rounding(task->result, net, flow->flow[e], theirs->unit);
  }
  if (status != PSSSP_OK) {
    memory_free(flow->flow); /* a run that was stopped has no answer */
    flow->flow = NULL;
  }
  return status;
}

psssp_status psssp_certify_flow(const psssp_graph *g, const psssp_demands *b, int64_t count,
                                const int32_t *from, const int32_t *to, const double *amount,
                                const double *potential, const psssp_options *options,
                                psssp_answer **result, psssp_error *error) {
  HOST_GUARD;
  job task;
  psssp_status status = foreign_begin(&task, PSSSP_KIND_FLOW, g, options, result, error);
  task.b = b;
  status = status == PSSSP_OK ? job_vet_demands(&task) : status;
  pool arrays = {0};
  listing listed = {count, from, to, amount};
  shipment theirs = {0};
  long double their_error = 0;
  status = status == PSSSP_OK ? shipment_gather(&task, &listed, &theirs, &arrays) : status;
  status = status == PSSSP_OK ? shipment_appraise(&task, &theirs, potential, &their_error) : status;
  status = status == PSSSP_OK ? adopt(&task, &theirs) : status;
  pool_release(&arrays);
  return foreign_finish(&task, status, their_error, result);
}
