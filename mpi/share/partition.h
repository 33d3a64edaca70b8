/* Chooses the owners of the vertices, with PT-Scotch where the order of the ids will not do. */
#ifndef PSSSP_MPI_SHARE_PARTITION_H
#define PSSSP_MPI_SHARE_PARTITION_H

#include "mpi/share/directory.h"

/* The edges are distinct, and at their keepers. May change the directory's numbers and layout. */
void directory_partition(directory *d, const records *edges);

#endif
