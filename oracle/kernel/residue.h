/* How far the optimum can move when the true demands differ a little from the checked ones.
 *
 * The difference at a vertex, its residue, is known only by bounds. A plan lists moves, each of
 * which hands one vertex's further need, or its surplus, across an edge. If they bring all of it
 * to one root in each component, it cancels there, and the moves' price bounds the change. */
#ifndef PSSSP_KERNEL_RESIDUE_H
#define PSSSP_KERNEL_RESIDUE_H

#include "oracle/kernel/flow.h"

/* The true demand of v is at most more[v] above the checked one, and at most less[v] below it.
 * Both count in a unit of the caller's choice, which is at most 1 / scale of the mass unit. */
typedef struct residue {
  const int64_t *more;
  const int64_t *less;
  int64_t scale;
} residue;

typedef struct handover {
  int32_t edge;
  bool from_head; /* which end hands over to the other */
  bool surplus;   /* whether it hands over its surplus or its need */
} handover;

typedef struct residue_plan {
  residue bounds;
  const int64_t *root; /* by vertex: the same at the two ends of each edge */
  const handover *moves;
  int64_t count;
} residue_plan;

typedef struct residue_verdict {
  verdict found;
  total error; /* in the residue's unit times the unit of length */
} residue_verdict;

/*@ predicate ReadablePlan(graph *g, residue_plan *p) =
      \valid_read(p) && \valid_read(p->moves + (0 .. p->count - 1)) &&
      \valid_read(p->root + (0 .. g->n - 1)) &&
      \valid_read(p->bounds.more + (0 .. g->n - 1)) &&
      \valid_read(p->bounds.less + (0 .. g->n - 1));

    // A tally is kept of the need of v in slot v, of its surplus in slot n + v, and of what has
    // gone against arc e in slot 2n + e.
    logic integer Slots(graph *g) = 2 * g->n + (g->directed != 0 ? g->m : 0);

    logic integer Side(graph *g, handover step) = step.surplus != 0 ? g->n : 0;

    logic integer Giver(graph *g, handover step) =
      Side(g, step) + (step.from_head != 0 ? g->head[step.edge] : g->tail[step.edge]);

    logic integer Taker(graph *g, handover step) =
      Side(g, step) + (step.from_head != 0 ? g->tail[step.edge] : g->head[step.edge]);

    // The slot of the arc that a move goes against, or -1.
    logic integer Opposed(graph *g, handover step) =
      g->directed != 0 && (step.from_head != 0 && step.surplus != 0 ||
                           step.from_head == 0 && step.surplus == 0) ? 2 * g->n + step.edge : -1;

    // How many times the amount of a move is added to slot s.
    logic integer Effect(graph *g, handover step, integer s) =
      (s == Taker(g, step) || s == Opposed(g, step) ? 1 : 0) - (s == Giver(g, step) ? 1 : 0);

    logic integer FirstTally(graph *g, residue_plan *p, integer s) =
      s < g->n ? p->bounds.more[s] : s < 2 * g->n ? p->bounds.less[s - g->n] : 0;

    logic integer Changed(integer tally, integer effect, integer amount) =
      effect == 0 ? tally : effect > 0 ? tally + amount : tally - amount;

    // Slot s after k moves.
    logic integer Tally(graph *g, residue_plan *p, integer s, integer k) =
      k <= 0 ? FirstTally(g, p, s)
             : Changed(Tally(g, p, s, k - 1), Effect(g, p->moves[k - 1], s),
                       Tally(g, p, Giver(g, p->moves[k - 1]), k - 1));

    // The most that a unit more or less on edge e adds to the cost, or takes from the worth.
    logic integer Price(graph *g, int64_t *phi, integer e) =
      \max(g->high[e], phi[g->tail[e]] - phi[g->head[e]]);

    // The case of 0 keeps Why3 from inlining the name away.
    logic integer Charged(integer bill, integer amount, integer price) =
      amount == 0 ? bill : bill + amount * price;

    logic integer Bill(graph *g, int64_t *phi, residue_plan *p, integer k) =
      k <= 0 ? 0 : Charged(Bill(g, phi, p, k - 1), Tally(g, p, Giver(g, p->moves[k - 1]), k - 1),
                           Price(g, phi, p->moves[k - 1].edge));

    predicate IsMove(graph *g, handover step) =
      0 <= step.edge < g->m && g->high[step.edge] != LENGTH_INFINITE;

    predicate StartsWell(graph *g, residue_plan *p) =
      \forall integer v; IsVertex(g, v) ==> 0 <= p->bounds.more[v] && 0 <= p->bounds.less[v];

    predicate Cleared(graph *g, residue_plan *p, integer v) =
      p->root[v] == v || Tally(g, p, v, p->count) == 0 && Tally(g, p, g->n + v, p->count) == 0;

    predicate Spared(graph *g, int64_t *flow, residue_plan *p, integer e) =
      Directed(g) ==> Tally(g, p, 2 * g->n + e, p->count) <= flow[e] * p->bounds.scale;

    predicate SharesRoots(graph *g, int64_t *root, integer k) =
      \forall integer e; 0 <= e < k ==> root[g->tail[e]] == root[g->head[e]];

    predicate EndsWell(graph *g, int64_t *flow, residue_plan *p) =
      SharesRoots(g, p->root, g->m) && (\forall integer v; IsVertex(g, v) ==> Cleared(g, p, v)) &&
      \forall integer e; 0 <= e < g->m ==> Spared(g, flow, p, e);

    predicate PlanChecked(graph *g, int64_t *flow, residue_plan *p) =
      0 <= p->count && StartsWell(g, p) && EndsWell(g, flow, p) &&
      \forall integer i; 0 <= i < p->count ==> IsMove(g, p->moves[i]); */

