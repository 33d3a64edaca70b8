/* The components of the whole graph, which no rank sees whole. */
#ifndef PSSSP_MPI_SHARE_COMPONENTS_H
#define PSSSP_MPI_SHARE_COMPONENTS_H

#include "mpi/share/share.h"

/* Sets the share's roots and components. */
void share_find_components(share *s, const directory *d);

#endif
