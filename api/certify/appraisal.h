/* Prices another solver's flow against a feasible potential.
 *
 * A flow costs the potential's worth plus its waste: what each edge charges above the rise of the
 * potential along it. So against an optimal potential, the waste shows where the flow is wrong. */
#ifndef PSSSP_API_CERTIFY_APPRAISAL_H
#define PSSSP_API_CERTIFY_APPRAISAL_H

#include "api/certify/shipment.h"

/* Gives the job's answer a potential, theirs if it serves, and bounds their relative error.
 * PSSSP_REJECTED names the edge or vertex that puts their cost out of eps. */
psssp_status shipment_appraise(const job *task, const shipment *theirs, const double *potential,
                               long double *their_error);

#endif
