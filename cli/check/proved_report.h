/* Puts the outcome of proved_check into words. Each function returns the exit code. */
#ifndef PSSSP_CLI_CHECK_PROVED_REPORT_H
#define PSSSP_CLI_CHECK_PROVED_REPORT_H

#include "oracle/proved/proved.h"

typedef struct proved_request {
  proved_input in;
  const char *path[IN_CERTIFICATE + 1]; /* by fault_place */
  bool json;
  bool quiet;
} proved_request;

int proved_fail(const proved_request *asked, psssp_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
int proved_report_fault(const proved_request *asked, fault found, const listing *x);
int proved_report_claim(const proved_request *asked, const proved_claim *claim,
                        const tree_answer *tree);

#endif
