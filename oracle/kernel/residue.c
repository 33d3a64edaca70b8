/* The moves are replayed on the bounds, in the scratch array. */
#include "oracle/kernel/residue.h"

/*@ predicate Tallied(graph *g, residue_plan *p, uint64_t *tally, integer k) =
      \forall integer s; 0 <= s < Slots(g) ==>
        tally[s] == Tally(g, p, s, k) && tally[s] <= INT64_MAX; */

/*@ requires graph: \valid_read(g) && WellFormed(g);
    requires valid: ReadablePlan(g, plan) && \valid(tally + (0 .. Slots(g) - 1));
    terminates \true;
    assigns tally[0 .. Slots(g) - 1];
    ensures checked: Accepted(\result) ==> StartsWell(g, plan) && Tallied(g, plan, tally, 0); */
static verdict start_tallies(const graph *g, const residue_plan *plan, uint64_t *tally) {
  int64_t n = g->n;
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant signs:
        \forall integer u; 0 <= u < v ==> 0 <= plan->bounds.more[u] && 0 <= plan->bounds.less[u];
      loop assigns v;
      loop variant n - v; */
  for (int64_t v = 0; v < n; v++) {
    if (plan->bounds.more[v] < 0 || plan->bounds.less[v] < 0) {
      return verdict_reject(KERNEL_DEMAND_RANGE, v);
    }
  }
  int64_t slots = 2 * n + (g->directed ? g->m : 0);
  /*@ loop invariant range: 0 <= s <= slots;
      loop invariant first: \forall integer t; 0 <= t < s ==>
        tally[t] == FirstTally(g, plan, t) && tally[t] <= INT64_MAX;
      loop assigns s, tally[0 .. Slots(g) - 1];
      loop variant slots - s; */
  for (int64_t s = 0; s < slots; s++) {
    int64_t first = s < n ? plan->bounds.more[s] : s < 2 * n ? plan->bounds.less[s - n] : 0;
    tally[s] = (uint64_t)first;
  }
  return verdict_accept();
}

/* Returns the amount handed over, or -1 if that or a tally is out of range. */
/*@ requires graph: ReadableGraph(g) && WellFormed(g) && 0 <= step.edge < g->m;
    requires valid: \valid(tally + (0 .. Slots(g) - 1));
    requires range: \forall integer s; 0 <= s < Slots(g) ==> tally[s] <= INT64_MAX;
    terminates \true;
    assigns tally[0 .. Slots(g) - 1];
    ensures amount: 0 <= \result ==>
      0 <= Giver(g, step) < Slots(g) && \result == \old(tally[Giver(g, step)]) <= MASS_LIMIT;
    ensures changed: 0 <= \result ==> \forall integer s; 0 <= s < Slots(g) ==>
      tally[s] == Changed(\old(tally[s]), Effect(g, step, s), \result) && tally[s] <= INT64_MAX; */
static int64_t hand_over(const graph *g, handover step, uint64_t *tally) {
  /*@ assert WellFormedEdge(g, step.edge); */
  int64_t side = step.surplus ? g->n : 0;
  int64_t giver = side + (step.from_head ? g->head[step.edge] : g->tail[step.edge]);
  int64_t taker = side + (step.from_head ? g->tail[step.edge] : g->head[step.edge]);
  /*@ assert giver == Giver(g, step) && taker == Taker(g, step); */
  uint64_t amount = tally[giver];
  tally[giver] = 0;
  tally[taker] += amount;
  if (amount > MASS_LIMIT || tally[taker] > INT64_MAX) {
    return -1;
  }
  if (g->directed && step.from_head == step.surplus) {
    int64_t against = 2 * (int64_t)g->n + step.edge;
    tally[against] += amount;
    return tally[against] > INT64_MAX ? -1 : (int64_t)amount;
  }
  return (int64_t)amount;
}

/* Returns -1 if the move has no edge, or the price is out of range. */
/*@ requires graph: ReadableGraph(g) && FeasibleChecked(g, potential);
    requires potential: \valid_read(potential + (0 .. g->n - 1));
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result ==>
      IsMove(g, step) && \result == Price(g, potential, step.edge) <= LENGTH_LIMIT; */
static int64_t price_of(const graph *g, const int64_t *potential, handover step) {
  if (step.edge < 0 || step.edge >= g->m) {
    return -1;
  }
  /*@ assert WellFormedEdge(g, step.edge); */
  int64_t weight = g->high[step.edge];
  int64_t at_tail = potential[g->tail[step.edge]];
  int64_t at_head = potential[g->head[step.edge]];
  /*@ assert PotentialInRange(at_tail) && PotentialInRange(at_head); */
  if (weight > LENGTH_LIMIT || at_tail - LENGTH_LIMIT > at_head) {
    return -1;
  }
  return at_tail - weight > at_head ? at_tail - at_head : weight;
}

/*@ requires room: HasRoom(Value(bill)) && 0 <= amount <= MASS_LIMIT && 0 <= price <= LENGTH_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == Charged(Value(bill), amount, price); */
static total charged(total bill, int64_t amount, int64_t price) {
  return total_add(bill, total_product(amount, price));
}

