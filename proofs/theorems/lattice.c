/* The way between two cells lies in the first cone, and so in one half of each cone that it lies
 * in, down to a leaf. By Cauchy and Schwarz, the leaf's slope allows no more than its length. */
#include "proofs/theorems/lattice.acsl"

/*@ axiomatic Halving {
      predicate Regroups(integer few, integer many, integer p, integer q, integer sum) =
        sum == p + q ==>
          Repeated(few, sum) + Repeated(many - few, q) == Repeated(few, p) + Repeated(many, q);

      lemma regroups: \forall integer few, many, p, q, sum; Regroups(few, many, p, q, sum);

      logic integer Pick(integer at, integer a, integer b, integer d) =
        at == 0 ? a : at == 1 ? b : d;

      predicate Halves(fan *f, integer c, integer h, integer a, integer b, integer d, integer j,
                       integer few, integer axis) =
        Span(f, c, a, b, d, axis) ==
          Span(f, h, a - (j == 0 ? few : 0), b - (j == 1 ? few : 0), d - (j == 2 ? few : 0), axis);

      predicate Reorders(fan *f, integer c, integer a, integer b, integer d, integer i, integer j,
                         integer first, integer second, integer third, integer axis) =
        0 <= i < AXES && 0 <= j < AXES && i != j && first == Pick(i, a, b, d) &&
        second == Pick(j, a, b, d) && third == Pick(3 - i - j, a, b, d) ==>
          Span(f, c, a, b, d, axis) == Repeated(first, Goes(f, f->cones[c].step[i], axis)) +
            Repeated(second, Goes(f, f->cones[c].step[j], axis)) +
            Repeated(third, Goes(f, f->cones[c].step[3 - i - j], axis));

      lemma reorders: \forall fan *f, integer c, a, b, d, i, j, first, second, third, axis;
        Reorders(f, c, a, b, d, i, j, first, second, third, axis);

      lemma halves: \forall fan *f, integer c, h, a, b, d, i, j, few, axis;
        \let many = Pick(j, a, b, d); \let third = Pick(3 - i - j, a, b, d);
        (TRIGGER: IsHalf(f, c, h, i, j)) && 0 <= i < AXES && 0 <= j < AXES && i != j &&
        0 <= axis < AXES && few == Pick(i, a, b, d) &&
        Reorders(f, c, a, b, d, i, j, few, many, third, axis) &&
        Reorders(f, h, a - (j == 0 ? few : 0), b - (j == 1 ? few : 0), d - (j == 2 ? few : 0), i, j,
                 few, many - few, third, axis) &&
        Regroups(few, many, Goes(f, f->cones[c].step[i], axis),
                 Goes(f, f->cones[c].step[j], axis), Goes(f, f->cones[h].step[i], axis)) ==>
          (TRIGGER: Halves(f, c, h, a, b, d, j, few, axis));
    } */

/*@ ghost /@ requires IsHalf(f, c, h, i, j) && 0 <= i < AXES && 0 <= j < AXES && i != j;
             requires Spans(f, c, a, b, d, x, y, z) && few == Pick(i, a, b, d) <= Pick(j, a, b, d);
             terminates \true;
             assigns \nothing;
             ensures Spans(f, h, a - (j == 0 ? few : 0), b - (j == 1 ? few : 0),
                           d - (j == 2 ? few : 0), x, y, z); @/
    void halve(const fan *f, int32_t c, int32_t h, int32_t i, int32_t j, int32_t few, int32_t a,
               int32_t b, int32_t d, int32_t x, int32_t y, int32_t z) {
      /@ assert Halves(f, c, h, a, b, d, j, few, 0) && Halves(f, c, h, a, b, d, j, few, 1) &&
                Halves(f, c, h, a, b, d, j, few, 2); @/
    } */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures \result == Pick(at, a, b, d); @/
    int32_t pick(int32_t at, int32_t a, int32_t b, int32_t d) {
      return at == 0 ? a : at == 1 ? b : d;
    } */

/*@ ghost /@ requires 0 <= kept < AXES;
             terminates \true;
             assigns \nothing;
             ensures 0 <= \result < AXES && \result != kept;
             ensures Pick(3 - kept - \result, a, b, d) <= Pick(\result, a, b, d); @/
    int32_t most_taken(int32_t kept, int32_t a, int32_t b, int32_t d) {
      return kept == 0 ? (b < d ? 2 : 1) : kept == 1 ? (a < d ? 2 : 0) : (a < b ? 1 : 0);
    } */

