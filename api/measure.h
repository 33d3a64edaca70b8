/* Measures an answer's claims from its arrays, as tightly as the kernel will accept them.
 *
 * The arrays may be wrong in any way but their lengths. The claims are then wrong too, and the
 * check that follows names the fault. */
#ifndef PSSSP_API_MEASURE_H
#define PSSSP_API_MEASURE_H

#include "spec/answer/engine.h"

/* b is NULL except for a flow. A tree gets its depths, unless it has them. */
psssp_status measure_answer(const graph *g, const demands *b, answer *result, context *run);

/* Also rescales the coordinates so that they do not contract, which may change their unit. */
psssp_status measure_embedding(const graph *g, answer *result, context *run);

#endif
