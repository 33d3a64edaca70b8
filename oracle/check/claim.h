/* What an accepted certificate has proved, as one line in the user's names and units. */
#ifndef PSSSP_CHECK_CLAIM_H
#define PSSSP_CHECK_CLAIM_H

#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

/* Tells options->claim, which is not NULL. */
void claim_report(const graph *g, const answer *accepted, const psssp_check_options *options);

#endif
