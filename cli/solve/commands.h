/* The commands. Each puts what it found in the report. */
#ifndef PSSSP_CLI_SOLVE_COMMANDS_H
#define PSSSP_CLI_SOLVE_COMMANDS_H

#include "cli/common/report.h"

/* sssp, flow, emd, spanner, embed and routing. */
psssp_status command_solve(const request *asked, report *said, psssp_error *error);

psssp_status command_info(const request *asked, report *said, psssp_error *error);
psssp_status command_generate(const request *asked, report *said, psssp_error *error);

/* The part of gen's help that names its families and kinds. */
void generate_print_choices(FILE *out);

#endif