/*@ ghost /@ requires ReadableFan(f) && 0 <= c < f->cone_count && IsSplit(f, c);
             requires 0 <= i < AXES && 0 <= j < AXES && i != j && i + j + f->cones[c].kept == 3;
             terminates \true;
             assigns \nothing;
             ensures IsHalf(f, c, \result, i, j); @/
    int32_t half_of(const fan *f, int32_t c, int32_t i, int32_t j) {
      return j == i + 1 || j == i - 2 ? f->cones[c].half[0] : f->cones[c].half[1];
    } */

/*@ axiomatic Cauchy {
      predicate Expands(integer p, integer q, integer r) =
        Square(p + q + r) == Square(p) + Square(q) + Square(r) + 2 * p * q + 2 * p * r + 2 * q * r;

      lemma expands: \forall integer p, q, r; Expands(p, q, r);

      predicate Means(integer p, integer q) = 2 * p * q <= Square(p) + Square(q);

      lemma means: \forall integer p, q; 0 <= Square(p - q) ==> (TRIGGER: Means(p, q));

      predicate Crosses(integer a, integer b, integer x, integer y) =
        2 * (a * x) * (b * y) <= Square(a * y) + Square(b * x);

      lemma crosses: \forall integer a, b, x, y;
        Means(a * y, b * x) ==> (TRIGGER: Crosses(a, b, x, y));

      predicate Spreads(integer a, integer x, integer y, integer z) =
        Square(a * x) + Square(a * y) + Square(a * z) ==
          Repeated(Square(a), Square(x) + Square(y) + Square(z));

      lemma spreads: \forall integer a, x, y, z; Spreads(a, x, y, z);

      lemma square_sign: \forall integer a; 0 <= (TRIGGER: Square(a));

      predicate SquareGrows(integer r, integer lean) =
        0 < r && FAN_UNIT * r <= lean ==> FAN_UNIT * FAN_UNIT * Square(r) <= Square(lean);

      lemma square_grows: \forall integer r, lean; SquareGrows(r, lean);

      predicate ProductGrows(integer a, integer b, integer c, integer way) =
        a + b + c <= FAN_UNIT * FAN_UNIT && 0 <= way ==>
          Repeated(a, way) + Repeated(b, way) + Repeated(c, way) <= FAN_UNIT * FAN_UNIT * way;

      lemma product_grows: \forall integer a, b, c, way; ProductGrows(a, b, c, way);

      predicate Schwarz(integer r, integer a, integer b, integer c, integer x, integer y,
                        integer z) =
        0 < r && FAN_UNIT * r <= a * x + b * y + c * z &&
        Square(a) + Square(b) + Square(c) <= FAN_UNIT * FAN_UNIT ==>
          Square(r) <= Square(x) + Square(y) + Square(z);

      lemma schwarz: \forall integer r, a, b, c, x, y, z;
        Expands(a * x, b * y, c * z) && Crosses(a, b, x, y) && Crosses(a, c, x, z) &&
        Crosses(b, c, y, z) && Spreads(a, x, y, z) && Spreads(b, x, y, z) && Spreads(c, x, y, z) &&
        SquareGrows(r, a * x + b * y + c * z) &&
        ProductGrows(Square(a), Square(b), Square(c), Square(x) + Square(y) + Square(z)) ==>
          (TRIGGER: Schwarz(r, a, b, c, x, y, z));
    } */

/*@ predicate IsShort(space *s, integer r, integer x, integer y, integer z) =
      r <= 0 || Square(r) <= LowSquare(s, x, y, z); */

/*@ ghost /@ requires IsLeaf(s, f, leaf);
             terminates \true;
             assigns \nothing;
             ensures \forall integer r;
               FAN_UNIT * r <= Lean(s, leaf, x, y, z) ==> IsShort(s, r, x, y, z); @/
    void slope_is_gentle(const space *s, const fan *f, const fan_cone *leaf, int32_t x, int32_t y,
                         int32_t z) {
      /@ assert \forall integer r; IsShort(s, r, x, y, z) ||
           Schwarz(r, leaf->slope[0], leaf->slope[1], leaf->slope[2], x * s->cells.low[0],
                   y * s->cells.low[1], z * s->cells.low[2]) &&
           FAN_UNIT * r > Lean(s, leaf, x, y, z); @/
    } */

