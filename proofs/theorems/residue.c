/* The tallies and the bill that the kernel found, times the unit, open, advance and close the
 * mending of the flow. */
#include "proofs/theorems/mend.acsl"

/*@ axiomatic Recording {
      logic real Kept(graph *g, residue_plan *p, real unit, integer s, integer k) =
        Times(unit, Tally(g, p, s, k));

      // The first j slots after k moves.
      logic vector Rooms(graph *g, residue_plan *p, real unit, integer k, integer j) =
        j <= 0 ? \Nil : \concat(Rooms(g, p, unit, k, j - 1), [| Kept(g, p, unit, j - 1, k) |]);

      predicate Records(graph *g, residue_plan *p, real unit, integer k, vector room, integer j) =
        \length(room) == j &&
        \forall integer s; 0 <= s < j ==> \nth(room, s) == Kept(g, p, unit, s, k);

      predicate RoomAppends(graph *g, residue_plan *p, real unit, integer i, vector x, vector y,
                            integer j) =
        y == \concat(x, [| Kept(g, p, unit, j, i) |]) && Records(g, p, unit, i, x, j) ==>
          Records(g, p, unit, i, y, j + 1);

      lemma room_appends: \forall graph *g, residue_plan *p, real unit, integer i, j, vector x, y;
        RoomAppends(g, p, unit, i, x, y, j);

      predicate RoomIsListed(graph *g, residue_plan *p, real unit, integer i, integer k) =
        k < 0 || Records(g, p, unit, i, Rooms(g, p, unit, i, k), k);

      lemma room_listed_step: \forall graph *g, residue_plan *p, real unit, integer i, k;
        k <= 0 || RoomIsListed(g, p, unit, i, k - 1) &&
        RoomAppends(g, p, unit, i, Rooms(g, p, unit, i, k - 1), Rooms(g, p, unit, i, k), k - 1) ==>
          (TRIGGER: RoomIsListed(g, p, unit, i, k));

      lemma induct_room_listed: \forall graph *g, residue_plan *p, real unit, integer i, k;
        RoomIsListed(g, p, unit, i, k);

      logic vector Room(graph *g, residue_plan *p, real unit, integer k) =
        Rooms(g, p, unit, k, Slots(g));

      predicate Recorded(graph *g, residue_plan *p, real unit, integer k, vector room, integer s) =
        \nth(room, s) == Kept(g, p, unit, s, k);

      lemma recorded: \forall graph *g, residue_plan *p, real unit, integer k, s;
        0 <= s < Slots(g) && RoomIsListed(g, p, unit, k, Slots(g)) ==>
          (TRIGGER: Recorded(g, p, unit, k, Room(g, p, unit, k), s));
    } */

