/* The rows together bring each vertex its demand. In the column of v, what the rows take from u is
 * what arrives in the rows that u represents, so only the quanta that v started with are left. */
#include "proofs/lower_bound/steps.acsl"

/*@ axiomatic Landing {
      // The shares of row x before position k that land in the first j rows, represented by u.
      logic integer Landed(routing_answer *r, integer x, integer share, integer u, integer j,
                           integer k) =
        k <= First(r, x) ? 0 : Landed(r, x, share, u, j, k - 1) +
          (0 <= r->successor[k - 1] < j && r->representative[r->successor[k - 1]] == u ? share : 0);

      lemma induct_none_landed: \forall routing_answer *r, integer x, share, u, j, k;
        0 <= First(r, x) && j <= 0 ==> Landed(r, x, share, u, j, k) == 0;

      lemma induct_one_more_row: \forall routing_answer *r, integer x, share, u, i, j, k;
        0 <= First(r, x) && 0 <= i && j == i + 1 ==>
          (TRIGGER: Landed(r, x, share, u, j, k)) == (TRIGGER: Landed(r, x, share, u, i, k)) +
            (r->representative[i] == u ? Sent(r, x, share, i, k) : 0);

      predicate AllLand(routing_answer *r, integer x, integer share, integer u, integer k) =
        Landed(r, x, share, u, r->rows, k) == Times(share, Hits(r, x, u, k));

      lemma all_land_step: \forall routing_answer *r, integer x, share, u, k;
        k <= First(r, x) ||
        0 <= x && LeadsOn(r, x, k - 1) && AllLand(r, x, share, u, k - 1) &&
        Distributes(Hits(r, x, u, k), Hits(r, x, u, k - 1), 1, share) ==>
          (TRIGGER: AllLand(r, x, share, u, k));

      lemma induct_all_land: \forall routing_answer *r, integer x, share, u, k;
        0 <= x && 0 <= First(r, x) && AllLeadOn(r, x, First(r, x + 1)) && k <= First(r, x + 1) ==>
          AllLand(r, x, share, u, k);

      predicate Averages(integer quanta, integer share, integer hits, integer degree) =
        (degree == 0 ? share == 0 : quanta == share * degree) ==>
          Times(share, hits) == Times(quanta, Mean(hits, degree));

      lemma averages: \forall integer quanta, share, hits, degree;
        Averages(quanta, share, hits, degree);

      predicate Lands(routing_answer *r, integer x, integer quanta, integer u) =
        Landed(r, x, Share(r, x, quanta), u, r->rows, First(r, x + 1)) ==
          Times(quanta, Taken(r, x, u));

      lemma lands: \forall routing_answer *r, integer x, quanta, u;
        SplitsEvenly(r, x, quanta) && AllLand(r, x, Share(r, x, quanta), u, First(r, x + 1)) &&
        Averages(quanta, Share(r, x, quanta), Hits(r, x, u, First(r, x + 1)), Degree(r, x)) ==>
          (TRIGGER: Lands(r, x, quanta, u));
    }

    axiomatic OneColumn {
      // Over the first k rows, and the entries of column v before position e.
      logic integer Arrived(routing_answer *r, columns *c, integer v, integer u, integer e,
                            integer k) =
        k <= 0 ? 0 : Arrived(r, c, v, u, e, k - 1) +
                     (r->representative[k - 1] == u ? Received(r, c, v, k - 1, e) : 0);

      logic real Left(routing_answer *r, columns *c, integer v, integer u, integer e, integer k) =
        k <= 0 ? 0 : Left(r, c, v, u, e, k - 1) + Times(Held(c, v, k - 1, e), Taken(r, k - 1, u));

      lemma induct_none_arrived: \forall routing_answer *r, columns *c, integer v, u, e, k;
        e <= c->offset[v] ==> Arrived(r, c, v, u, e, k) == 0;

      lemma induct_none_left: \forall routing_answer *r, columns *c, integer v, u, e, k;
        e <= c->offset[v] ==> Left(r, c, v, u, e, k) == 0;

      predicate Enters(routing_answer *r, columns *c, integer v, integer u, integer e, integer k) =
        \let x = c->row[e];
        Arrived(r, c, v, u, e + 1, k) == Arrived(r, c, v, u, e, k) +
          Landed(r, x, Share(r, x, c->quanta[e]), u, k, First(r, x + 1)) &&
        Left(r, c, v, u, e + 1, k) == Left(r, c, v, u, e, k) +
          (0 <= x < k ? Times(c->quanta[e], Taken(r, x, u)) : 0);

      lemma enters_step: \forall routing_answer *r, columns *c, integer v, u, e, k;
        c->offset[v] <= e && 0 <= First(r, c->row[e]) &&
        (k <= 0 || Enters(r, c, v, u, e, k - 1) &&
                   Distributes(Held(c, v, k - 1, e + 1), Held(c, v, k - 1, e), c->quanta[e],
                               Taken(r, k - 1, u))) ==> (TRIGGER: Enters(r, c, v, u, e, k));

      lemma induct_enters: \forall routing_answer *r, columns *c, integer v, u, e, k;
        c->offset[v] <= e && 0 <= First(r, c->row[e]) ==> Enters(r, c, v, u, e, k);

      predicate EntryPasses(routing_answer *r, columns *c, integer v, integer u, integer e) =
        0 <= c->row[e] < r->rows && Enters(r, c, v, u, e, r->rows) &&
        Lands(r, c->row[e], c->quanta[e], u);

      lemma entry_passes: \forall graph *g, routing_answer *r, columns *c, integer v, u, e;
        (TRIGGER: Routed(g, r, c)) && ColumnChecked(r, c, PowerOfTwo(r->mass_bits), v) &&
        InColumn(c, v, e) && (EntryInRange(r, c, e) ==> RowChecked(g, r, c->row[e])) ==>
          (TRIGGER: EntryPasses(r, c, v, u, e));

      predicate Passes(routing_answer *r, columns *c, integer v, integer u, integer k) =
        Arrived(r, c, v, u, k, r->rows) == Left(r, c, v, u, k, r->rows);

      lemma passes_step: \forall routing_answer *r, columns *c, integer v, u, k;
        k <= c->offset[v] || Passes(r, c, v, u, k - 1) && EntryPasses(r, c, v, u, k - 1) ==>
          (TRIGGER: Passes(r, c, v, u, k));

      lemma induct_passes: \forall graph *g, routing_answer *r, columns *c, integer v, u, k;
        Routed(g, r, c) && ColumnChecked(r, c, PowerOfTwo(r->mass_bits), v) &&
        k <= c->offset[v + 1] ==> Passes(r, c, v, u, k);
    } */

