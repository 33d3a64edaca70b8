/* Transshipment within 1 + eps by multiplicative weights. For tiny graphs only: it takes about
 * (kappa / eps)^2 iterations. */
#ifndef PSSSP_REFERENCE_BOOST_H
#define PSSSP_REFERENCE_BOOST_H

#include "spec/model/engine.h"
#include "spec/model/memory.h"

/* Improves the answer's pair, which starts as zeros, and refines its units. The demands balance
 * in each component of the finite edges, and eps is above 0. */
psssp_status ref_boost(const graph *g, const demands *b, answer *result, pool *scratch,
                       context *run);

#endif
