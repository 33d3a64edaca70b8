/* The grid between two .npy arrays, of which each rank reads one run of cells. */
#ifndef PSSSP_MPI_READ_GRID_H
#define PSSSP_MPI_READ_GRID_H

#include "mpi/share/share.h"
#include "spec/numbers/amounts.h"

/* Builds the share and the directory, which start as zeros, and lists the masses by entry. */
psssp_status share_read_grid(share *s, directory *d, const char *from_path, const char *to_path,
                             const psssp_read_options *options, amounts *from, amounts *to,
                             psssp_error *error);

#endif
