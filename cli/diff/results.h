/* What a run of psssp-diff found, and its two reports. */
#ifndef PSSSP_CLI_DIFF_RESULTS_H
#define PSSSP_CLI_DIFF_RESULTS_H

#include "cli/diff/plan.h"

typedef struct case_result {
  int32_t trials_run; /* 0 if the case was never reached, or no trial fitted it */
  float seconds;
  const trial *failed; /* or NULL */
  char *report;        /* of the failure, from malloc: what went wrong and how to replay it */
} case_result;

typedef struct tally {
  int64_t runs;
  int64_t failures;
  int64_t too_large;
  double seconds; /* of the worker's processor time */
  double strain;
} tally;

typedef struct results {
  case_result *cases; /* one for each case of the plan */
  tally by_trial[TRIAL_COUNT];
  int64_t cases_run;
  int64_t failures;
  double seconds;
} results;

void results_print(const plan *p, const results *found, FILE *out);

/* JUnit XML, with a testcase for each case. */
psssp_status results_write_junit(const plan *p, const results *found, psssp_error *error);

void results_free(const plan *p, results *found);

#endif
