/* The ranges of a graph and of its sources, which every other check relies on. */
#ifndef PSSSP_KERNEL_INSTANCE_H
#define PSSSP_KERNEL_INSTANCE_H

#include "oracle/kernel/verdict.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

verdict kernel_check_graph(const graph *g);

verdict kernel_check_sources(const graph *g, const tree_answer *tree);

#endif
