/* Transshipment within 1 + eps by multiplicative weights. For tiny graphs only: it takes about
 * (kappa / eps)^2 iterations. */
#ifndef PSSSP_REFERENCE_BOOST_H
#define PSSSP_REFERENCE_BOOST_H

#include "reference/contracts.acsl"
#include "spec/model/memory.h"

/* Improves the answer's pair, which starts as zeros, and refines its units. The demands balance
 * in each component of the finite edges, and eps is above 0. */
/*@ requires instance: Instance(g, run) && DemandsOn(g, b) && run->options.eps > 0;
    requires outputs: PairOn(g, &result->flow) && \valid(scratch);
    ensures finer: result->length_exponent <= g->exponent && result->flow.mass_exponent <=
   b->exponent; */
psssp_status ref_boost(const graph *g, const demands *b, answer *result, pool *scratch,
                       context *run);

#endif
