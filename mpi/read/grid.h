/* The grid between two .npy arrays, of which each rank reads one run of cells. */
#ifndef PSSSP_MPI_READ_GRID_H
#define PSSSP_MPI_READ_GRID_H

#include "mpi/read/array.h"
#include "mpi/share/share.h"
#include "spec/demands/written.h"

typedef struct grid_files {
  array_file side[SIDES];
  array_file mask; /* its file is NULL if there is none */
} grid_files;

/* The paths are those of the two sides, and mask may be NULL. Close the files whatever the status.
 */
psssp_status grid_files_open(char *const path[SIDES], const char *mask,
                             const psssp_read_options *options, grid_files *files,
                             psssp_error *error);
void grid_files_close(grid_files *files);

/* Builds the share and the directory, which start as zeros, and lists the masses by entry. */
psssp_status share_read_grid(share *s, directory *d, grid_files *files,
                             const psssp_read_options *options, amounts *const mass[SIDES],
                             psssp_error *error);

#endif