/*@ ghost /@ requires HasFan(s, f) && IsCell(s, i, j, k) && IsCell(s, p, q, l);
             terminates \true;
             assigns \nothing;
             ensures StepsHold(s, phi, f, 0, f->step_count) ==>
               IsShort(s, Height(s, phi, p, q, l) - Height(s, phi, i, j, k), \abs(i - p),
                       \abs(j - q), \abs(k - l)); @/
    void descend(const space *s, const int64_t *phi, const fan *f, int32_t i, int32_t j, int32_t k,
                 int32_t p, int32_t q, int32_t l) {
      int32_t x = i < p ? p - i : i - p;
      int32_t y = j < q ? q - j : j - q;
      int32_t z = k < l ? l - k : k - l;
      int32_t a = x, b = y, d = z, c = 0;
      /@ loop invariant IsCone(f, c) && Spans(f, c, a, b, d, x, y, z);
         loop assigns a, b, d, c;
         loop variant f->cone_count - c; @/
      while (f->cones[c].half[0] != NO_CONE) {
        /@ assert ConeChecked(s, f, c) && IsSplit(f, c); @/
        int32_t stays = most_taken(f->cones[c].kept, a, b, d);
        int32_t goes = 3 - f->cones[c].kept - stays;
        int32_t few = pick(goes, a, b, d);
        int32_t h = half_of(f, c, goes, stays);
        halve(f, c, h, goes, stays, few, a, b, d, x, y, z);
        a -= stays == 0 ? few : 0;
        b -= stays == 1 ? few : 0;
        d -= stays == 2 ? few : 0;
        c = h;
      }
      /@ assert ConeChecked(s, f, c); @/
      walk_leaf(s, phi, f, c, a, b, d, i, j, k, p, q, l);
      slope_is_gentle(s, f, f->cones + c, x, y, z);
    } */

/*@ ghost /@ requires \valid_read(s) && LatticeChecked(s) && IsPlace(s, v) && 0 <= a < AXES;
             terminates \true;
             assigns \nothing;
             ensures \result == Index(s, v, a);
             ensures IsCell(s, Index(s, v, 0), Index(s, v, 1), Index(s, v, 2));
             ensures v == RowStart(s, Index(s, v, 0), Index(s, v, 1)) + Index(s, v, 2); @/
    int32_t index_of(const space *s, int32_t v, int32_t a) {
      int32_t row = v / s->cells.size[2];
      /@ assert 0 <= row < s->cells.size[0] * s->cells.size[1]; @/
      /@ assert row == Index(s, v, 0) * s->cells.size[1] + Index(s, v, 1); @/
      /@ assert v == row * s->cells.size[2] + Index(s, v, 2); @/
      return a == 2 ? v % s->cells.size[2]
                    : a == 1 ? row % s->cells.size[1] : row / s->cells.size[1];
    } */

/*@ ghost /@ requires HasFan(s, f) && IsPlace(s, u) && IsPlace(s, v);
             terminates \true;
             assigns \nothing;
             ensures StepsHold(s, phi, f, 0, f->step_count) ==> Obeys(s, phi, u, v); @/
    void cells_obey(const space *s, const int64_t *phi, const fan *f, int32_t u, int32_t v) {
      descend(s, phi, f, index_of(s, u, 0), index_of(s, u, 1), index_of(s, u, 2),
              index_of(s, v, 0), index_of(s, v, 1), index_of(s, v, 2));
    } */

/*@ ghost void lattice_obeys(const space *s, const int64_t *phi, const fan *f) {
      /@ loop invariant 0 <= u;
         loop invariant StepsHold(s, phi, f, 0, f->step_count) ==>
           \forall integer x, y; 0 <= x < u && IsPlace(s, y) ==> Obeys(s, phi, x, y);
         loop assigns u;
         loop variant s->places - u; @/
      for (int32_t u = 0; u < s->places; u++) {
        /@ loop invariant 0 <= v;
           loop invariant StepsHold(s, phi, f, 0, f->step_count) ==>
             \forall integer y; 0 <= y < v ==> Obeys(s, phi, u, y);
           loop assigns v;
           loop variant s->places - v; @/
        for (int32_t v = 0; v < s->places; v++) {
          cells_obey(s, phi, f, u, v);
        }
      }
    } */
