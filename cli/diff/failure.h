/* Running a trial under watch, and turning its failure into a small saved instance. */
#ifndef PSSSP_CLI_DIFF_FAILURE_H
#define PSSSP_CLI_DIFF_FAILURE_H

#include "cli/diff/cases.h"

/* One trial of one case, in the hands of one worker. */
typedef struct sitting {
  const plan *p;
  const test_case *c;
  const trial *t;
  int worker;
} sitting;

psssp_status sitting_run(const sitting *s, exam *e);

/* Shrinks and saves the instance. Returns the lines that tell of it, from malloc, or NULL. */
char *failure_report(const sitting *s, const instance *given, const psssp_error *fault);

#endif
