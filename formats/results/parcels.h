/* A flow as a transport plan: who sends how much to whom. */
#ifndef PSSSP_FORMATS_RESULTS_PARCELS_H
#define PSSSP_FORMATS_RESULTS_PARCELS_H

#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

/* Fills in the plan's parcels, by ascending vertices and one for each pair, for the caller to free.
 * Flow round a cycle is in none of them. */
psssp_status parcels_of_flow(const graph *g, const int64_t *flow, plan_answer *plan,
                             psssp_error *error);

/* The same in no order, and a pair may have several. The edges need no order either. */
psssp_status parcels_unsorted(const graph *g, const int64_t *flow, plan_answer *plan,
                              psssp_error *error);

/* The same as the first, for an answer that is a flow or a plan. */
psssp_status parcels_of_answer(const graph *g, const answer *result, plan_answer *plan,
                               psssp_error *error);

#endif
