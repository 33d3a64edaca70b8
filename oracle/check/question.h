/* Whether a certificate is even about what the caller asks, before anything in it is checked. */
#ifndef PSSSP_CHECK_QUESTION_H
#define PSSSP_CHECK_QUESTION_H

#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

/* PSSSP_REJECTED if it is of another kind or instance, and PSSSP_BAD_INPUT if the request lacks
 * demands, or is strict about an instance that differs from its input. */
psssp_status match_request(const graph *g, const answer *claimed, const psssp_check_options *wanted,
                           psssp_error *error);

#endif
