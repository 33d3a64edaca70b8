#include "reference/core/geometry.h"

#define NO_WAY (-1)

/*@ requires square: square >= 0;
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result <= 2 * SPACE_LIMIT; */
static int64_t floor_root(int64_t square) {
  int64_t root = 0;
  /*@ loop invariant range: 0 <= root && 0 <= bit && root + 2 * bit <= 2 * SPACE_LIMIT;
      loop assigns bit, root;
      loop variant bit; */
  for (int64_t bit = SPACE_LIMIT; bit > 0; bit /= 2) {
    if (root + bit <= square / (root + bit)) {
      root += bit;
    }
  }
  return root;
}

/*@ terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result <= SPACE_LIMIT * SPACE_LIMIT; */
static int64_t product(int64_t a, int64_t b) {
  return clamp(a, 0, SPACE_LIMIT) * clamp(b, 0, SPACE_LIMIT);
}

/*@ terminates \true;
    assigns \nothing; */
static int64_t difference(int32_t a, int32_t b) { return a < b ? (int64_t)b - a : (int64_t)a - b; }

/*@ requires cell: 1 <= cells.size[1] && 1 <= cells.size[2] && 0 <= v;
    terminates \true;
    assigns \nothing; */
static int32_t position(lattice_shape cells, int32_t v, int32_t axis) {
  int32_t line = v / cells.size[2];
  if (axis == 0) {
    return line / cells.size[1];
  }
  return axis == 1 ? line % cells.size[1] : v % cells.size[2];
}

/*@ predicate TwoPlaces(space s, integer u, integer v) =
      Space(s) && 0 <= u < s.places && 0 <= v < s.places; */

/*@ requires point: Space(s) && s.coordinate != \null && 0 <= v < s.places;
    requires axis: 0 <= axis < s.dimensions;
    terminates \true;
    assigns \nothing; */
static int32_t coordinate(space s, int32_t v, int32_t axis) {
  /*@ assert row: 0 <= v * s.dimensions <= (s.places - 1) * s.dimensions; */
  return s.coordinate[(int64_t)v * s.dimensions + axis];
}

/* On a lattice, by the high spacings. */
/*@ requires places: TwoPlaces(s, u, v);
    terminates \true;
    assigns \nothing;
    ensures square: \result >= 0; */
static int64_t squared_distance(space s, int32_t u, int32_t v) {
  int32_t axes = s.coordinate == NULL ? AXES : s.dimensions;
  int64_t sum = 0;
  /*@ loop invariant range: 0 <= a <= axes && 0 <= sum;
      loop assigns a, sum;
      loop variant axes - a; */
  for (int32_t a = 0; a < axes; a++) {
    int64_t side =
        s.coordinate == NULL
            ? product(difference(position(s.cells, u, a), position(s.cells, v, a)), s.cells.high[a])
            : difference(coordinate(s, u, a), coordinate(s, v, a));
    sum = clamp(sum, 0, SPACE_LIMIT * SPACE_LIMIT - 1) + product(side, side);
  }
  return sum;
}

/*@ requires cells: Geometry(x) && TwoPlaces(x.where, u, v) && x.where.coordinate == \null;
    terminates \true;
    assigns \nothing; */
static int64_t step_weight(geometry x, int32_t u, int32_t v) {
  lattice_shape cells = x.where.cells;
  int64_t layers = difference(position(cells, u, 0), position(cells, v, 0));
  int64_t rows = difference(position(cells, u, 1), position(cells, v, 1));
  int64_t columns = difference(position(cells, u, 2), position(cells, v, 2));
  /*@ loop invariant range: i >= 0;
      loop assigns i;
      loop variant x.directions.step_count - i; */
  for (int32_t i = 0; i < x.directions.step_count; i++) {
    const fan_step *step = &x.directions.steps[i];
    if (step->cells[0] == layers && step->cells[1] == rows && step->cells[2] == columns) {
      return step->weight;
    }
  }
  return NO_WAY;
}

/*@ predicate TwoVertices(geometry x, integer u, integer v) =
      Geometry(x) && 0 <= u < x.n && 0 <= v < x.n; */

/* The vertex after the places, if there is one, both sends and receives. */
/*@ requires vertices: TwoVertices(x, u, v);
    terminates \true;
    assigns \nothing; */
static bool may_ship(geometry x, int32_t u, int32_t v) {
  return (x.demand[u] < 0 || u >= x.where.places) && (x.demand[v] > 0 || v >= x.where.places);
}

/*@ requires vertices: TwoVertices(x, u, v);
    terminates \true;
    assigns \nothing; */
static int64_t parcel_length(geometry x, int32_t u, int32_t v) {
  if (!may_ship(x, u, v)) {
    return NO_WAY;
  }
  if (u >= x.where.places || v >= x.where.places) {
    return x.where.price_high;
  }
  if (x.where.coordinate != NULL && x.where.twin[u] == x.where.twin[v]) {
    return 0;
  }
  int64_t square = squared_distance(x.where, u, v);
  return (square == 0 ? 0 : floor_root(square - 1) + 1) + summand(x.where.slack);
}

/*@ requires vertices: TwoVertices(x, u, v);
    terminates \true;
    assigns \nothing; */
static int64_t greatest_rise(geometry x, int32_t u, int32_t v) {
  if (u >= x.where.places || v >= x.where.places) {
    return x.where.price_low;
  }
  if (x.where.coordinate == NULL) {
    return step_weight(x, u, v);
  }
  if (!may_ship(x, u, v)) {
    return NO_WAY;
  }
  int64_t distance = floor_root(squared_distance(x.where, u, v));
  return clamp(distance - summand(x.where.slack), 0, distance);
}

int32_t ref_list_arcs(geometry x, bool for_parcels, arc_list arcs, int32_t room) {
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= i <= room;
      loop invariant ends: Listed(arcs, count, x.n);
      loop invariant weights: NotNegative(arcs.weight, count);
      loop assigns i, count, arcs.tail[0 .. room - 1], arcs.head[0 .. room - 1],
        arcs.weight[0 .. room - 1];
      loop variant room - i; */
  for (int32_t i = 0; i < room; i++) {
    int32_t u = i / x.n;
    int32_t v = i % x.n;
    /*@ assert vertices: 0 <= u < x.n && 0 <= v < x.n; */
    int64_t weight = for_parcels ? parcel_length(x, u, v) : greatest_rise(x, u, v);
    if (u != v && weight >= 0) {
      arcs.tail[count] = u;
      arcs.head[count] = v;
      arcs.weight[count++] = weight;
    }
  }
  return count;
}
