/* Judges of answers, by the definitions and by the reference, in exact arithmetic.
 *
 * The kernel has accepted these answers already. The judges use none of its code, so a wrong
 * claim has to get past both. Where weights are intervals, they reject only what is wrong for
 * every weight within them. */
#ifndef PSSSP_CLI_DIFF_JUDGE_H
#define PSSSP_CLI_DIFF_JUDGE_H

#include "cli/diff/trials.h"

/* A feasible potential, and distances within 1 + eps of Dijkstra's. */
psssp_status judge_tree(exam *e, const answer *result, double eps);

/* A flow that meets the demands, a feasible potential, and bounds that they bear out, that enclose
 * the optimum and that lie within 1 + eps. A negative eps allows any gap. Or else a cut. */
psssp_status judge_flow(exam *e, const answer *result, double eps);

/* Writes demands over forty decades as text, and holds the printed bounds, widened by the demand
 * error, to the optimum of that text in integers of any size. */
psssp_status written_trial(exam *e);

/* The size claimed, a stretch of at most k^2, and detours within that stretch. */
psssp_status judge_spanner(exam *e, const answer *result);

/* The expansion and contraction claimed. */
psssp_status judge_embedding(exam *e, const answer *result);

/* opt(b) <= |Rb| <= kappa opt(b), for the instance's demands. */
psssp_status judge_routing(exam *e, const answer *result);

/* An answer may be valid and yet poor. This holds its size, distortion, kappa or iterations to
 * the growth that the method promises. */
psssp_status judge_quality(exam *e, const answer *result, trial_solver solver, double eps);

#endif