/*@ predicate IsUnit(real unit, integer scale) = 0 <= unit && unit * scale <= 1;

    predicate IsClose(real amount, integer demand, real unit, integer less, integer more) =
      demand - unit * less <= amount <= demand + unit * more;

    predicate MayBeTrue(graph *g, int64_t *demand, residue r, real unit, vector b) =
      IsUnit(unit, r.scale) && Balanced(g, b) &&
      \forall integer v; IsVertex(g, v) ==>
        IsClose(\nth(b, v), demand[v], unit, r.less[v], r.more[v]);

    predicate ErrorPromise(graph *g, int64_t *demand, residue r, flow_claim claim, integer error) =
      \forall real unit, vector b; MayBeTrue(g, demand, r, unit, b) ==>
        BelowOptimum(g, b, Value(claim.lower) - unit * error) &&
        AboveOptimum(g, b, Value(claim.upper) + unit * error); */

/*@ ghost /@ requires \valid_read(g) && ReadablePlan(g, p);
             requires FlowChecked(g, demand, flow, phi, claim) && PlanChecked(g, flow, p);
             terminates \true;
             assigns \nothing;
             ensures ErrorPromise(g, demand, p->bounds, claim, Bill(g, phi, p, p->count)); @/
    void residue_theorem(const graph *g, const int64_t *demand, const int64_t *flow,
                         const int64_t *phi, flow_claim claim, const residue_plan *p); */

/* Accepts if kernel_check_flow does, and the moves leave a residue only at roots and send no more
 * against an arc than it carries. Then any balanced demands within the bounds can be met, and
 * their optimum lies within `error` of the claim.
 * scratch has two entries for each vertex and, if g is directed, one for each arc. */
/*@ requires readable: ReadableGraph(g) && \valid_read(flow + (0 .. g->m - 1));
    requires demand: \valid_read(demand + (0 .. g->n - 1));
    requires potential: \valid_read(potential + (0 .. g->n - 1));
    requires plan: ReadablePlan(g, plan);
    requires scratch: \valid(scratch + (0 .. g->n - 1)) && \valid(scratch + (0 .. Slots(g) - 1));
    terminates \true;
    assigns scratch[0 .. g->n - 1], scratch[0 .. Slots(g) - 1];
    ensures theorem: Accepted(\result.found) ==>
      ErrorPromise(g, demand, plan->bounds, claim, Value(\result.error)); */
residue_verdict kernel_check_residue(const graph *g, const int64_t *demand, const int64_t *flow,
                                     const int64_t *potential, flow_claim claim,
                                     const residue_plan *plan, uint64_t *scratch);

#endif
