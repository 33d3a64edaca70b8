/* One run of psssp-mpi. Every rank takes each step, and all get the same status. */
#ifndef PSSSP_CLI_RANKS_JOB_H
#define PSSSP_CLI_RANKS_JOB_H

#include "cli/common/report.h"
#include "mpi/read/balance.h"
#include "spec/base/notices.h"

typedef struct spread_instance {
  directory ids;
  share own;
  pieces joined;
  demand_change change;
  uint32_t departures;
  bool warm;
} spread_instance;

/* earlier is a certificate to start from, or NULL. Free the instance whatever the status. */
psssp_status spread_instance_read(const request *asked, const char *earlier, spread_instance *given,
                                  psssp_error *error);
void spread_instance_free(spread_instance *given);

/* Reads, solves, checks, writes and describes. checkpoint may be NULL. */
psssp_status command_on_ranks(const request *asked, const char *checkpoint, report *said,
                              psssp_error *error);

#endif
