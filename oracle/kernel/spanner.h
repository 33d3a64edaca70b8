/* Spanners: a subgraph, its size, and a short detour for each edge that it drops. */
#ifndef PSSSP_KERNEL_SPANNER_H
#define PSSSP_KERNEL_SPANNER_H

#include "oracle/kernel/verdict.h"
#include "oracle/kernel/wide.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

/* Accepts if spanner->size edges are kept, and each edge has a walk on them within the stretch.
 * scratch has an entry for each walk. */
verdict kernel_check_spanner(const graph *g, const spanner_answer *spanner, ratio stretch,
                             uint64_t *scratch);

#endif
