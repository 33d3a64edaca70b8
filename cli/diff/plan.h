/* What a run of psssp-diff was asked to do. */
#ifndef PSSSP_CLI_DIFF_PLAN_H
#define PSSSP_CLI_DIFF_PLAN_H

#include "cli/diff/trials.h"

#include <stdio.h>

/* Lists are names joined by commas. Any text but the first two may be NULL. */
typedef struct plan {
  const char *program;
  const char *save_folder;
  const char *junit_path;
  const char *only;
  const char *families;
  const char *weight_kinds;
  const char *demand_kinds;
  const char *command;
  const char *graph_path;
  const char *format;
  const char *demands_path;
  const char *source_names;
  instance own; /* what those four name; the parts that it lacks are drawn for each case */
  uint64_t seed;
  int64_t first_case;
  int64_t cases;
  int32_t max_vertices; /* 0: no limit; likewise the next two */
  int32_t threads;
  int32_t max_failures;
  int32_t jobs;
  double eps; /* negative: drawn for each case */
  double tolerance;
  double timeout;
  double shrink_seconds;
  bool directed;
  bool quiet;
} plan;

plan plan_defaults(const char *program);

/* Refuses unknown names and senseless combinations, and reads the user's instance. */
psssp_status plan_complete(plan *p, psssp_error *error);

/* True if the name is in the list. A NULL list has every name. */
bool list_has(const char *list, const char *name);

/* Whether the trial is wanted at all, and whether it was asked for by its full name. */
bool plan_wants(const plan *p, const trial *t);
bool plan_names(const plan *p, const trial *t);

/* Prints the shell command that runs one trial of one case again, with no line end. */
void plan_print_replay(const plan *p, int64_t number, const trial *t, FILE *out);

#endif
