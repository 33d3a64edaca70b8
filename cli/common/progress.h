/* The line on a terminal that shows how far a long run has come. */
#ifndef PSSSP_CLI_COMMON_PROGRESS_H
#define PSSSP_CLI_COMMON_PROGRESS_H

#include "psssp.h"

#include <stdbool.h>

/* Start from {0}. */
typedef struct progress_line {
  bool visible;
  double shown_at;
} progress_line;

/* True if standard error is a terminal that can redraw a line. */
bool progress_is_possible(void);

void progress_show(progress_line *line, const psssp_progress *progress);

/* Call before anything else is printed. */
void progress_erase(progress_line *line);

#endif
