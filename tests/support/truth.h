/* Whether an answer's claim is true, by brute force in rationals.
 *
 * It shares nothing with the checker and ignores the witnesses: distances come from Floyd and
 * Warshall, and the least cost of a flow from GLPK. It suits a dozen vertices, and needs a graph
 * whose weights are exact. */
#ifndef PSSSP_TESTS_SUPPORT_TRUTH_H
#define PSSSP_TESTS_SUPPORT_TRUTH_H

#include "spec/answer/engine.h"

/* What is false about the claim, or NULL if nothing is. b is NULL except for a flow. */
const char *claim_falsehood(const graph *g, const demands *b, const answer *claimed);

#endif
