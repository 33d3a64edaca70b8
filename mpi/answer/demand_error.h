/* What the change from the demands as written can do to the optimum.
 *
 * It is priced as in oracle/check/demand_error.c: each difference goes to one root in its component
 * along a shortest path, and an imbalance as far as any. But no kernel replays those paths. */
#ifndef PSSSP_MPI_ANSWER_DEMAND_ERROR_H
#define PSSSP_MPI_ANSWER_DEMAND_ERROR_H

#include "mpi/share/share.h"
#include "spec/demands/drift.h"

/* The drift is by entry of the directory. If it is NULL the error is 0. */
factor share_demand_error(const share *s, const directory *d, const drift *moved);

#endif
