/* The quanta in a sink are the same all over a component, where the demands sum to 0. So the
 * vertices with any one number of quanta put nothing through the sink, and nor do they all. */
#include "proofs/lower_bound/steps.acsl"
#include "proofs/theorems/rows.acsl"

/*@ predicate Bounded(columns *c, integer x, integer v) = 0 <= Quanta(c, v, x) <= MASS_LIMIT;

    predicate AllBounded(columns *c, integer n) =
      \forall integer x, v; 0 <= v < n ==> Bounded(c, x, v);

    axiomatic Levels {
      // What those of the first k vertices with fewer than q quanta put through row x.
      logic real Under(columns *c, vector b, integer x, integer q, integer k) =
        k <= 0 ? 0 : Under(c, b, x, q, k - 1) +
                     (Quanta(c, k - 1, x) < q ? Times(Quanta(c, k - 1, x), \nth(b, k - 1)) : 0);

      predicate Spans(columns *c, vector b, integer x, integer k) =
        Under(c, b, x, 0, k) == 0 && Under(c, b, x, MASS_LIMIT + 1, k) == Through(c, b, x, k);

      lemma spans_step: \forall columns *c, vector b, integer x, k;
        k <= 0 || Spans(c, b, x, k - 1) && Bounded(c, x, k - 1) ==> (TRIGGER: Spans(c, b, x, k));

      lemma induct_spans: \forall columns *c, vector b, integer x, n, k;
        AllBounded(c, n) && k <= n ==> Spans(c, b, x, k);

      predicate Climbs(columns *c, vector b, vector p, integer x, integer q, integer k) =
        Under(c, b, x, q + 1, k) == Under(c, b, x, q, k) + Times(q, Share(b, p, q, k));

      lemma climbs_step: \forall columns *c, vector b, p, integer x, q, k;
        k <= 0 ||
        Climbs(c, b, p, x, q, k - 1) && \nth(p, k - 1) == Quanta(c, k - 1, x) &&
        Distributes(Share(b, p, q, k), Share(b, p, q, k - 1), \nth(b, k - 1), q) ==>
          (TRIGGER: Climbs(c, b, p, x, q, k));

      lemma induct_climbs: \forall columns *c, vector b, p, integer x, q, n, k;
        IsRow(p, c, x, n) && k <= n ==> Climbs(c, b, p, x, q, k);

      predicate Level(graph *g, columns *c, vector b, integer x, integer k) =
        k <= 0 || Under(c, b, x, k, g->n) == Under(c, b, x, 0, g->n);

      lemma level_step: \forall graph *g, columns *c, vector b, p, integer x, k;
        (TRIGGER: LabelsComponents(g, p)) &&
        (k <= 0 || Level(g, c, b, x, k - 1) && Climbs(c, b, p, x, k - 1, g->n) &&
                   Share(b, p, k - 1, g->n) == 0) ==> (TRIGGER: Level(g, c, b, x, k));

      lemma induct_level: \forall graph *g, columns *c, vector b, p, integer x, k;
        Balanced(g, b) && LabelsComponents(g, p) && IsRow(p, c, x, g->n) ==>
          Level(g, c, b, x, k);

      lemma drained: \forall graph *g, columns *c, vector b, p, integer x;
        (TRIGGER: IsRow(p, c, x, g->n)) && (TRIGGER: Balanced(g, b)) && LabelsComponents(g, p) &&
        Spans(c, b, x, g->n) && Level(g, c, b, x, MASS_LIMIT + 1) ==> Through(c, b, x, g->n) == 0;
    } */

/*@ ghost /@ requires \valid_read(g) && RoutingChecked(g, r, c, kappa);
             requires \forall integer v; IsVertex(g, v) ==> ReadableColumn(c, v);
             terminates \true;
             assigns \nothing;
             ensures AllBounded(c, g->n); @/
    void quanta_bounded(const graph *g, const routing_answer *r, const columns *c, ratio kappa) {
      /@ loop invariant 0 <= v <= g->n && AllBounded(c, v);
         loop assigns v;
         loop variant g->n - v; @/
      for (int32_t v = 0; v < g->n; v++) {
        /@ assert IsVertex(g, v) && ColumnChecked(r, c, PowerOfTwo(r->mass_bits), v); @/
        column_lemma(r, c, v);
        /@ assert \forall integer x; Bounded(c, x, v); @/
      }
    } */

/*@ ghost /@ requires RoutingChecked(g, r, c, kappa);
             terminates \true;
             assigns \nothing;
             ensures \forall vector p, integer x;
               IsRow(p, c, x, g->n) && 0 <= x < r->rows && Degree(r, x) == 0 ==>
                 LabelsComponents(g, p); @/
    void sinks_label(const graph *g, const routing_answer *r, const columns *c, ratio kappa) {
      /@ assert \forall integer e; 0 <= e < g->m ==> WellFormedEdge(g, e) &&
           EdgeChecked(g, r, c, kappa, PowerOfTwo(r->mass_bits), e); @/
      /@ assert \forall integer e, x; 0 <= e < g->m && 0 <= x < r->rows && Degree(r, x) == 0 ==>
           EdgeChecked(g, r, c, kappa, PowerOfTwo(r->mass_bits), e) &&
           Quanta(c, g->head[e], x) == Quanta(c, g->tail[e], x); @/
    } */

/*@ ghost /@ requires AllBounded(c, g->n);
             terminates \true;
             assigns \nothing;
             ensures \forall vector b, p, integer x;
               IsRow(p, c, x, g->n) && Balanced(g, b) && LabelsComponents(g, p) ==>
                 Through(c, b, x, g->n) == 0; @/
    void labels_drain(const graph *g, const columns *c) {
      /@ assert Spans(c, \Nil, 0, 0); @/
    } */

/*@ ghost void sinks_are_empty(const graph *g, const routing_answer *r, const columns *c,
                               ratio kappa) {
      quanta_bounded(g, r, c, kappa);
      labels_drain(g, c);
      rows_listed(g, c);
      sinks_label(g, r, c, kappa);
      /@ assert \forall vector b, integer x; Balanced(g, b) && 0 <= x < r->rows ==>
           IsRow(Row(c, x, g->n), c, x, g->n) && Drained(g, r, c, b, x); @/
    } */