/*@ // What the quanta of v in the first k rows bring to u.
    logic real Netted(routing_answer *r, columns *c, integer v, integer u, integer k) =
      k <= 0 ? 0 : Netted(r, c, v, u, k - 1) + Times(Quanta(c, v, k - 1), Yield(r, k - 1, u));

    predicate Returns(routing_answer *r, columns *c, integer v, integer u) =
      Netted(r, c, v, u, r->rows) == (v == u ? PowerOfTwo(r->mass_bits) : 0);

    axiomatic Netting {
      predicate Nets(routing_answer *r, columns *c, integer v, integer u, integer k) =
        Netted(r, c, v, u, k) ==
          (0 <= v < k && r->representative[v] == u ? PowerOfTwo(r->mass_bits) : 0) +
          Arrived(r, c, v, u, c->offset[v + 1], k) - Left(r, c, v, u, c->offset[v + 1], k);

      lemma nets_step: \forall routing_answer *r, columns *c, integer v, u, k;
        k <= 0 ||
        k <= r->rows && Conserved(r, c, PowerOfTwo(r->mass_bits), v) && Nets(r, c, v, u, k - 1) &&
        Distributes(r->representative[k - 1] == u ? 1.0 : 0.0, Yield(r, k - 1, u),
                    Taken(r, k - 1, u), Quanta(c, v, k - 1)) ==> (TRIGGER: Nets(r, c, v, u, k));

      lemma induct_nets: \forall routing_answer *r, columns *c, integer v, u, k;
        Conserved(r, c, PowerOfTwo(r->mass_bits), v) && k <= r->rows ==> Nets(r, c, v, u, k);

      lemma column_returns: \forall graph *g, routing_answer *r, columns *c, integer v, u;
        (TRIGGER: Routed(g, r, c)) && IsVertex(g, v) && RowChecked(g, r, v) &&
        Nets(r, c, v, u, r->rows) && Passes(r, c, v, u, c->offset[v + 1]) ==>
          (TRIGGER: Returns(r, c, v, u));
    } */

/*@ ghost /@ requires Routed(g, r, c);
             terminates \true;
             assigns \nothing;
             ensures \forall integer v, u; IsVertex(g, v) ==> Returns(r, c, v, u); @/
    void columns_return(const graph *g, const routing_answer *r, const columns *c) {
      /@ assert Nets(r, c, 0, 0, 0); @/
    } */

