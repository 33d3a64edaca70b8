/* Potentials, which bound distances and costs from below. */
#ifndef PSSSP_KERNEL_POTENTIAL_H
#define PSSSP_KERNEL_POTENTIAL_H

#include "oracle/kernel/verdict.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

/* Accepts if the potential changes by at most low[e] along each edge e. Each value is within
 * LENGTH_LIMIT or is LENGTH_INFINITE, and no edge joins one of each kind. */
verdict kernel_check_feasible(const graph *g, const int64_t *potential);

/* Accepts if tree->potential is feasible and 0 at tree->sources. Reads no other array. */
verdict kernel_check_potential(const graph *g, const tree_answer *tree);

#endif
