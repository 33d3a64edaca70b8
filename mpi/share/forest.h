/* A spanning forest of the whole graph, of which each rank knows only its own edges.
 *
 * A rank takes the forest of its share, and peels all of it that does not lead from one shared
 * vertex to another. What is left of all those forests is a skeleton. */
#ifndef PSSSP_MPI_SHARE_FOREST_H
#define PSSSP_MPI_SHARE_FOREST_H

#include "mpi/share/share.h"

/* Adds to the flow what brings each vertex its need, over the edges of the largest steps. The needs
 * are 0 at the copies, balance in each component, and sum in size to at most MASS_LIMIT. False, on
 * this rank, if a flow passes that limit. */
bool share_route(const share *s, const float *step, const int64_t *need, int64_t *flow);

#endif
