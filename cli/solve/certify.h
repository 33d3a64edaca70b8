/* psssp certify: reads another solver's answer, and has the library judge it. */
#ifndef PSSSP_CLI_SOLVE_CERTIFY_H
#define PSSSP_CLI_SOLVE_CERTIFY_H

#include "cli/common/problem.h"

psssp_status certify_files(const request *asked, const problem *given, const psssp_options *options,
                           psssp_answer **found, psssp_error *error);

#endif
