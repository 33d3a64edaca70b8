/* The columns of a routing, which the caller expanded, are what its rows pass on. */
#ifndef PSSSP_KERNEL_CONSERVATION_H
#define PSSSP_KERNEL_CONSERVATION_H

#include "oracle/kernel/verdict.h"
#include "spec/model/columns.h"

/* Each of the n vertices starts unit quanta. scratch has an entry for each row. */
verdict kernel_check_columns(const routing_answer *routing, const columns *matrix, int32_t n,
                             int64_t unit, uint64_t *scratch);

#endif
