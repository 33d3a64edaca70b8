/* The algorithm's constants: the caller's, with defaults for the fields left at 0. The proofs' own
 * values are far too large to run, so these are small and the certificates decide. */
#ifndef PSSSP_FAST_PAPER_TRACE_CONSTANTS_H
#define PSSSP_FAST_PAPER_TRACE_CONSTANTS_H

#include "spec/base/context.h"

enum { DIMENSIONS_LIMIT = 64, GRIDS_LIMIT = 64, GRID_BASE_LIMIT = 1024, TRIALS_LIMIT = 1024 };

/* What an embedding is for decides how much it is worth. */
typedef enum purpose { FOR_BOOSTING, FOR_ROUTING, FOR_EMBEDDING } purpose;

/* PSSSP_BAD_INPUT names a constant of run->paper that is too large. */
psssp_status constants_validate(const context *run);

/* Every field but spanner_k is then positive. */
psssp_paper_constants constants_for(purpose use, int32_t n, const context *run);

#endif
