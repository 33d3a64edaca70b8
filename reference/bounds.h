/* The two sides of a flow-potential pair, in 128 bits. */
#ifndef PSSSP_REFERENCE_BOUNDS_H
#define PSSSP_REFERENCE_BOUNDS_H

#include "spec/model/graph.h"

/* By the high weights. A cost past 2^126 comes out as some number past 2^126. */
total ref_flow_cost(const graph *g, const int64_t *flow);

total ref_potential_worth(int32_t n, const int64_t *demand, const int64_t *potential);

#endif
