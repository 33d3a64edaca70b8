/* The paper's own booster: multiplicative weights inside a search on t, then rounds on the residual
 * demands, and a minimum spanning forest for what they leave. */
#ifndef PSSSP_FAST_PAPER_BOOST_SHERMAN_H
#define PSSSP_FAST_PAPER_BOOST_SHERMAN_H

#include "fast/flow/instance.h"
#include "fast/paper/routing/routing.h"
#include "fast/parallel/partition.h"

/* A flow_method on a routing of the instance's graph, with the weights of its rows and a
 * partition from edge_blocks. The pair must be valid on entry. */
psssp_status sherman_solve(const flow_instance *instance, const routing *r, const partition *split,
                           const int64_t *row_weight, double eps, flow_pair *pair, context *run);

#endif