/*@ axiomatic FirstRoom {
      predicate Begins(graph *g, int64_t *demand, residue_plan *p, real unit, vector b,
                       vector room) =
        WellFormed(g) && StartsWell(g, p) && MayBeTrue(g, demand, p->bounds, unit, b) &&
        room == Room(g, p, unit, 0);

      lemma close_is_around: \forall real amount, unit, integer demand, less, more;
        (TRIGGER: IsClose(amount, demand, unit, less, more)) && 0 <= unit && 0 <= less &&
        0 <= more ==> Around(Times(unit, less), amount - demand, Times(unit, more));

      predicate FirstKept(graph *g, residue_plan *p, real unit, integer v) =
        Kept(g, p, unit, v, 0) == Times(unit, p->bounds.more[v]) &&
        Kept(g, p, unit, g->n + v, 0) == Times(unit, p->bounds.less[v]);

      lemma first_kept: \forall graph *g, residue_plan *p, real unit, integer v;
        IsVertex(g, v) ==> (TRIGGER: FirstKept(g, p, unit, v));

      predicate IsFirst(graph *g, int64_t *demand, residue_plan *p, real unit, vector b,
                        integer v) =
        Around(Times(unit, p->bounds.less[v]), \nth(b, v) - demand[v],
               Times(unit, p->bounds.more[v]));

      lemma is_first: \forall graph *g, int64_t *demand, residue_plan *p, real unit, vector b,
                              integer v;
        StartsWell(g, p) && MayBeTrue(g, demand, p->bounds, unit, b) && IsVertex(g, v) ==>
          (TRIGGER: IsFirst(g, demand, p, unit, b, v));

      lemma opens_vertex: \forall graph *g, int64_t *demand, residue_plan *p, real unit,
                                  vector b, room, integer v;
        (TRIGGER: Begins(g, demand, p, unit, b, room)) && IsVertex(g, v) &&
        Recorded(g, p, unit, 0, room, v) && Recorded(g, p, unit, 0, room, g->n + v) &&
        FirstKept(g, p, unit, v) && IsFirst(g, demand, p, unit, b, v) ==>
          (TRIGGER: OpensVertex(g, demand, b, room, v));

      lemma opens_arc: \forall graph *g, int64_t *demand, residue_plan *p, real unit,
                               vector b, room, integer e;
        (TRIGGER: Begins(g, demand, p, unit, b, room)) && 0 <= e &&
        (Directed(g) ==> Recorded(g, p, unit, 0, room, 2 * g->n + e)) ==>
          (TRIGGER: OpensArc(g, room, e));

      lemma opens: \forall graph *g, int64_t *demand, residue_plan *p, real unit, vector b, room;
        (TRIGGER: Begins(g, demand, p, unit, b, room)) ==> Opens(g, demand, b, room);
    } */

/*@ axiomatic NextRoom {
      predicate Carries(real unit, integer tally, integer effect, integer amount) =
        Times(unit, Changed(tally, effect, amount)) ==
          Times(unit, tally) + Signed(effect, Times(unit, amount));

      lemma carries: \forall real unit, integer tally, effect, amount;
        Carries(unit, tally, effect, amount);

      predicate Moved(graph *g, residue_plan *p, real unit, integer s, integer k) =
        Kept(g, p, unit, s, k + 1) == Kept(g, p, unit, s, k) +
          Signed(Effect(g, p->moves[k], s), Kept(g, p, unit, Giver(g, p->moves[k]), k));

      lemma moved: \forall graph *g, residue_plan *p, real unit, integer s, k;
        0 <= k && Carries(unit, Tally(g, p, s, k), Effect(g, p->moves[k], s),
                          Tally(g, p, Giver(g, p->moves[k]), k)) ==>
          (TRIGGER: Moved(g, p, unit, s, k));

      logic real Owed(graph *g, int64_t *phi, residue_plan *p, real unit, integer k) =
        Times(unit, Bill(g, phi, p, k));

      predicate Bills(real unit, integer bill, integer amount, integer price) =
        Times(unit, Charged(bill, amount, price)) ==
          Times(unit, bill) + Times(Times(unit, amount), price);

      lemma bills: \forall real unit, integer bill, amount, price; Bills(unit, bill, amount, price);

      predicate Billed(graph *g, int64_t *phi, residue_plan *p, real unit, integer k) =
        Owed(g, phi, p, unit, k + 1) == Owed(g, phi, p, unit, k) +
          Times(Kept(g, p, unit, Giver(g, p->moves[k]), k), Price(g, phi, p->moves[k].edge));

      lemma billed: \forall graph *g, int64_t *phi, residue_plan *p, real unit, integer k;
        0 <= k && Bills(unit, Bill(g, phi, p, k), Tally(g, p, Giver(g, p->moves[k]), k),
                        Price(g, phi, p->moves[k].edge)) ==>
          (TRIGGER: Billed(g, phi, p, unit, k));

      predicate Continues(graph *g, residue_plan *p, real unit, integer k, vector room,
                          vector next) =
        0 <= k && 0 <= Giver(g, p->moves[k]) < Slots(g) &&
        room == Room(g, p, unit, k) && next == Room(g, p, unit, k + 1);

      lemma hands: \forall graph *g, residue_plan *p, real unit, integer k, s, vector room, next;
        (TRIGGER: Continues(g, p, unit, k, room, next)) && Moved(g, p, unit, s, k) &&
        Recorded(g, p, unit, k, room, s) && Recorded(g, p, unit, k + 1, next, s) &&
        Recorded(g, p, unit, k, room, Giver(g, p->moves[k])) ==>
          (TRIGGER: Hands(g, p->moves[k], room, next, s));

      lemma hands_all: \forall graph *g, residue_plan *p, real unit, integer k, vector room, next;
        (TRIGGER: Continues(g, p, unit, k, room, next)) ==> HandsAll(g, p->moves[k], room, next);

      lemma advances: \forall graph *g, int64_t *phi, residue_plan *p, real unit, integer k,
                              vector room, next;
        (TRIGGER: Continues(g, p, unit, k, room, next)) && (TRIGGER: Billed(g, phi, p, unit, k)) &&
        Recorded(g, p, unit, k, room, Giver(g, p->moves[k])) ==>
          Advances(g, p->moves[k], Price(g, phi, p->moves[k].edge), room, Owed(g, phi, p, unit, k),
                   next, Owed(g, phi, p, unit, k + 1));
    } */

