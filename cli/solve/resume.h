/* Carrying on from the output of a run that was interrupted.
 *
 * The output is plain CSV, so a checksum of the instance and the flags goes beside its text, in an
 * extended attribute. A copy may lose that, and a file system may have no place for it. */
#ifndef PSSSP_CLI_SOLVE_RESUME_H
#define PSSSP_CLI_SOLVE_RESUME_H

#include "formats/instance/distributions.h"
#include "formats/results/estimates.h"

typedef struct saved_table {
  const char *path;
  const graph *g;
  const distributions *set;
  const estimate_table *values;
  const psssp_options *options;
  uint64_t stamp; /* that checksum */
} saved_table;

/* True if the output, which may be NULL, is a file that can be written again and again. */
bool resume_can_save(const char *path);

/* Works out output->stamp. */
psssp_status resume_take_stamp(saved_table *output, psssp_error *error);

/* Puts the stamp on the file, if it can. Each writing of the file takes it off. */
void resume_stamp(const saved_table *output);

/* Takes the values of the file's whole lines, but not those that miss eps. A file that is not there
 * has none, and one that is seen to come from other inputs or flags is refused. */
psssp_status resume_read(const saved_table *output, psssp_error *error);

#endif
