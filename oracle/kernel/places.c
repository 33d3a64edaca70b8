#include "oracle/kernel/places.h"

#include <stddef.h>

/*@ requires readable: \valid_read(x + (0 .. dimensions - 1)) && 0 <= dimensions;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsNear(x, dimensions); */
static bool is_near(const int32_t *x, int32_t dimensions) {
  uint64_t norm = 0;
  /*@ loop invariant range: 0 <= i <= dimensions;
      loop invariant norm: norm == Norm2(x, i) <= INT64_MAX;
      loop invariant near: IsNear(x, i);
      loop assigns i, norm;
      loop variant dimensions - i; */
  for (int32_t i = 0; i < dimensions; i++) {
    norm += squared(x[i]);
    /*@ assert norm == Norm2(x, i + 1); */
    if (x[i] < 0 || norm > INT64_MAX) {
      return false;
    }
  }
  return true;
}

/*@ requires readable: ReadableSpace(s) && !IsLattice(s) && 0 <= s->places && 0 <= s->dimensions;
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> PointsChecked(s); */
static verdict check_coordinates(const space *s) {
  /*@ loop invariant range: 0 <= v <= s->places;
      loop invariant points: \forall integer u; 0 <= u < v ==> HasPlace(s, u);
      loop assigns v;
      loop variant s->places - v; */
  for (int32_t v = 0; v < s->places; v++) {
    /*@ ghost block_fits(v, s->places, s->dimensions); */
    if (!is_near(place_of(s, v, s->dimensions), s->dimensions)) {
      return verdict_reject(KERNEL_COORDINATE_RANGE, v);
    }
  }
  return verdict_accept();
}

/*@ requires readable: \valid_read(s) && 0 <= a < AXES;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> AxisChecked(s, a); */
static bool axis_in_range(const space *s, int32_t a) {
  int32_t size = s->cells.size[a];
  int64_t high = s->cells.high[a];
  return size >= 1 && s->cells.low[a] >= 1 && s->cells.low[a] <= high &&
         (size == 1 || (high <= SPACE_LIMIT && (size - 1) * high <= SPACE_LIMIT));
}

/*@ requires readable: \valid_read(s);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> LatticeChecked(s); */
static bool lattice_in_range(const space *s) {
  if (!axis_in_range(s, 0) || !axis_in_range(s, 1) || !axis_in_range(s, 2)) {
    return false;
  }
  int64_t rows = narrow_product(s->cells.size[0], s->cells.size[1]);
  return rows <= INT32_MAX && narrow_product((int32_t)rows, s->cells.size[2]) == s->places;
}

verdict kernel_check_space(const space *s, const int64_t *potential, int32_t n) {
  if (s->places < 0 || s->places > n || s->slack < 0 || s->slack > SPACE_LIMIT ||
      (s->coordinate == NULL ? !lattice_in_range(s) : s->dimensions < 0)) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant finite:
        \forall integer u; 0 <= u < v ==> -LENGTH_LIMIT <= potential[u] <= LENGTH_LIMIT;
      loop assigns v;
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    if (potential[v] < -LENGTH_LIMIT || potential[v] > LENGTH_LIMIT) {
      return verdict_reject(KERNEL_POTENTIAL_RANGE, v);
    }
  }
  return s->coordinate == NULL ? verdict_accept() : check_coordinates(s);
}

int32_t cell_index(const space *s, int32_t v, int32_t a) {
  int32_t row = v / s->cells.size[2];
  /*@ assert 0 <= row < s->cells.size[0] * s->cells.size[1]; */
  return a == 2 ? v % s->cells.size[2] : a == 1 ? row % s->cells.size[1] : row / s->cells.size[1];
}

/*@ requires lattice: \valid_read(s) && LatticeChecked(s) && 0 <= a < AXES;
    requires places: IsPlace(s, u) && IsPlace(s, v);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == Square(Cells(s, u, v, a) * s->cells.high[a]);
    ensures small: \result <= SPACE_LIMIT * SPACE_LIMIT; */
static uint64_t axis_square(const space *s, int32_t u, int32_t v, int32_t a) {
  int32_t apart = cell_index(s, u, a) - cell_index(s, v, a);
  /*@ assert AxisChecked(s, a); */
  return squared(extent(apart < 0 ? -apart : apart, s->cells.high[a])
                 /*@ ghost (s->cells.size[a] - 1, s->cells.high[a]) */);
}

/*@ requires lattice: \valid_read(s) && LatticeChecked(s) && IsPlace(s, u) && IsPlace(s, v);
    terminates \true;
    assigns \nothing;
    ensures exact: \result == HighSquare(s, Cells(s, u, v, 0), Cells(s, u, v, 1), Cells(s, u, v,
   2));
*/
static uint64_t cells_square(const space *s, int32_t u, int32_t v) {
  return axis_square(s, u, v, 0) + axis_square(s, u, v, 1) + axis_square(s, u, v, 2);
}

/*@ terminates \true;
    assigns \nothing;
    ensures sound: \result ==> 0 <= root && square <= Square(root); */
static bool is_above_root(int64_t root, uint64_t square) {
  return 0 <= root && root <= UINT32_MAX && square <= squared(root);
}

bool kernel_covers_distance(const space *s, int32_t u, int32_t v, int64_t length) {
  if (u >= s->places || v >= s->places) {
    return s->price_high <= length;
  }
  /*@ assert IsPlace(s, u) && IsPlace(s, v); */
  if (s->coordinate == NULL) {
    return is_above_root(length, cells_square(s, u, v));
  }
  return s->twin[u] == s->twin[v] ||
         is_above_root(length - s->slack, points_square(s, u, v, s->dimensions));
}
