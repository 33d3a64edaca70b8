#include "oracle/proved/proved.h"

/*@ predicate IsTreeOf(tree_answer *t, witness w, integer n) =
      0 <= t->source_count <= n && t->sources == w.sources && t->distance == w.distance &&
      t->parent == w.parent && t->depth == w.depth && t->potential == w.potential;

    predicate Viewed(proved_room room) =
      IsRoom(room) && IsGraphOf(room.g, room.x) && IsTreeOf(room.tree, room.w, room.x.n);

    predicate SameArcs{A, B}(listing x) =
      \forall integer e; 0 <= e < x.m ==>
        \at(x.tail[e], A) == \at(x.tail[e], B) && \at(x.head[e], A) == \at(x.head[e], B) &&
        \at(x.weight[e], A) == \at(x.weight[e], B) &&
        \at(x.capacity[e], A) == \at(x.capacity[e], B);

    predicate SameDemands{A, B}(listing x) =
      \forall integer v; 0 <= v < x.n ==> \at(x.demand[v], A) == \at(x.demand[v], B); */

/*@ requires memory: ReadableInput(in) && Writable(x) && \valid(marks + (0 .. x.n - 1));
    terminates \true;
    assigns x.demand[0 .. x.n - 1], marks[0 .. x.n - 1];
    ensures demands: Passed(\result) ==> SpellsDemands(Amounts(in, x), x);
    ensures untouched: SameArcs{Pre, Post}(x); */
static fault read_demands(proved_input in, listing x, uint8_t *marks) {
  return dimacs_read_demands(x.capacitated ? in.network : in.demands, x, marks);
}

/*@ requires memory: ReadableInput(in) && Writable(x) && \valid(marks + (0 .. x.n - 1));
    requires headed: Headed(in.network, x);
    terminates \true;
    assigns INSTANCE(x), marks[0 .. x.n - 1];
    ensures arcs: Passed(\result) ==> SpellsArcs(in.network, x);
    ensures demands: Passed(\result) ==> SpellsDemands(Amounts(in, x), x); */
static fault read_instance(proved_input in, listing x, uint8_t *marks) {
  fault found = dimacs_read_arcs(in.network, x);
  return found.cause != NO_FAULT ? found : read_demands(in, x, marks);
}

/*@ terminates \true;
    assigns \nothing;
    ensures asked: \result == NO_FAULT ==> Answers(in, x, said); */
static fault_cause check_request(proved_input in, listing x, proposal said) {
  bool has_demands = x.capacitated || in.demands.bytes != NULL;
  bool tree = said.kind == PSSSP_KIND_TREE;
  if (x.capacitated && in.demands.bytes != NULL) {
    return FAULT_OWN_DEMANDS;
  }
  if (!tree && said.kind != PSSSP_KIND_FLOW && said.kind != PSSSP_KIND_CUT) {
    return FAULT_OTHER_KIND;
  }
  if (!tree && in.sources.bytes != NULL) {
    return FAULT_NOT_A_TREE;
  }
  if (tree == has_demands) {
    return tree ? FAULT_TREE_WITH_DEMANDS : FAULT_NO_DEMANDS;
  }
  if (said.kind == PSSSP_KIND_CUT && in.eps.bytes != NULL) {
    return FAULT_CUT_WITH_EPS;
  }
  return in.directed && !said.directed ? FAULT_UNDIRECTED : NO_FAULT;
}

/*@ requires range: IsFigure(f);
    terminates \true;
    assigns \nothing;
    ensures exact: Value(\result) == Figure(f); */
static total total_of(figure f) {
  return total_add(total_product(f.high, BILLION_BILLION), total_from(f.low));
}

/*@ requires range: Readable(in.eps) && IsFigure(said.lower) && IsFigure(said.upper);
    terminates \true;
    assigns \nothing;
    ensures claims: Given(in.eps) && \result.gap.denominator == 0 || Claims(in, said, \result); */
static flow_claim bounds_of(proved_input in, proposal said) {
  uint64_t gap = in.eps.bytes != NULL ? gap_within_eps(in.eps, said.gap) : said.gap;
  return (flow_claim){
      total_of(said.lower), total_of(said.upper), {gap, gap == NO_GAP ? 0 : BILLION_BILLION}};
}

/*@ requires memory: IsRoom(room) && 0 <= source_count <= room.x.n;
    terminates \true;
    assigns VIEWS(room);
    ensures viewed: IsGraphOf(room.g, room.x) && IsTreeOf(room.tree, room.w, room.x.n); */
static void make_views(proved_room room, int32_t source_count) {
  room.g->n = room.x.n;
  room.g->m = room.x.m;
  room.g->tail = room.x.tail;
  room.g->head = room.x.head;
  room.g->low = room.x.weight;
  room.g->high = room.x.weight;
  room.g->directed = true;
  room.tree->source_count = source_count;
  room.tree->sources = room.w.sources;
  room.tree->distance = room.w.distance;
  room.tree->parent = room.w.parent;
  room.tree->depth = room.w.depth;
  room.tree->potential = room.w.potential;
}

/*@ requires memory: Readable(d) && InRange(d, said) && IsRoom(room);
    terminates \true;
    assigns WITNESS(room.w, room.x), VIEWS(room);
    ensures viewed: Passed(\result) ==>
      IsGraphOf(room.g, room.x) && IsTreeOf(room.tree, room.w, room.x.n);
    ensures untouched: SameArcs{Pre, Post}(room.x) && SameDemands{Pre, Post}(room.x); */
static fault supply_witness(document d, proposal said, proved_room room) {
  fault found = witness_read(d, said, room.x, room.w);
  make_views(room, found.cause == NO_FAULT ? (int32_t)found.at : 0);
  return found;
}

