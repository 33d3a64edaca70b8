/* Files with a value for each of some vertices: demands, masses, and an earlier certificate. */
#ifndef PSSSP_MPI_READ_VALUES_H
#define PSSSP_MPI_READ_VALUES_H

#include "mpi/share/share.h"
#include "spec/base/notices.h"
#include "spec/numbers/amounts.h"

/* Adds to the list the amounts of this rank's entries in the directory. All note the same. */
psssp_status directory_read_amounts(const directory *d, const char *path, bool are_masses,
                                    const psssp_read_options *options, amounts *list, notices *said,
                                    psssp_error *error);

/* Loads a flow certificate of the same graph into the share, whose units are set. It may have been
 * written on any number of ranks, or by psssp. */
psssp_status share_read_pair(share *s, const directory *d, const char *path, psssp_error *error);

#endif
