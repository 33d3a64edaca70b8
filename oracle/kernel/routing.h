/* Oblivious routings: opt(b) <= |Rb| <= kappa opt(b) for every demand b. */
#ifndef PSSSP_KERNEL_ROUTING_H
#define PSSSP_KERNEL_ROUTING_H

#include "oracle/kernel/verdict.h"
#include "oracle/kernel/wide.h"
#include "spec/model/answer.h"
#include "spec/model/columns.h"
#include "spec/model/graph.h"

/* Accepts if each row's weight covers the walks to its successors, the matrix is what the rows
 * pass on, and the ends of each edge leave the same mass in each sink and have columns at most
 * kappa * low[e] apart. It does not count nonzeros.
 * scratch has an entry for each walk or for each row, whichever are more. */
verdict kernel_check_routing(const graph *g, const routing_answer *routing, const columns *matrix,
                             ratio kappa, uint64_t *scratch);

#endif
