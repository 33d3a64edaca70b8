/* The outputs of a flow. The ranks pass their rows in turn, a block at a time, to the first, whose
 * writer makes the file appear whole or not at all. */
#ifndef PSSSP_MPI_ANSWER_WRITE_H
#define PSSSP_MPI_ANSWER_WRITE_H

#include "mpi/share/share.h"
#include "spec/answer/answer.h"

/* The arrays are the shares', and `claimed` needs none. */
psssp_status share_write(const share *s, const answer *claimed, psssp_output output,
                         const char *path, psssp_error *error);

#endif
