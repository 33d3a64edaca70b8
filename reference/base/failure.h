/* Reporting a failure. */
#ifndef PSSSP_REFERENCE_BASE_FAILURE_H
#define PSSSP_REFERENCE_BASE_FAILURE_H

#include "reference/core/contracts.acsl"

/*@ requires run: \valid_read(run);
    assigns \nothing;
    ensures same: \result == status; */
psssp_status ref_fail(const context *run, psssp_status status, const char *message);

/* Says what an edge of infinite weight is needed for, in the words around the name of v. */
/*@ requires vertex: \valid_read(g) && 0 <= v < g->n && \valid_read(run);
    assigns \nothing;
    ensures failed: \result == PSSSP_OUT_OF_RANGE; */
psssp_status ref_too_heavy(const graph *g, const char *before, int32_t v, const char *after,
                           const context *run);

/*@ requires run: \valid_read(run);
    assigns \nothing;
    ensures failed: \result == PSSSP_NO_MEMORY; */
psssp_status ref_out_of_memory(const context *run);

/* The status given, unless the pool has failed. */
/*@ requires run: \valid_read(scratch) && \valid_read(run);
    assigns \nothing;
    ensures status: \result == (scratch->failed ? PSSSP_NO_MEMORY : status); */
psssp_status ref_unless_failed(const pool *scratch, const context *run, psssp_status status);

#endif
