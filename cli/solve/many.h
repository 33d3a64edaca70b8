/* The commands that solve many problems at once, and what they share. */
#ifndef PSSSP_CLI_SOLVE_MANY_H
#define PSSSP_CLI_SOLVE_MANY_H

#include "cli/common/report.h"
#include "formats/results/estimates.h"

psssp_status command_pairwise(const request *asked, report *said, psssp_error *error);
psssp_status command_curvature(const request *asked, report *said, psssp_error *error);
psssp_status command_distances(const request *asked, report *said, psssp_error *error);

/* Makes the folder for certificates, and the options by which Ctrl-C ends the run in good order. */
psssp_status many_begin(const request *asked, psssp_options *options, psssp_error *error);

/* Takes the status of the run: writes what it found, unless that is nothing, and says so. */
psssp_status many_finish(const request *asked, report *said, const estimate_table *values,
                         int64_t kept, psssp_status status, psssp_error *error);

#endif
