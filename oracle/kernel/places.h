/* The ranges of a space, and squared distances in it. */
#ifndef PSSSP_KERNEL_PLACES_H
#define PSSSP_KERNEL_PLACES_H

#include "oracle/kernel/blocks.h"
#include "oracle/kernel/verdict.h"
#include "spec/acsl/space.acsl"

/*@ predicate ReadableSpace(space *s) =
      \valid_read(s) &&
      (!IsLattice(s) ==> \valid_read(s->coordinate + (0 .. s->places * s->dimensions - 1)) &&
                         \valid_read(s->twin + (0 .. s->places - 1)));

    logic integer Norm2(int32_t *x, integer k) = k <= 0 ? 0 : Norm2(x, k - 1) + Square(x[k - 1]);

    predicate IsNear(int32_t *x, integer k) =
      \forall integer i; 0 <= i < k ==> 0 <= x[i] && Norm2(x, i + 1) <= INT64_MAX;

    predicate HasPlace(space *s, integer v) =
      \valid_read(Place(s, v) + (0 .. s->dimensions - 1)) && IsNear(Place(s, v), s->dimensions);

    predicate PointsChecked(space *s) =
      0 <= s->dimensions && \forall integer v; IsPlace(s, v) ==> HasPlace(s, v);

    predicate AxisChecked(space *s, integer a) =
      1 <= s->cells.size[a] && 1 <= s->cells.low[a] <= s->cells.high[a] &&
      (s->cells.size[a] - 1) * s->cells.high[a] <= SPACE_LIMIT;

    predicate LatticeChecked(space *s) =
      AxisChecked(s, 0) && AxisChecked(s, 1) && AxisChecked(s, 2) &&
      s->places == s->cells.size[0] * s->cells.size[1] * s->cells.size[2];

    predicate SpaceChecked(space *s, int64_t *phi, integer n) =
      0 <= s->places <= n && 0 <= s->slack <= SPACE_LIMIT &&
      (IsLattice(s) ? LatticeChecked(s) : PointsChecked(s)) &&
      \forall integer v; 0 <= v < n ==> -LENGTH_LIMIT <= phi[v] <= LENGTH_LIMIT; */

/* Accepts if no sum of squares below can overflow, and the potential's n values are finite. */
/*@ requires readable: ReadableSpace(s) && \valid_read(potential + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> SpaceChecked(s, potential, n); */
verdict kernel_check_space(const space *s, const int64_t *potential, int32_t n);

/*@ requires small: -UINT32_MAX <= a <= UINT32_MAX;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Square(a);
    ensures small: -SPACE_LIMIT <= a <= SPACE_LIMIT ==> \result <= SPACE_LIMIT * SPACE_LIMIT; */
static inline uint64_t squared(int64_t a) {
  uint64_t size = (uint64_t)(a < 0 ? -a : a);
  return size * size;
}

/*@ requires nonnegative: 0 <= a && 0 <= b;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Square(a - b) <= Square(a) + Square(b); */
static inline uint64_t squared_apart(int32_t a, int32_t b) {
  int64_t apart = (int64_t)a - b;
  return (uint64_t)(apart * apart);
}

/*@ requires readable: \valid_read(x + (0 .. dimensions - 1)) && 0 <= dimensions;
    requires other: \valid_read(y + (0 .. dimensions - 1));
    requires near: IsNear(x, dimensions) && IsNear(y, dimensions);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Squares(x, y, dimensions); */
static inline uint64_t sum_of_squares(const int32_t *x, const int32_t *y, int32_t dimensions) {
  uint64_t sum = 0;
  /*@ loop invariant range: 0 <= i <= dimensions;
      loop invariant room: sum <= Norm2(x, i) + Norm2(y, i);
      loop invariant sum: sum == Squares(x, y, i);
      loop assigns i, sum;
      loop variant dimensions - i; */
  for (int32_t i = 0; i < dimensions; i++) {
    /*@ assert Norm2(x, i + 1) <= INT64_MAX && Norm2(y, i + 1) <= INT64_MAX; */
    sum += squared_apart(x[i], y[i]);
  }
  return sum;
}

/* The dimensions are an argument so that the compiler can unroll the common cases. */
/*@ requires readable: \valid_read(s) && 0 <= v && 0 <= dimensions == s->dimensions;
    terminates \true;
    assigns \result \from s->coordinate, v, dimensions;
    ensures exact: \result == Place(s, v); */
static inline const int32_t *place_of(const space *s, int32_t v, int32_t dimensions) {
  return s->coordinate + narrow_product(v, dimensions);
}

/*@ requires readable: \valid_read(s) && 0 <= dimensions == s->dimensions;
    requires places: 0 <= u && HasPlace(s, u) && 0 <= v && HasPlace(s, v);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == PointsSquare(s, u, v); */
static inline uint64_t points_square(const space *s, int32_t u, int32_t v, int32_t dimensions) {
  return sum_of_squares(place_of(s, u, dimensions), place_of(s, v, dimensions), dimensions);
}

/* The length of so many cells, by either end of the spacing. */
/*@ requires axis: 0 <= cells <= most && 0 <= spacing <= high && most * high <= SPACE_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result == cells * spacing <= SPACE_LIMIT; */
static inline int64_t extent(int32_t cells, int64_t spacing)
/*@ ghost (int32_t most, int64_t high) */ {
  /*@ assert cells * spacing <= cells * high <= most * high; */
  return cells * spacing;
}

/*@ requires lattice: \valid_read(s) && LatticeChecked(s) && IsPlace(s, v) && 0 <= a < AXES;
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result == Index(s, v, a) < s->cells.size[a]; */
int32_t cell_index(const space *s, int32_t v, int32_t a);

/* Whether `length` is at least the distance from u to v. */
/*@ requires readable: ReadableSpace(s) && 0 <= s->slack;
    requires checked: IsLattice(s) ? LatticeChecked(s) : PointsChecked(s);
    requires vertices: 0 <= u && 0 <= v && 0 <= length;
    terminates \true;
    assigns \nothing;
    ensures sound: \result ==> AtMost(s, u, v, length); */
bool kernel_covers_distance(const space *s, int32_t u, int32_t v, int64_t length);

#endif
