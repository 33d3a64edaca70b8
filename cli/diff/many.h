/* Trials of the calls that solve on a region, or many problems at once. Each is held to the
 * reference's answers on the whole graph. */
#ifndef PSSSP_CLI_DIFF_MANY_H
#define PSSSP_CLI_DIFF_MANY_H

#include "cli/diff/exam.h"

/* The instance's flow on a region, lifted to the whole graph. */
psssp_status region_trial(exam *e);

/* The distances from each source, to all vertices or to some, with a limit or none. */
psssp_status table_trial(exam *e);

/* The instance's flow, as the distance from what is sent to what is received. */
psssp_status pairs_trial(exam *e);

/* The curvature of every edge, of which some are solved again. */
psssp_status curvature_trial(exam *e);

#endif