/*@ axiomatic LastRoom {
      predicate Finishes(graph *g, int64_t *flow, residue_plan *p, real unit, vector room) =
        WellFormed(g) && RunsForward(g, flow, g->m) && EndsWell(g, flow, p) &&
        IsUnit(unit, p->bounds.scale) && room == Room(g, p, unit, p->count);

      predicate Spares(real unit, integer scale, integer tally, integer flow) =
        IsUnit(unit, scale) && 0 <= flow && (tally == 0 || tally <= flow * scale) ==>
          Times(unit, tally) <= flow;

      lemma spares: \forall real unit, integer scale, tally, flow; Spares(unit, scale, tally, flow);

      lemma closes_vertex: \forall graph *g, int64_t *flow, residue_plan *p, real unit,
                                   vector room, integer v;
        (TRIGGER: Finishes(g, flow, p, unit, room)) && IsVertex(g, v) && Cleared(g, p, v) &&
        Recorded(g, p, unit, p->count, room, v) && Recorded(g, p, unit, p->count, room, g->n + v) &&
        Spares(unit, p->bounds.scale, Tally(g, p, v, p->count), 0) &&
        Spares(unit, p->bounds.scale, Tally(g, p, g->n + v, p->count), 0) ==>
          (TRIGGER: ClosesVertex(g, p->root, room, v));

      lemma closes_arc: \forall graph *g, int64_t *flow, residue_plan *p, real unit,
                                vector room, integer e;
        (TRIGGER: Finishes(g, flow, p, unit, room)) && 0 <= e < g->m && Spared(g, flow, p, e) &&
        (Directed(g) ==> Recorded(g, p, unit, p->count, room, 2 * g->n + e)) &&
        Spares(unit, p->bounds.scale, Tally(g, p, 2 * g->n + e, p->count), flow[e]) ==>
          (TRIGGER: ClosesArc(g, flow, room, e));

      lemma closes: \forall graph *g, int64_t *flow, residue_plan *p, real unit, vector room;
        (TRIGGER: Finishes(g, flow, p, unit, room)) ==> Closes(g, flow, p->root, room);
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \forall real unit, integer a; Times(unit, a) == unit * a;
             ensures \forall real unit; Times(unit, 0) == 0; @/
    void multiplies(void) {} */

/*@ predicate MendsAfter(graph *g, int64_t *demand, int64_t *flow, int64_t *phi, flow_claim claim,
                         residue_plan *p, integer k) =
      \forall real unit, vector b; MayBeTrue(g, demand, p->bounds, unit, b) ==>
        Mendable(g, flow, Vector(phi, g->n), claim, b, Room(g, p, unit, k),
                 Owed(g, phi, p, unit, k)); */

