/* The trial of Euclidean transport. */
#ifndef PSSSP_CLI_DIFF_PLANS_H
#define PSSSP_CLI_DIFF_PLANS_H

#include "cli/diff/exam.h"

/* Draws two small images, volumes or sets of points from the case's seed, with or without a price
 * for unbalanced mass. The fast engine must reach eps, with bounds that meet the reference's. */
psssp_status plan_trial(exam *e);

#endif