/*@ requires graph: ReadableGraph(g) && FeasibleChecked(g, potential);
    requires readable: \valid_read(potential + (0 .. g->n - 1)) && ReadablePlan(g, plan);
    requires tally: \valid(tally + (0 .. Slots(g) - 1)) && Tallied(g, plan, tally, 0);
    requires count: 0 <= plan->count;
    terminates \true;
    assigns tally[0 .. Slots(g) - 1];
    ensures moves: Accepted(\result.found) ==>
      \forall integer i; 0 <= i < plan->count ==> IsMove(g, plan->moves[i]);
    ensures tallied: Accepted(\result.found) ==> Tallied(g, plan, tally, plan->count);
    ensures bill: Accepted(\result.found) ==>
      Value(\result.error) == Bill(g, potential, plan, plan->count); */
static residue_verdict make_moves(const graph *g, const int64_t *potential,
                                  const residue_plan *plan, uint64_t *tally) {
  total bill = total_from(0);
  /*@ loop invariant range: 0 <= i <= plan->count;
      loop invariant moves: \forall integer j; 0 <= j < i ==> IsMove(g, plan->moves[j]);
      loop invariant tallied: Tallied(g, plan, tally, i);
      loop invariant room: HasRoom(Value(bill));
      loop invariant sum: Value(bill) == Bill(g, potential, plan, i);
      loop assigns i, bill, tally[0 .. Slots(g) - 1];
      loop variant plan->count - i; */
  for (int64_t i = 0; i < plan->count; i++) {
    int64_t price = price_of(g, potential, plan->moves[i]);
    int64_t amount = price < 0 ? -1 : hand_over(g, plan->moves[i], tally);
    if (amount < 0) {
      return (residue_verdict){verdict_reject(KERNEL_BAD_MOVE, -1), bill};
    }
    /*@ assert amount == Tally(g, plan, Giver(g, plan->moves[i]), i); */
    /*@ assert Bill(g, potential, plan, i + 1) == Charged(Value(bill), amount, price); */
    bill = charged(bill, amount, price);
    if (!total_has_room(bill)) {
      return (residue_verdict){verdict_reject(KERNEL_EDGE_OVERFLOW, plan->moves[i].edge), bill};
    }
  }
  return (residue_verdict){verdict_accept(), bill};
}

/*@ requires graph: ReadableGraph(g) && WellFormed(g);
    requires flow: \valid_read(flow + (0 .. g->m - 1));
    requires plan: ReadablePlan(g, plan) && 0 < plan->bounds.scale;
    requires forward: RunsForward(g, flow, g->m);
    requires tally: \valid(tally + (0 .. Slots(g) - 1)) && Tallied(g, plan, tally, plan->count);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> EndsWell(g, flow, plan); */
static verdict check_tallies(const graph *g, const int64_t *flow, const residue_plan *plan,
                             const uint64_t *tally) {
  int64_t n = g->n;
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant cleared: \forall integer u; 0 <= u < v ==> Cleared(g, plan, u);
      loop assigns v;
      loop variant n - v; */
  for (int64_t v = 0; v < n; v++) {
    if (plan->root[v] != v && (tally[v] != 0 || tally[n + v] != 0)) {
      return verdict_reject(KERNEL_STRANDED, v);
    }
    /*@ assert tally[v] == Tally(g, plan, v, plan->count); */
    /*@ assert tally[n + v] == Tally(g, plan, n + v, plan->count); */
    /*@ assert Cleared(g, plan, v); */
  }
  /*@ loop invariant range: 0 <= e <= g->m;
      loop invariant roots: SharesRoots(g, plan->root, e);
      loop invariant spared: \forall integer d; 0 <= d < e ==> Spared(g, flow, plan, d);
      loop assigns e;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    /*@ assert WellFormedEdge(g, e); */
    if (plan->root[g->tail[e]] != plan->root[g->head[e]]) {
      return verdict_reject(KERNEL_STRANDED, g->head[e]);
    }
    if (g->directed && !total_at_most(total_from((int64_t)tally[2 * n + e]),
                                      total_product(flow[e], plan->bounds.scale))) {
      return verdict_reject(KERNEL_AGAINST_ARC, e);
    }
    /*@ assert Spared(g, flow, plan, e); */
  }
  return verdict_accept();
}

residue_verdict kernel_check_residue(const graph *g, const int64_t *demand, const int64_t *flow,
                                     const int64_t *potential, flow_claim claim,
                                     const residue_plan *plan, uint64_t *scratch) {
  residue_verdict result = {verdict_reject(KERNEL_BAD_SIZE, -1), total_from(0)};
  if (plan->count >= 0 && plan->bounds.scale > 0) {
    result.found = kernel_check_flow(g, demand, flow, potential, claim, scratch);
  }
  if (result.found.reason == KERNEL_ACCEPTED) {
    result.found = start_tallies(g, plan, scratch);
  }
  if (result.found.reason == KERNEL_ACCEPTED) {
    result = make_moves(g, potential, plan, scratch);
  }
  if (result.found.reason == KERNEL_ACCEPTED) {
    result.found = check_tallies(g, flow, plan, scratch);
  }
  /*@ ghost if (result.found.reason == KERNEL_ACCEPTED)
        residue_theorem(g, demand, flow, potential, claim, plan); */
  return result;
}
