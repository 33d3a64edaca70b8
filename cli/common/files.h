/* What can be known about a request's files before any work is done. */
#ifndef PSSSP_CLI_COMMON_FILES_H
#define PSSSP_CLI_COMMON_FILES_H

#include "cli/common/request.h"

/* Refuses an output that cannot be written, or that is also an input or another output. */
psssp_status files_vet(const request *asked, psssp_error *error);

/* True if an output goes where standard output does. */
bool files_use_standard_output(const request *asked);

/* True if an input is a pipe or a terminal, which may never end. */
bool files_may_block(const request *asked);

#endif
