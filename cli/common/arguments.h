/* Command-line flags from a table, for psssp, psssp-check and psssp-diff.
 *
 * Flags and operands may come in any order, a value follows its flag or an "=", and "--" ends the
 * flags. getopt_long would also accept abbreviations, so that a new flag could break a script. */
#ifndef PSSSP_CLI_COMMON_ARGUMENTS_H
#define PSSSP_CLI_COMMON_ARGUMENTS_H

#include "psssp.h"
#include "spec/base/span.h"

#include <stdbool.h>
#include <stdio.h>

/* One row of a table that ends with {0}. Set exactly one destination: it gives the flag its type,
 * and keeps its default if the flag is absent. Numbers are never negative. */
typedef struct flag {
  const char *name;  /* "--eps", "-o" */
  const char *value; /* "FILE" in the help; for a choice, its words: "auto|paper" */
  const char *help;
  const char *alias; /* a second name, or NULL */
  bool *on;          /* takes no value */
  const char **text;
  int *choice; /* the position of the word in `value` */
  int32_t *int32;
  int64_t *int64;
  uint64_t *uint64;
  double *real;
  bool positive; /* refuses 0 */
  bool exact;    /* a real that is part of the problem, and so must not be rounded */
  bool given;    /* set by arguments_parse */
} flag;

typedef struct operands {
  int count;
  char **word; /* the front of the words that were parsed, which they overwrite */
} operands;

/* Reads words[0] to words[count - 1], so pass argc - 1 and argv + 1. After a mistake it still
 * reads the rest, so that --json or --help is heard, and returns PSSSP_BAD_INPUT for the first. */
psssp_status arguments_parse(flag *table, int count, char **words, operands *found,
                             psssp_error *error);

/* The library takes a double as the shortest decimal that prints it. Refuses a flag's word that is
 * not that decimal of its value. */
psssp_status arguments_require_digits_kept(const char *name, span word, double value,
                                           psssp_error *error);

/* One line for each flag. */
void arguments_print_help(const flag *table, FILE *out);

/* The exit code of every program for a status. */
int exit_code(psssp_status status);

#endif
