/* The lists of a plan's certificate: its parcels, and the steps and cones of its fan. */
#ifndef PSSSP_FORMATS_CERTIFICATE_PLAN_H
#define PSSSP_FORMATS_CERTIFICATE_PLAN_H

#include "formats/certificate/scanner.h"
#include "formats/output/writer.h"
#include "spec/answer/plan.h"

void plan_read_lists(scanner *s, plan_answer *plan);
void plan_write_fan(writer *out, const fan *directions);

#endif