/*@ axiomatic AllColumns {
      predicate Weighs(real t, real b, real q, real before, real after) =
        after == before + q * b ==> Times(t, after) == Times(t, before) + Times(Times(t, b), q);

      lemma weighs: \forall real t, b, q, before, after; Weighs(t, b, q, before, after);

      predicate Gathers(routing_answer *r, columns *c, vector b, integer x, integer v) =
        Mass(r, c, b, x, v + 1) ==
          Mass(r, c, b, x, v) + Times(Times(Quantum(r), \nth(b, v)), Quanta(c, v, x));

      lemma gathers: \forall routing_answer *r, columns *c, vector b, integer x, v;
        0 <= v && Weighs(Quantum(r), \nth(b, v), Quanta(c, v, x), Through(c, b, x, v),
                         Through(c, b, x, v + 1)) ==> (TRIGGER: Gathers(r, c, b, x, v));

      predicate Exchanges(real s, real q, real y, real before, real after, real sum, real more) =
        after == before + Times(s, q) && more == sum + Times(q, y) ==>
          Times(after, y) + Times(s, sum) == Times(before, y) + Times(s, more);

      lemma exchanges: \forall real s, q, y, before, after, sum, more;
        Exchanges(s, q, y, before, after, sum, more);

      predicate Adds(routing_answer *r, columns *c, vector b, integer u, integer v, integer k) =
        Brought(r, c, b, u, v + 1, k) ==
          Brought(r, c, b, u, v, k) + Times(Times(Quantum(r), \nth(b, v)), Netted(r, c, v, u, k));

      lemma adds_step: \forall routing_answer *r, columns *c, vector b, integer u, v, k;
        0 <= v && (k <= 0 || Adds(r, c, b, u, v, k - 1) && Gathers(r, c, b, k - 1, v) &&
          Exchanges(Times(Quantum(r), \nth(b, v)), Quanta(c, v, k - 1), Yield(r, k - 1, u),
                    Mass(r, c, b, k - 1, v), Mass(r, c, b, k - 1, v + 1),
                    Netted(r, c, v, u, k - 1), Netted(r, c, v, u, k))) ==>
          (TRIGGER: Adds(r, c, b, u, v, k));

      lemma induct_adds: \forall routing_answer *r, columns *c, vector b, integer u, v, k;
        0 <= v ==> Adds(r, c, b, u, v, k);

      lemma induct_none_brought: \forall routing_answer *r, columns *c, vector b, integer u, v, k;
        v <= 0 ==> Brought(r, c, b, u, v, k) == 0;

      predicate Restores(real unit, real b) =
        0 < unit ==> Times(Times(Mean(1, unit), b), unit) == b;

      lemma restores: \forall real unit, b; Restores(unit, b);

      predicate Brings(routing_answer *r, columns *c, vector b, integer u, integer k) =
        Brought(r, c, b, u, k, r->rows) == (0 <= u < k ? \nth(b, u) : 0);

      lemma brings_step: \forall routing_answer *r, columns *c, vector b, integer u, k;
        k <= 0 ||
        Brings(r, c, b, u, k - 1) && Adds(r, c, b, u, k - 1, r->rows) && Returns(r, c, k - 1, u) &&
        0 < PowerOfTwo(r->mass_bits) && Restores(PowerOfTwo(r->mass_bits), \nth(b, k - 1)) ==>
          (TRIGGER: Brings(r, c, b, u, k));

      predicate AllReturn(routing_answer *r, columns *c, integer n) =
        0 < PowerOfTwo(r->mass_bits) && \forall integer v, u; 0 <= v < n ==> Returns(r, c, v, u);

      lemma induct_brings: \forall routing_answer *r, columns *c, vector b, integer u, n, k;
        AllReturn(r, c, n) && k <= n ==> Brings(r, c, b, u, k);

      lemma brings_demand: \forall routing_answer *r, columns *c, vector b, integer u, n;
        AllReturn(r, c, n) && Brings(r, c, b, u, n) && 0 <= u < n ==>
          (TRIGGER: Brought(r, c, b, u, n, r->rows)) == \nth(b, u);
    } */

/*@ ghost void rows_bring_demands(const graph *g, const routing_answer *r, const columns *c) {
      columns_return(g, r, c);
      /@ assert \forall integer v, u; 0 <= v < g->n ==> IsVertex(g, v) && Returns(r, c, v, u); @/
      /@ assert AllReturn(r, c, g->n); @/
    } */
