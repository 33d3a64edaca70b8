/* Makes a rounded flow meet the demands exactly.
 *
 * What it misses is a small transshipment of its own, in which an edge that already carries more
 * than all of that is free both ways. So the flow changes along its own routes where it can. */
#ifndef PSSSP_API_CERTIFY_MEND_H
#define PSSSP_API_CERTIFY_MEND_H

#include "api/solve.h"

/* Changes the flow of the job's answer, which is in that answer's mass unit. */
psssp_status flow_mend(const job *task);

#endif
