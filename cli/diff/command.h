/* Someone else's solver, as a shell command. docs/testing.md has the protocol. */
#ifndef PSSSP_CLI_DIFF_COMMAND_H
#define PSSSP_CLI_DIFF_COMMAND_H

#include "cli/diff/exam.h"

/* What the command solves, by its placeholders: PSSSP_KIND_TREE or PSSSP_KIND_FLOW.
 * PSSSP_KIND_POTENTIAL if they fit neither. */
psssp_kind command_kind(const char *command);

/* Runs the settings' command on the instance, and judges what it printed.
 * PSSSP_BAD_INPUT if the shell cannot run it at all. */
psssp_status command_trial(exam *e);

/* The two judges, each of one file. */
psssp_status judge_printed_distances(exam *e, const char *path);
psssp_status judge_printed_flow(exam *e, const char *path);

#endif
