/* A plan as arrays, for callers that want no file. */
#include "formats/results/parcels.h"
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

struct psssp_plan {
  plan_answer moves;
  int32_t mass_exponent;
};

psssp_status psssp_answer_plan(const psssp_answer *result, const psssp_graph *g, psssp_plan **plan,
                               psssp_error *error) {
  HOST_GUARD;
  if (plan != NULL) {
    *plan = NULL;
  }
  if (result == NULL || g == NULL || plan == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "a plan needs an answer, its graph, and a place to go");
  }
  psssp_plan made = {.mass_exponent = result->flow.mass_exponent};
  psssp_status status = answer_match_graph(result, g, PSSSP_BAD_INPUT, error);
  if (status == PSSSP_OK) {
    status = parcels_of_answer(g, result, &made.moves, error);
  }
  if (status == PSSSP_OK && (*plan = memory_copy(&made, 1, sizeof made)) == NULL) {
    memory_free(made.moves.parcels);
    status = FAIL_NO_MEMORY(error);
  }
  return status;
}

int64_t psssp_plan_length(const psssp_plan *plan) { return plan == NULL ? 0 : plan->moves.count; }

void psssp_plan_copy(const psssp_plan *plan, int32_t *from, int32_t *to, double *amount) {
  HOST_GUARD;
  for (int64_t i = 0; i < psssp_plan_length(plan); i++) {
    parcel one = plan->moves.parcels[i];
    if (from != NULL) {
      from[i] = one.from;
    }
    if (to != NULL) {
      to[i] = one.to;
    }
    if (amount != NULL) {
      amount[i] = decimal_to_double(one.amount, plan->mass_exponent);
    }
  }
}

void psssp_plan_free(psssp_plan *plan) {
  if (plan != NULL) {
    memory_free(plan->moves.parcels);
    memory_free(plan);
  }
}
