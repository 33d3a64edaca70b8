/* Carrying on from the output of a run that was interrupted. */
#ifndef PSSSP_CLI_SOLVE_RESUME_H
#define PSSSP_CLI_SOLVE_RESUME_H

#include "formats/results/estimates.h"

/* True if the output, which may be NULL, is a file that can be written again and again. */
bool resume_can_save(const char *path);

/* Takes the values of the file's whole lines. A file that is not there has none. */
psssp_status resume_read(const estimate_table *values, const char *path, psssp_error *error);

#endif
