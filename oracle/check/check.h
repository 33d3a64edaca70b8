/* The glue round the kernel: units, scratch, and words for its verdicts.
 *
 * Nothing here is proved, so it decides as little as it can. Soundness rests on units.c, on
 * check.c calling the kernel with the claims that claim.c then prints, and on pairs.c visiting
 * every source, and for rounded demands on as_written.c.
 * The trees of search.c and the columns of a routing go through the kernel. */
#ifndef PSSSP_CHECK_CHECK_H
#define PSSSP_CHECK_CHECK_H

#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

/* psssp_check on this many threads, at least 1. options may be NULL. */
psssp_status check_answer(const graph *g, const answer *claimed, const psssp_check_options *options,
                          int threads, psssp_error *error);

/* The same, and leaves in the answer what only the check finds out: a flow's demand_error, and the
 * pairs on which an embedding's contraction holds. */
psssp_status check_and_record(const graph *g, answer *claimed, const psssp_check_options *options,
                              int threads, psssp_error *error);

#endif
