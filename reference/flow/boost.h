/* Transshipment within 1 + eps by multiplicative weights. For tiny graphs only: it takes about
 * (kappa / eps)^2 iterations. */
#ifndef PSSSP_REFERENCE_FLOW_BOOST_H
#define PSSSP_REFERENCE_FLOW_BOOST_H

#include "reference/flow/pair.h"

/* The demands balance in each component of the finite edges, and eps is above 0. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    requires demands: DemandsOn(g, b) && Unit(g->exponent);
    ensures alive: NoneFreed{Pre, Post};
    ensures pair: Pair(\result, \old(g->n), \old(g->m));
    ensures finer: \result.usable ==> \result.length_exponent <= \old(g->exponent) &&
                                      \result.mass_exponent <= \old(b->exponent); */
pair ref_boost(const graph *g, const demands *b, pool *scratch, context *run);

#endif