/* The weights and demands are read in the certificate's units. */
/*@ requires memory: ReadableInput(in) && InRange(in.certificate, said) && IsRoom(room);
    requires headed: Headed(in.network, room.x);
    terminates \true;
    assigns INSTANCE(room.x), WITNESS(room.w, room.x), VIEWS(room), room.marks[0 .. room.x.n - 1];
    ensures arcs: Passed(\result) ==> SpellsArcs(in.network, room.x);
    ensures demands: Passed(\result) ==> SpellsDemands(Amounts(in, room.x), room.x);
    ensures viewed: Passed(\result) ==>
      IsGraphOf(room.g, room.x) && IsTreeOf(room.tree, room.w, room.x.n); */
static fault read_all(proved_input in, proposal said, proved_room room) {
  if (read_instance(in, room.x, room.marks).cause != NO_FAULT) {
    return FAULT(FAULT_UNIT, NOWHERE, 0);
  }
  return supply_witness(in.certificate, said, room);
}

/*@ terminates \true;
    assigns \nothing;
    ensures same: Passed(\result) ==> Accepted(found); */
static fault fault_of(verdict found) {
  return (fault){found.reason == KERNEL_ACCEPTED ? NO_FAULT : FAULT_KERNEL, NOWHERE, found.at,
                 found.reason};
}

/*@ requires memory: ReadableInput(in) && Viewed(room) && 0 <= zeros;
    terminates \true;
    assigns room.marks[0 .. room.x.n - 1];
    ensures tree: Passed(\result) ==> ProvesTree(in, room.g, room.tree, zeros, gap); */
static fault judge_tree(proved_input in, proved_room room, int32_t zeros, ratio gap) {
  if (in.sources.bytes != NULL) {
    fault found = sources_match(in.sources, room.tree, room.x.n, room.marks);
    if (found.cause != NO_FAULT) {
      return found;
    }
  }
  if (!distances_are_stated(in.certificate, zeros, room.x.n, room.w.distance)) {
    return FAULT(FAULT_MALFORMED, NOWHERE, 0);
  }
  return fault_of(kernel_check_tree(room.g, room.tree, gap, room.marks));
}

/*@ requires memory: Viewed(room);
    terminates \true;
    assigns room.levels[0 .. room.x.n - 1];
    ensures flow: Passed(\result) ==> ProvesFlow(room.g, room.x, room.w.flow, bounds); */
static fault judge_flow(proved_room room, flow_claim bounds) {
  /*@ loop invariant range: 0 <= e <= room.x.m;
      loop invariant within: \forall integer f; 0 <= f < e ==> room.w.flow[f] <= room.x.capacity[f];
      loop assigns e;
      loop variant room.x.m - e; */
  for (int64_t e = 0; e < room.x.m; e++) {
    if (room.w.flow[e] > room.x.capacity[e]) {
      return FAULT(FAULT_OVER_CAPACITY, AT_ARC, e);
    }
  }
  return fault_of(
      kernel_check_flow(room.g, room.x.demand, room.w.flow, room.w.potential, bounds, room.levels));
}

/*@ requires memory: ReadableInput(in) && Viewed(room) && IsScale(said.length);
    terminates \true;
    assigns SCRATCH(room);
    ensures tree: Passed(\result) && said.kind == PSSSP_KIND_TREE ==>
      ProvesTree(in, room.g, room.tree, said.length.zeros, bounds.gap);
    ensures flow: Passed(\result) && said.kind == PSSSP_KIND_FLOW ==>
      ProvesFlow(room.g, room.x, room.w.flow, bounds);
    ensures cut: Passed(\result) && said.kind == PSSSP_KIND_CUT ==>
      Infeasible(room.g, Vector(room.x.demand, room.g->n)); */
static fault judge(proved_input in, proved_room room, proposal said, flow_claim bounds) {
  if (said.kind == PSSSP_KIND_TREE) {
    return judge_tree(in, room, said.length.zeros, bounds.gap);
  }
  if (said.kind == PSSSP_KIND_FLOW) {
    return judge_flow(room, bounds);
  }
  return fault_of(kernel_check_cut(room.g, room.x.demand, room.w.mark));
}

/* What can be found wrong before the lists are read. */
/*@ terminates \true;
    assigns \nothing;
    ensures asked: Passed(\result) ==>
      Answers(in, x, said) && (Given(in.eps) ==> gap.denominator != 0); */
static fault first_fault(proved_input in, listing x, proposal said, ratio gap) {
  if (in.eps.bytes != NULL && gap.denominator == 0) {
    return FAULT(FAULT_EPS, NOWHERE, 0);
  }
  return said.found.cause != NO_FAULT ? said.found : FAULT(check_request(in, x, said), NOWHERE, 0);
}

proved_claim proved_check(proved_input in, proved_room room) {
  proposal said = proposal_read(in.certificate, room.x.n);
  proved_room scaled = room;
  scaled.x.length_places = said.length.places;
  scaled.x.mass_places = said.mass.places;
  //@ assert room: IsRoom(scaled) && Headed(in.network, scaled.x);
  flow_claim bounds = bounds_of(in, said);
  fault found = first_fault(in, scaled.x, said, bounds.gap);
  if (found.cause == NO_FAULT) {
    found = read_all(in, said, scaled);
  }
  if (found.cause != NO_FAULT) {
    /* A fault of the files in their own units outranks it. */
    fault own = read_instance(in, room.x, room.marks);
    return (proved_claim){own.cause != NO_FAULT ? own : found, room.x, said, bounds, 0};
  }
  found = judge(in, scaled, said, bounds);
  return (proved_claim){found, scaled.x, said, bounds, count_reached(room.w.distance, room.x.n)};
}
