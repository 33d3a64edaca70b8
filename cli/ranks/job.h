/* One run of psssp-mpi. Every rank takes each step, and all get the same status. */
#ifndef PSSSP_CLI_RANKS_JOB_H
#define PSSSP_CLI_RANKS_JOB_H

#include "cli/common/report.h"
#include "mpi/read/demands.h"

typedef struct spread_instance {
  directory ids;
  share own;
  demands *b; /* by entry of the directory */
  bool warm;
} spread_instance;

/* Starts from the checkpoint if that exists, and otherwise from any warm start. Free the instance
 * whatever the status. */
psssp_status spread_instance_read(const request *asked, spread_instance *given, psssp_error *error);
void spread_instance_free(spread_instance *given);

/* Reads, solves, checks, writes and describes. */
psssp_status command_on_ranks(const request *asked, report *said, psssp_error *error);

#endif
