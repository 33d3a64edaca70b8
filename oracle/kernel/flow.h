/* Flow-potential pairs, which bound the optimal transshipment from both sides. */
#ifndef PSSSP_KERNEL_FLOW_H
#define PSSSP_KERNEL_FLOW_H

#include "oracle/kernel/potential.h"
#include "oracle/kernel/wide.h"
#include "spec/acsl/flow.acsl"

typedef struct flow_claim {
  total lower;
  total upper;
  ratio gap;
} flow_claim;

/*@ logic integer Delivered(graph *g, int64_t *flow, integer v, integer k) =
      k <= 0 ? 0 : Delivered(g, flow, v, k - 1) + (g->head[k - 1] == v ? flow[k - 1] : 0)
                                                - (g->tail[k - 1] == v ? flow[k - 1] : 0);

    logic integer HighCost(graph *g, int64_t *flow, integer k) =
      k <= 0 ? 0 : HighCost(g, flow, k - 1) + \abs(flow[k - 1]) * g->high[k - 1];

    logic integer Worth(int64_t *demand, int64_t *phi, integer k) =
      k <= 0 ? 0 : Worth(demand, phi, k - 1) + demand[k - 1] * phi[k - 1];

    predicate RunsForward(graph *g, int64_t *flow, integer k) =
      Directed(g) ==> \forall integer e; 0 <= e < k ==> 0 <= flow[e];

    predicate Delivers(graph *g, int64_t *flow, int64_t *demand) =
      RunsForward(g, flow, g->m) &&
      \forall integer v; IsVertex(g, v) ==> Delivered(g, flow, v, g->m) == demand[v];

    predicate AvoidsInfinite(graph *g, int64_t *flow, integer k) =
      \forall integer e; 0 <= e < k ==> flow[e] == 0 || g->high[e] != LENGTH_INFINITE;

    predicate FlowChecked(graph *g, int64_t *demand, int64_t *flow, int64_t *phi,
                          flow_claim claim) =
      FeasibleChecked(g, phi) && Delivers(g, flow, demand) && AvoidsInfinite(g, flow, g->m) &&
      HighCost(g, flow, g->m) <= Value(claim.upper) &&
      Value(claim.lower) <= Worth(demand, phi, g->n) &&
      WithinGap(Value(claim.upper), claim.gap, Value(claim.lower));

    predicate FlowPromise(graph *g, vector b, vector f, flow_claim claim) =
      Meets(g, f, b) && Cost(g, f) <= Value(claim.upper) &&
      BelowOptimum(g, b, Value(claim.lower)) &&
      (claim.gap.denominator > 0 ==> ApproximateFlow(g, f, b, 1 + Factor(claim.gap))) &&
      (claim.gap.denominator > 0 && claim.gap.numerator == 0 ==> OptimalFlow(g, f, b)); */

/*@ ghost /@ requires \valid_read(g) && FlowChecked(g, demand, flow, phi, claim);
             terminates \true;
             assigns \nothing;
             ensures FlowPromise(g, Vector(demand, g->n), Vector(flow, g->m), claim); @/
    void flow_theorem(const graph *g, const int64_t *demand, const int64_t *flow,
                      const int64_t *phi, flow_claim claim); */

/* Accepts if the flow meets the demands and costs at most upper, the potential is feasible and
 * worth at least lower, and upper <= (1 + gap) lower. scratch has an entry for each vertex. */
/*@ requires readable: ReadableGraph(g) && \valid_read(flow + (0 .. g->m - 1));
    requires demand: \valid_read(demand + (0 .. g->n - 1));
    requires potential: \valid_read(potential + (0 .. g->n - 1));
    requires scratch: \valid(scratch + (0 .. g->n - 1));
    terminates \true;
    assigns scratch[0 .. g->n - 1];
    ensures checked: Accepted(\result) ==> FlowChecked(g, demand, flow, potential, claim);
    ensures feasible: Accepted(\result) ==> FeasiblePotential(g, potential);
    ensures theorem: Accepted(\result) ==>
      FlowPromise(g, Vector(demand, g->n), Vector(flow, g->m), claim);
    ensures exact: Accepted(\result) ==>
      claim.gap.numerator == 0 && claim.gap.denominator > 0 ==>
        OptimalFlow(g, Vector(flow, g->m), Vector(demand, g->n)); */
verdict kernel_check_flow(const graph *g, const int64_t *demand, const int64_t *flow,
                          const int64_t *potential, flow_claim claim, uint64_t *scratch);

#endif
