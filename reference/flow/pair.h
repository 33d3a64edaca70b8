/* A flow and a potential in the making. */
#ifndef PSSSP_REFERENCE_FLOW_PAIR_H
#define PSSSP_REFERENCE_FLOW_PAIR_H

#include "oracle/kernel/flow.h"
#include "reference/core/contracts.acsl"

typedef struct pair {
  psssp_status status;
  bool usable; /* the arrays are a certificate, if perhaps of looser bounds than were asked for */
  int64_t *flow;
  int64_t *potential;
  int32_t length_exponent;
  int32_t mass_exponent;
  int64_t iterations;
} pair;

/*@ predicate Pair(pair p, integer n, integer m) =
      p.usable ==> \valid(p.flow + (0 .. m - 1)) && \valid(p.potential + (0 .. n - 1)); */

/* By the LP. Some flow must meet the demands. */
/*@ requires instance: Instance(g, scratch) && \valid_read(demand + (0 .. g->n - 1)) && \valid(run);
    ensures alive: NoneFreed{Pre, Post};
    ensures pair: Pair(\result, \old(g->n), \old(g->m));
    ensures optimal: \result.status == PSSSP_OK ==> \result.usable;
    check ensures stated: \result.status == PSSSP_OK || \result.status == PSSSP_STOPPED ==>
      Delivers(g, \result.flow, demand) && FeasiblePotential(g, \result.potential); */
pair ref_exact_pair(const graph *g, const int64_t *demand, int32_t mass_exponent, pool *scratch,
                    context *run);

#endif
