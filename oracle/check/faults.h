/* The kernel's verdicts in words, with the user's names and units. */
#ifndef PSSSP_CHECK_FAULTS_H
#define PSSSP_CHECK_FAULTS_H

#include "formats/input/input.h"
#include "oracle/kernel/verdict.h"
#include "spec/answer/answer.h"
#include "spec/graph/graph.h"
#include "spec/numbers/int128.h"

/* Short texts for messages. Use as printf("%s", vertex_label(g, v).text). */
excerpt vertex_label(const graph *g, int32_t v);
excerpt number_label(int128 digits, int32_t exponent);
excerpt factor_label(factor value);

/* The same, with an exponent if the value is very small or large, as in "4.47e-09". */
excerpt brief_label(factor value);

/* PSSSP_OK for an acceptance, and otherwise PSSSP_REJECTED with the place and the fault.
 * g is in the answer's unit. */
psssp_status verdict_status(verdict found, const graph *g, const answer *claimed,
                            psssp_error *error);

#endif
