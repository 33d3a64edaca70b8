/* The booster's repairs over all ranks. Each offers the same bound on every rank. */
#ifndef PSSSP_MPI_SOLVE_MEND_H
#define PSSSP_MPI_SOLVE_MEND_H

#include "fast/flow/repair.h"
#include "mpi/share/share.h"

/* Offers the largest feasible potential below this one, improved vertex by vertex. */
void mend_potential(const share *s, repairer *repair, const double *potential);

/* Offers the flow, with what it fails to deliver routed over a spanning forest of the largest
 * steps. False if that is no better than the best so far. */
bool mend_flow(const share *s, repairer *repair, const rough_pair *rough);

#endif
