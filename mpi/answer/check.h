/* Measures the pair that the shares hold, and has the kernel check it. */
#ifndef PSSSP_MPI_ANSWER_CHECK_H
#define PSSSP_MPI_ANSWER_CHECK_H

#include "mpi/share/share.h"
#include "oracle/kernel/flow.h"

/* The worth of the whole potential and the cost of the whole flow, with no gap. */
flow_claim share_measure(const share *s);

/* Each rank checks its own edges, for the demands that their flow delivers. The owner of each
 * vertex checks that those add up to its demand, and that its copies have one potential. Then the
 * bounds of the shares must add up to the claim. */
psssp_status share_check(const share *s, flow_claim claim, psssp_error *error);

#endif