/*@ ghost /@ requires \valid_read(g) && FlowChecked(g, demand, flow, phi, claim);
             requires StartsWell(g, p);
             terminates \true;
             assigns \nothing;
             ensures MendsAfter(g, demand, flow, phi, claim, p, 0); @/
    void before_moves(const graph *g, const int64_t *demand, const int64_t *flow,
                      const int64_t *phi, flow_claim claim, const residue_plan *p) {
      /@ assert Bill(g, phi, p, 0) == 0; @/
      multiplies();
      /@ assert \forall real unit; Owed(g, phi, p, unit, 0) == 0; @/
      /@ assert \forall real unit, vector b; MayBeTrue(g, demand, p->bounds, unit, b) ==>
           Begins(g, demand, p, unit, b, Room(g, p, unit, 0)); @/
      mending_opens(g, demand, flow, phi, claim);
    } */

/*@ ghost /@ requires \valid_read(g) && \valid_read(p) && \valid_read(p->moves + k) && 0 <= k;
             requires FeasibleChecked(g, phi) && IsMove(g, p->moves[k]);
             requires MendsAfter(g, demand, flow, phi, claim, p, k);
             terminates \true;
             assigns \nothing;
             ensures MendsAfter(g, demand, flow, phi, claim, p, k + 1); @/
    void after_move(const graph *g, const int64_t *demand, const int64_t *flow, const int64_t *phi,
                    flow_claim claim, const residue_plan *p, int64_t k) {
      /@ assert 0 <= Giver(g, p->moves[k]) < Slots(g); @/
      /@ assert \forall real unit, vector b; MayBeTrue(g, demand, p->bounds, unit, b) ==>
           Continues(g, p, unit, k, Room(g, p, unit, k), Room(g, p, unit, k + 1)) &&
           Billed(g, phi, p, unit, k); @/
      /@ assert \forall real unit, vector b; MayBeTrue(g, demand, p->bounds, unit, b) ==>
           Advances(g, p->moves[k], Price(g, phi, p->moves[k].edge), Room(g, p, unit, k),
                    Owed(g, phi, p, unit, k), Room(g, p, unit, k + 1),
                    Owed(g, phi, p, unit, k + 1)); @/
      mending_advances(g, flow, phi, claim, p->moves[k]);
    } */

/*@ ghost /@ requires \valid_read(g) && \valid_read(p) && EndsWell(g, flow, p);
             requires FeasibleChecked(g, phi) && RunsForward(g, flow, g->m);
             requires MendsAfter(g, demand, flow, phi, claim, p, p->count);
             terminates \true;
             assigns \nothing;
             ensures ErrorPromise(g, demand, p->bounds, claim, Bill(g, phi, p, p->count)); @/
    void after_moves(const graph *g, const int64_t *demand, const int64_t *flow,
                     const int64_t *phi, flow_claim claim, const residue_plan *p) {
      /@ assert \forall real unit, vector b; MayBeTrue(g, demand, p->bounds, unit, b) ==>
           Finishes(g, flow, p, unit, Room(g, p, unit, p->count)); @/
      mending_closes(g, flow, phi, claim, p->root);
      /@ assert \forall real unit, vector b; MayBeTrue(g, demand, p->bounds, unit, b) ==>
           Encloses(g, claim, b, Owed(g, phi, p, unit, p->count)); @/
      multiplies();
    } */

/*@ ghost void residue_theorem(const graph *g, const int64_t *demand, const int64_t *flow,
                               const int64_t *phi, flow_claim claim, const residue_plan *p) {
      before_moves(g, demand, flow, phi, claim, p);
      /@ loop invariant 0 <= k <= p->count && MendsAfter(g, demand, flow, phi, claim, p, k);
         loop assigns k;
         loop variant p->count - k; @/
      for (int64_t k = 0; k < p->count; k++) {
        after_move(g, demand, flow, phi, claim, p, k);
      }
      after_moves(g, demand, flow, phi, claim, p);
    } */
