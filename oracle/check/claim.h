/* What an accepted certificate proves, in the user's names and units. */
#ifndef PSSSP_CHECK_CLAIM_H
#define PSSSP_CHECK_CLAIM_H

#include "spec/answer/answer.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

/* Start from {""}. */
typedef struct sentence {
  char text[2048];
} sentence;

/* b is NULL unless the answer is a flow or a cut. */
sentence claim_of(const graph *g, const demands *b, const answer *accepted);

/* The part of a cut's claim that says why no flow meets the demands. */
sentence claim_of_cut(const graph *g, const demands *b, const answer *accepted);

/* What a change of the demands does, as in "can move the optimum by at most 9000". */
sentence demand_error_words(const answer *accepted);

/* What became of the demands, which must have drifted, and what that means for a flow. */
sentence drift_words(const demands *b, const answer *accepted);

#endif
