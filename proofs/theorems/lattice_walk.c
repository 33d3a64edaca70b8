/* Within a leaf, the way between two cells is walked step by step. No step has a negative part, so
 * the walk stays in the box between its ends, and so in the lattice. */
#include "proofs/theorems/lattice.acsl"

/*@ axiomatic Peeling {
      predicate Peels(integer times, integer cells) =
        0 <= times && 0 <= cells ==> 0 <= Repeated(times, cells) &&
          (0 < times ==> 0 <= Repeated(times - 1, cells) == Repeated(times, cells) - cells);

      lemma peels: \forall integer times, cells; Peels(times, cells);

      predicate PeelsAxis(fan *f, integer c, integer a, integer b, integer d, integer at,
                          integer axis) =
        0 <= Span(f, c, a - (at == 0 ? 1 : 0), b - (at == 1 ? 1 : 0), d - (at == 2 ? 1 : 0),
                  axis) ==
          Span(f, c, a, b, d, axis) - Goes(f, f->cones[c].step[at], axis);

      lemma peels_axis: \forall fan *f, integer c, a, b, d, at, axis;
        IsCone(f, c) && 0 <= axis < AXES && 0 <= a && 0 <= b && 0 <= d &&
        (at == 0 && 0 < a || at == 1 && 0 < b || at == 2 && 0 < d) &&
        Peels(a, Goes(f, f->cones[c].step[0], axis)) &&
        Peels(b, Goes(f, f->cones[c].step[1], axis)) &&
        Peels(d, Goes(f, f->cones[c].step[2], axis)) ==>
          (TRIGGER: PeelsAxis(f, c, a, b, d, at, axis));
    } */

/*@ ghost /@ requires IsCone(f, c) && Spans(f, c, a, b, d, x, y, z);
             requires at == 0 && 0 < a || at == 1 && 0 < b || at == 2 && 0 < d;
             requires t == f->cones[c].step[at];
             terminates \true;
             assigns \nothing;
             ensures Goes(f, t, 0) <= x && Goes(f, t, 1) <= y && Goes(f, t, 2) <= z;
             ensures Spans(f, c, a - (at == 0 ? 1 : 0), b - (at == 1 ? 1 : 0),
                           d - (at == 2 ? 1 : 0), x - Goes(f, t, 0), y - Goes(f, t, 1),
                           z - Goes(f, t, 2)); @/
    void peel(const fan *f, int32_t c, int32_t a, int32_t b, int32_t d, int32_t at, int32_t t,
              int32_t x, int32_t y, int32_t z) {
      /@ assert PeelsAxis(f, c, a, b, d, at, 0) && PeelsAxis(f, c, a, b, d, at, 1) &&
                PeelsAxis(f, c, a, b, d, at, 2); @/
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures Lean(s, leaf, x, y, z) ==
               Lean(s, leaf, u, v, w) + Lean(s, leaf, x - u, y - v, z - w); @/
    void lean_adds(const space *s, const fan_cone *leaf, int32_t x, int32_t y, int32_t z, int32_t u,
                   int32_t v, int32_t w) {} */

/*@ ghost /@ requires IsStep(f, t) && IsUnderSlope(s, f, leaf, t);
             requires IsCell(s, i, j, k) && IsCell(s, p, q, l);
             requires \abs(i - p) == Goes(f, t, 0) && \abs(j - q) == Goes(f, t, 1) &&
                      \abs(k - l) == Goes(f, t, 2);
             terminates \true;
             assigns \nothing;
             ensures StepsHold(s, phi, f, 0, f->step_count) ==>
               FAN_UNIT * (Height(s, phi, p, q, l) - Height(s, phi, i, j, k)) <=
                 Lean(s, leaf, Goes(f, t, 0), Goes(f, t, 1), Goes(f, t, 2)); @/
    void step_rises(const space *s, const int64_t *phi, const fan *f, const fan_cone *leaf,
                    int32_t t, int32_t i, int32_t j, int32_t k, int32_t p, int32_t q, int32_t l) {
      /@ assert StepsHold(s, phi, f, 0, f->step_count) ==> StepHolds(s, phi, f->steps + t) &&
           RowPairGentle(s, phi, i, j, p, q, Goes(f, t, 2), f->steps[t].weight); @/
      /@ assert StepsHold(s, phi, f, 0, f->step_count) ==>
           Climbs(phi, RowStart(s, i, j), RowStart(s, p, q), k, l, f->steps[t].weight); @/
    } */

/*@ ghost /@ requires 0 <= from && 0 <= to && 0 <= cells <= \abs(from - to);
             terminates \true;
             assigns \nothing;
             ensures \min(from, to) <= \result <= \max(from, to);
             ensures \abs(from - \result) == cells && \abs(\result - to) == \abs(from - to) - cells;
           @/
    int32_t toward(int32_t from, int32_t to, int32_t cells) {
      return from <= to ? from + cells : from - cells;
    } */

/*@ ghost void walk_leaf(const space *s, const int64_t *phi, const fan *f, int32_t c, int32_t a,
                         int32_t b, int32_t d, int32_t i, int32_t j, int32_t k, int32_t p,
                         int32_t q, int32_t l) {
      const fan_cone *leaf = f->cones + c;
      int32_t x = i < p ? p - i : i - p;
      int32_t y = j < q ? q - j : j - q;
      int32_t z = k < l ? l - k : k - l;
      /@ loop invariant cell: IsCell(s, i, j, k);
         loop invariant left: x == \abs(i - p) && y == \abs(j - q) && z == \abs(k - l);
         loop invariant spans: Spans(f, c, a, b, d, x, y, z);
         loop invariant rises: StepsHold(s, phi, f, 0, f->step_count) ==>
           FAN_UNIT * (Height(s, phi, i, j, k) - \at(Height(s, phi, i, j, k), LoopEntry)) +
             Lean(s, leaf, x, y, z) <= \at(Lean(s, leaf, x, y, z), LoopEntry);
         loop assigns a, b, d, i, j, k, x, y, z;
         loop variant a + b + d; @/
      while (a > 0 || b > 0 || d > 0) {
        int32_t at = a > 0 ? 0 : b > 0 ? 1 : 2;
        int32_t t = leaf->step[at];
        /@ assert IsStep(f, t) && IsUnderSlope(s, f, leaf, t); @/
        int32_t u = f->steps[t].cells[0];
        int32_t v = f->steps[t].cells[1];
        int32_t w = f->steps[t].cells[2];
        peel(f, c, a, b, d, at, t, x, y, z);
        int32_t next_i = toward(i, p, u);
        int32_t next_j = toward(j, q, v);
        int32_t next_k = toward(k, l, w);
        step_rises(s, phi, f, leaf, t, i, j, k, next_i, next_j, next_k);
        lean_adds(s, leaf, x, y, z, u, v, w);
        a -= at == 0 ? 1 : 0;
        b -= at == 1 ? 1 : 0;
        d -= at == 2 ? 1 : 0;
        i = next_i, j = next_j, k = next_k;
        x -= u, y -= v, z -= w;
      }
      /@ assert x == 0 && y == 0 && z == 0 && Lean(s, leaf, 0, 0, 0) == 0; @/
    } */
