#include "oracle/kernel/plan.h"

#include <stddef.h>

/*@ requires readable: ReadableSpace(s) && ReadableGraph(g) && WellFormed(g) && 0 <= s->slack;
    requires demand: \valid_read(demand + (0 .. g->n - 1));
    requires checked: IsLattice(s) ? LatticeChecked(s) : PointsChecked(s);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> ParcelsChecked(s, g, demand); */
static verdict check_parcels(const space *s, const graph *g, const int64_t *demand) {
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant parcels: \forall integer d; 0 <= d < e ==> ParcelChecked(s, g, demand, d);
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    if (s->coordinate != NULL &&
        ((demand[u] >= 0 && u != s->places) || (demand[v] <= 0 && v != s->places))) {
      return verdict_reject(KERNEL_INDIRECT_PARCEL, e);
    }
    if (!kernel_covers_distance(s, u, v, g->high[e])) {
      return verdict_reject(KERNEL_SHORT_PARCEL, e);
    }
    /*@ assert ParcelChecked(s, g, demand, e); */
  }
  return verdict_accept();
}

/*@ requires readable: \valid_read(s) && \valid_read(g) && \valid_read(potential + (0 .. g->n - 1));
    requires checked: SpaceChecked(s, potential, g->n);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> PriceObeyed(s, g, potential); */
static verdict check_price(const space *s, const graph *g, const int64_t *potential) {
  if (g->n - 1 != s->places) {
    return g->n == s->places ? verdict_accept() : verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  /*@ loop invariant range: 0 <= v <= s->places;
      loop invariant price:
        \forall integer u; 0 <= u < v ==> \abs(potential[u] - potential[s->places]) <= s->price_low;
      loop assigns v;
      loop variant s->places - v; */
  for (int32_t v = 0; v < s->places; v++) {
    if (magnitude(potential[v] - potential[s->places]) > s->price_low) {
      return verdict_reject(KERNEL_PRICE, v);
    }
  }
  return verdict_accept();
}

verdict kernel_check_plan(const space *s, const graph *parcels, const int64_t *demand,
                          const int64_t *amount, const int64_t *potential, const fan *directions,
                          flow_claim claim, uint64_t *scratch) {
  verdict found = verdict_reject(KERNEL_BAD_SIZE, -1);
  if (parcels->directed) {
    found = kernel_check_flow(parcels, demand, amount, potential, claim, scratch);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = kernel_check_space(s, potential, parcels->n);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_parcels(s, parcels, demand);
  }
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_price(s, parcels, potential);
  }
  if (found.reason == KERNEL_ACCEPTED && s->coordinate == NULL) {
    found = kernel_check_cones(s, directions);
  }
  /*@ ghost if (found.reason == KERNEL_ACCEPTED)
        plan_theorem(s, parcels, demand, amount, potential, directions, claim); */
  return found;
}
