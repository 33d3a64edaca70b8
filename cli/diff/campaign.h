/* The cases of a plan, run on a pool of POSIX threads. */
#ifndef PSSSP_CLI_DIFF_CAMPAIGN_H
#define PSSSP_CLI_DIFF_CAMPAIGN_H

#include "cli/diff/results.h"

/* Prints each failure to `out` as it is found. PSSSP_OK means that verdicts were reached, good or
 * bad, and PSSSP_STOPPED that a signal cut the run short. Free the results whatever happens. */
psssp_status campaign_run(const plan *p, FILE *out, results *found, psssp_error *error);

#endif
