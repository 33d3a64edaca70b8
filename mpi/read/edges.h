/* Graphs from plain edge lists and DIMACS `sp` files. */
#ifndef PSSSP_MPI_READ_EDGES_H
#define PSSSP_MPI_READ_EDGES_H

#include "mpi/share/share.h"

/* Builds the share and the directory, and warns of what it merged. Both start as zeros. */
psssp_status share_read_graph(share *s, directory *d, const char *path,
                              const psssp_read_options *options, psssp_error *error);

#endif
