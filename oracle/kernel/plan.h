/* Plans in a Euclidean space, which with a potential bound the optimum from both sides. */
#ifndef PSSSP_KERNEL_PLAN_H
#define PSSSP_KERNEL_PLAN_H

#include "oracle/kernel/cones.h"
#include "oracle/kernel/flow.h"
#include "oracle/kernel/senders.h"

/*@ predicate ParcelChecked(space *s, graph *g, int64_t *demand, integer e) =
      MayShip(s, demand, g->tail[e], g->head[e]) && AtMost(s, g->tail[e], g->head[e], g->high[e]);

    predicate ParcelsChecked(space *s, graph *g, int64_t *demand) =
      \forall integer e; 0 <= e < g->m ==> ParcelChecked(s, g, demand, e);

    predicate PriceObeyed(space *s, graph *g, int64_t *phi) =
      g->n == s->places || g->n == s->places + 1 &&
      \forall integer v; 0 <= v < s->places ==> \abs(phi[v] - phi[s->places]) <= s->price_low;

    predicate ShipmentChecked(space *s, graph *g, int64_t *demand, int64_t *amount, int64_t *phi,
                              fan *f, flow_claim claim) =
      Directed(g) && FlowChecked(g, demand, amount, phi, claim) && SpaceChecked(s, phi, g->n) &&
      ParcelsChecked(s, g, demand) && PriceObeyed(s, g, phi) &&
      (IsLattice(s) ==> ConesChecked(s, f));

    predicate SlopesChecked(space *s, int64_t *demand, int64_t *phi, fan *f) =
      IsLattice(s) ? StepsHold(s, phi, f, 0, f->step_count)
                   : SendersObey(s, demand, phi, 0, s->places);

    predicate PlanPromise(space *s, graph *g, int64_t *demand, vector f, flow_claim claim) =
      IsPlan(s, g->n, demand, g, f) && Haul(g, f, g->m) <= Value(claim.upper) &&
      WithinGap(Value(claim.upper), claim.gap, Value(claim.lower)) &&
      \forall graph *h, vector rival; IsPlan(s, g->n, demand, h, rival) ==>
        Value(claim.lower) <= Haul(h, rival, h->m); */

/*@ ghost /@ requires \valid_read(s) && \valid_read(g) && ReadableFan(f);
             requires ShipmentChecked(s, g, demand, amount, phi, f, claim);
             terminates \true;
             assigns \nothing;
             ensures Faithful(s) && SlopesChecked(s, demand, phi, f) ==>
               PlanPromise(s, g, demand, Vector(amount, g->m), claim); @/
    void plan_theorem(const space *s, const graph *g, const int64_t *demand, const int64_t *amount,
                      const int64_t *phi, const fan *f, flow_claim claim); */

/* `parcels` is a directed graph with an arc for each parcel, in any order, whose weight is a whole
 * number no less than its length. Accepts if those weights are long enough, kernel_check_flow
 * accepts, the potential obeys the price, and a lattice's fan is sound. scratch has an entry for
 * each vertex.
 *
 * The theorem also needs what threads can share: that kernel_check_steps accepts every step of a
 * lattice's fan, or kernel_check_senders every point. */
/*@ requires readable: ReadableSpace(s) && ReadableGraph(parcels) && ReadableFan(directions);
    requires amount: \valid_read(amount + (0 .. parcels->m - 1));
    requires demand: \valid_read(demand + (0 .. parcels->n - 1));
    requires potential: \valid_read(potential + (0 .. parcels->n - 1));
    requires scratch: \valid(scratch + (0 .. parcels->n - 1));
    terminates \true;
    assigns scratch[0 .. parcels->n - 1];
    ensures theorem: Accepted(\result) && Faithful(s) &&
                     SlopesChecked(s, demand, potential, directions) ==>
      PlanPromise(s, parcels, demand, Vector(amount, parcels->m), claim); */
verdict kernel_check_plan(const space *s, const graph *parcels, const int64_t *demand,
                          const int64_t *amount, const int64_t *potential, const fan *directions,
                          flow_claim claim, uint64_t *scratch);

#endif
