/* The two sides of a flow-potential pair, in 128 bits. */
#ifndef PSSSP_REFERENCE_BOUNDS_H
#define PSSSP_REFERENCE_BOUNDS_H

#include "spec/acsl/graph.acsl"

/* By the high weights. A cost past 2^126 comes out as some number past 2^126. */
/*@ requires arrays: ReadableGraph(g) && \valid_read(flow + (0 .. g->m - 1));
    terminates \true;
    assigns \nothing; */
total ref_flow_cost(const graph *g, const int64_t *flow);

/*@ requires arrays: \valid_read(demand + (0 .. n - 1)) && \valid_read(potential + (0 .. n - 1));
    requires range: \forall integer v; 0 <= v < n ==> \abs(potential[v]) <= LENGTH_LIMIT;
    terminates \true;
    assigns \nothing; */
total ref_potential_worth(int32_t n, const int64_t *demand, const int64_t *potential);

#endif
