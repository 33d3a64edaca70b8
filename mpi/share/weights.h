/* One unit for the weights of all ranks. */
#ifndef PSSSP_MPI_SHARE_WEIGHTS_H
#define PSSSP_MPI_SHARE_WEIGHTS_H

#include "mpi/share/directory.h"
#include "spec/graph/origin.h"

/* Sets the unit of a share's graph and of the whole, and g's weights from the edges. Returns a
 * scale to stand in for a zero weight. */
int64_t weights_take(graph *g, graph *whole, const listed_edge *edge, graph_origin *counts);

#endif
