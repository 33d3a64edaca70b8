/* The command line of psssp-check. */
#ifndef PSSSP_CLI_CHECK_USAGE_H
#define PSSSP_CLI_CHECK_USAGE_H

#include "cli/common/flags.h"

enum { ANY_KIND = -1, OWN_FLAGS = 9 };

/* The flags that the solver does not have. */
typedef struct requirements {
  bool all_pairs;
  bool proved; /* only for the help: proved_main has the run */
  int kind;
} requirements;

void usage_list_flags(request *asked, requirements *own, flag table[OWN_FLAGS + FLAG_LIMIT]);
void usage_print_help(const flag *table);

/* NULL if the flags and operands fit together. */
const char *usage_fault(const request *asked);

#endif
