/* The two sides of a flow-potential pair, in 128 bits. A number past its limit counts as the
 * limit, and a sum ends once it nears 2^127: the kernel refuses such a pair anyway. */
#ifndef PSSSP_REFERENCE_LP_BOUNDS_H
#define PSSSP_REFERENCE_LP_BOUNDS_H

#include "spec/acsl/graph.acsl"

/* By the high weights. */
/*@ requires arrays: ReadableGraph(g) && \valid_read(flow + (0 .. g->m - 1));
    terminates \true;
    assigns \nothing; */
total ref_flow_cost(const graph *g, const int64_t *flow);

/*@ requires arrays: \valid_read(demand + (0 .. n - 1)) && \valid_read(potential + (0 .. n - 1));
    terminates \true;
    assigns \nothing; */
total ref_potential_worth(int32_t n, const int64_t *demand, const int64_t *potential);

#endif
