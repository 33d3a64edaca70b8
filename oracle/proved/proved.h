/* The proved road: one function from the bytes of the user's files to the kernel's promise.
 * docs/proved.md says it in words. */
#ifndef PSSSP_ORACLE_PROVED_PROVED_H
#define PSSSP_ORACLE_PROVED_PROVED_H

#include "oracle/kernel/cut.h"
#include "oracle/kernel/flow.h"
#include "oracle/proved/request.h"
#include "oracle/proved/witness.h"

/* What the user gave. A document that was not given has no bytes, and a size of 0. */
typedef struct proved_input {
  document network;
  document demands;
  document certificate;
  document sources;
  document eps;
  bool directed;
} proved_input;

/* The memory to work in, with the lengths that dimacs_read_heading gave. */
typedef struct proved_room {
  listing x;
  witness w;
  uint8_t *marks; /* by vertex, as are the levels */
  uint64_t *levels;
  graph *g;
  tree_answer *tree;
} proved_room;

/* Lengths are in units of 10^-x.length_places and masses in units of 10^-x.mass_places, so that
 * costs have both sets of places. */
typedef struct proved_claim {
  fault found;
  listing x;
  proposal said;
  flow_claim bounds; /* a tree has only the gap */
  int32_t reached;
} proved_claim;

/*@ predicate Given(document d) = d.bytes != \null;

    predicate ReadableInput(proved_input in) =
      Readable(in.network) && Readable(in.demands) && Readable(in.certificate) &&
      Readable(in.sources) && Readable(in.eps);

    logic document Amounts(proved_input in, listing x) =
      x.capacitated != 0 ? in.network : in.demands;

    predicate IsGraphOf(graph *g, listing x) =
      Directed(g) && g->n == x.n && g->m == x.m && g->tail == x.tail && g->head == x.head &&
      g->low == x.weight && g->high == x.weight;

    logic integer Figure(figure f) = f.high * BILLION_BILLION + f.low;

    predicate WithinCapacity(listing x, int64_t *flow) =
      \forall integer e; 0 <= e < x.m ==> flow[e] <= x.capacity[e];

    predicate ProvesTree(proved_input in, graph *g, tree_answer *t, integer zeros, ratio gap) =
      BoundsFromAbove(g, t) && TreePromise(g, t, gap) &&
      StatesDistances(in.certificate, zeros, g->n, t->distance) &&
      (Given(in.sources) ==> SpellsSources(in.sources, t));

    // Capacities only remove rivals, so the lower bound holds under them too.
    predicate ProvesFlow(graph *g, listing x, int64_t *flow, flow_claim bounds) =
      FlowPromise(g, Vector(x.demand, g->n), Vector(flow, g->m), bounds) && WithinCapacity(x, flow);

    predicate Answers(proved_input in, listing x, proposal said) =
      (said.kind == PSSSP_KIND_TREE || said.kind == PSSSP_KIND_FLOW ||
       said.kind == PSSSP_KIND_CUT) &&
      (said.kind == PSSSP_KIND_TREE <==> x.capacitated == 0 && !Given(in.demands)) &&
      !(x.capacitated != 0 && Given(in.demands)) &&
      (Given(in.sources) ==> said.kind == PSSSP_KIND_TREE) &&
      (Given(in.eps) ==> said.kind != PSSSP_KIND_CUT) &&
      (in.directed != 0 ==> said.directed != 0);

    predicate Claims(proved_input in, proposal said, flow_claim bounds) =
      IsFigure(said.lower) && IsFigure(said.upper) &&
      Value(bounds.lower) == Figure(said.lower) && Value(bounds.upper) == Figure(said.upper) &&
      (bounds.gap.denominator == BILLION_BILLION || bounds.gap.denominator == 0) &&
      (Given(in.eps) ==> bounds.gap.denominator != 0 && Allows(in.eps, bounds.gap.numerator)); */

#ifdef __FRAMAC__
// clang-format off
#define INSTANCE(x) ARCS(x), x.demand[0 .. x.n - 1]
#define VIEWS(room) \
  room.g->n, room.g->m, room.g->tail, room.g->head, room.g->low, room.g->high, room.g->directed, \
      room.tree->source_count, room.tree->sources, room.tree->distance, room.tree->parent, \
      room.tree->depth, room.tree->potential
#define SCRATCH(room) room.marks[0 .. room.x.n - 1], room.levels[0 .. room.x.n - 1]
// clang-format on
#endif

/*@ predicate Apart(int32_t *a, integer count, listing x) =
      \separated(a + (0 .. count - 1), x.tail + (0 .. x.m - 1)) &&
      \separated(a + (0 .. count - 1), x.head + (0 .. x.m - 1));

    predicate Apart(int64_t *a, integer count, listing x) =
      \separated(a + (0 .. count - 1), x.weight + (0 .. x.m - 1)) &&
      \separated(a + (0 .. count - 1), x.capacity + (0 .. x.m - 1)) &&
      \separated(a + (0 .. count - 1), x.demand + (0 .. x.n - 1));

    predicate WitnessApart(witness w, listing x) =
      Apart(w.distance, x.n, x) && Apart(w.potential, x.n, x) && Apart(w.flow, x.m, x) &&
      Apart(w.parent, x.n, x) && Apart(w.depth, x.n, x) && Apart(w.sources, x.n, x) &&
      Apart(w.slots, SLOT_COUNT(x.m), x);

    predicate IsRoom(proved_room room) =
      Writable(room.x) && Holds(room.w, room.x.n, room.x.m) && WitnessApart(room.w, room.x) &&
      \valid(room.marks + (0 .. room.x.n - 1)) && \valid(room.levels + (0 .. room.x.n - 1)) &&
      \valid(room.g) && \valid(room.tree) && \separated(room.g, room.tree) &&
      Apart(&room.g->n, 1, room.x) && Apart(&room.g->m, 1, room.x) &&
      Apart(&room.tree->source_count, 1, room.x); */

/*@ requires memory: ReadableInput(in) && IsRoom(room);
    requires headed: Headed(in.network, room.x);
    terminates \true;
    assigns INSTANCE(room.x), WITNESS(room.w, room.x), VIEWS(room), SCRATCH(room);
    ensures arcs: Passed(\result.found) ==>
      SpellsArcs(in.network, \result.x) && IsGraphOf(room.g, \result.x);
    ensures demands: Passed(\result.found) ==> SpellsDemands(Amounts(in, \result.x), \result.x);
    ensures asked: Passed(\result.found) ==>
      Answers(in, \result.x, \result.said) && Claims(in, \result.said, \result.bounds);
    ensures units: Passed(\result.found) ==> IsScale(\result.said.length) &&
      IsScale(\result.said.mass) && \result.x.length_places == \result.said.length.places &&
      \result.x.mass_places == \result.said.mass.places;
    ensures tree: Passed(\result.found) && \result.said.kind == PSSSP_KIND_TREE ==>
      ProvesTree(in, room.g, room.tree, \result.said.length.zeros, \result.bounds.gap) &&
      \result.reached == Finite(room.tree->distance, \result.x.n);
    ensures flow: Passed(\result.found) && \result.said.kind == PSSSP_KIND_FLOW ==>
      ProvesFlow(room.g, \result.x, room.w.flow, \result.bounds);
    ensures cut: Passed(\result.found) && \result.said.kind == PSSSP_KIND_CUT ==>
      Infeasible(room.g, Vector(\result.x.demand, room.g->n)); */
proved_claim proved_check(proved_input in, proved_room room);

#endif
