/* The booster's preconditioner over all ranks: one V-cycle of hypre's BoomerAMG. */
#ifndef PSSSP_MPI_SOLVE_MULTIGRID_H
#define PSSSP_MPI_SOLVE_MULTIGRID_H

#include "fast/flow/preconditioner.h"
#include "mpi/share/share.h"

/* It adds up a vector's entries at the copies of a vertex, and gives all of them the result. So
 * their potentials stay equal, and the booster need not know that they are copies. */
preconditioner multigrid_start(const share *s);
void multigrid_free(preconditioner *inverse);

#endif
