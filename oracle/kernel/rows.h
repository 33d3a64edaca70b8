/* The rows of a routing: each one's weight pays for the walks to its successors. */
#ifndef PSSSP_KERNEL_ROWS_H
#define PSSSP_KERNEL_ROWS_H

#include "oracle/kernel/verdict.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

#define MASS_BITS_LIMIT 60

/* scratch has an entry for each walk. */
verdict kernel_check_rows(const graph *g, const routing_answer *routing, uint64_t *scratch);

#endif
