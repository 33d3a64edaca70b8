/* The best exact pair so far, and how a rough flow or potential is offered to it. */
#ifndef PSSSP_REFERENCE_FLOW_OFFERS_H
#define PSSSP_REFERENCE_FLOW_OFFERS_H

#include "oracle/kernel/flow.h"
#include "reference/core/contracts.acsl"

typedef struct keeper {
  const graph *g;
  int64_t *demand;
  search s;
  int8_t *forest;     /* takes what a rough flow leaves unmet */
  int64_t *flow;      /* the best so far */
  int64_t *potential; /* the best so far */
  int64_t *whole;     /* scratch, by edge or vertex: a candidate in integers */
  int64_t *excess;    /* scratch, by vertex */
  uint64_t *balance;  /* scratch, by vertex */
} keeper;

/*@ predicate Keeper(keeper k) =
      ReadableGraph(k.g) && SearchOn(k.s, k.g) && \valid(k.demand + (0 .. k.s.net.n - 1)) &&
      \valid(k.forest + (0 .. k.s.net.m - 1)) && \valid(k.flow + (0 .. k.s.net.m - 1)) &&
      \valid(k.potential + (0 .. k.s.net.n - 1)) &&
      \valid(k.whole + (0 .. k.s.net.n + k.s.net.m - 1)) &&
      \valid(k.excess + (0 .. k.s.net.n - 1)) && \valid(k.balance + (0 .. k.s.net.n - 1));

    predicate KeeperIn(keeper k, integer after, integer last) =
      SearchIn(k.s, after, last) && after < SERIAL(k.demand) <= last &&
      after < SERIAL(k.flow) <= last && after < SERIAL(k.potential) <= last &&
      after < SERIAL(k.whole) <= last && after < SERIAL(k.excess) <= last;

    predicate Keeping(keeper k) = Keeper(k) && KeeperIn(k, SERIAL(k.g), ref_newest); */

/* The pair starts as zeros, and the demands and the forest are the caller's to fill in. */
/*@ requires graph: Instance(g, scratch);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures keeper: !scratch->failed ==>
      \result.g == g && Keeper(\result) && KeeperIn(\result, \old(ref_newest), ref_newest); */
keeper ref_keeper_new(const graph *g, pool *scratch);

/* Takes the cost of the best flow, which is negative until there is one, and returns the new. */
/*@ requires keeper: Keeping(k) && \valid_read(rough + (0 .. k.s.net.m - 1));
    assigns OFFERS_OF(k);
    ensures size: k.g->m == k.s.net.m;
    ensures no_worse: upper.high >= 0 ==> Value(\result) <= Value(upper);
    check ensures stated: \result.high >= 0 ==> Delivers(k.g, k.flow, k.demand); */
total ref_offer_flow(keeper k, const double *rough, total upper);

/* Takes the worth of the best potential, and returns the new. */
/*@ requires keeper: Keeping(k) && \valid_read(rough + (0 .. k.s.net.n - 1));
    assigns OFFERS_OF(k);
    ensures size: k.g->m == k.s.net.m;
    ensures no_worse: Value(\result) >= Value(lower);
    check ensures stated: FeasiblePotential(k.g, k.potential); */
total ref_offer_potential(keeper k, const double *rough, total lower);

#endif
