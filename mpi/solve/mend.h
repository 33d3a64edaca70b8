/* The booster's repairs over all ranks. Each offers the same bound on every rank. */
#ifndef PSSSP_MPI_SOLVE_MEND_H
#define PSSSP_MPI_SOLVE_MEND_H

#include "fast/flow/repair.h"
#include "mpi/share/pieces.h"

/* Offers the largest feasible potential below this one. */
void mend_potential(const share *s, repairer *repair, const double *potential);

/* Splits the demand of each vertex among its copies, so that every piece balances. Then each rank
 * has an instance of its own, and repairs its flow for that. */
void mend_flow(const share *s, const pieces *p, repairer *repair, const rough_pair *rough);

#endif
