/* Each coordinate is rounded down to the unit, and counted from the least in its dimension. */
#include "formats/instance/graph/cloud.h"

#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

/* Two decimals that differ do so within 20 digits, so no unit that fits gives one over this many.
 */
enum { MOST_DIGITS = 31 };

typedef struct extent {
  decimal least;
  decimal greatest;
  bool varies; /* false: all agree exactly, and the dimension plays no part */
  bool rounded;
  int128 origin;
} extent;

typedef struct survey {
  const cloud *from;
  const cloud *to;
  int32_t places;
  int32_t dimensions;
  extent *range; /* by dimension */
} survey;

static const decimal *point_at(const survey *s, int32_t v) {
  return v < s->from->count ? s->from->coordinate + (int64_t)v * s->dimensions
                            : s->to->coordinate + (int64_t)(v - s->from->count) * s->dimensions;
}

static bool is_below(decimal a, decimal b) {
  return a.negative != b.negative
             ? a.negative
             : (a.negative ? decimal_compare(b, a) : decimal_compare(a, b)) < 0;
}

static bool are_same(decimal a, decimal b) {
  return a.negative == b.negative && !a.truncated && decimal_compare(a, b) == 0;
}

/* A truncated value's last digit must not be above the unit. */
static int128 floor_in(decimal value, int32_t unit) {
  if (value.digits != 0 && value.exponent > unit) {
    int128 size = power_of_ten(value.exponent - unit) * value.digits;
    return value.negative ? -size : size;
  }
  return value.negative ? -(int128)decimal_ceiling(value, unit) : decimal_floor(value, unit);
}

static bool is_whole(decimal value, int32_t unit) {
  return !value.truncated &&
         (value.exponent >= unit || decimal_floor(value, unit) == decimal_ceiling(value, unit));
}

/* Finds the extents, and returns a unit below which none can serve. */
static int32_t measure(const survey *s) {
  int32_t unit = INT32_MIN;
  for (int32_t d = 0; d < s->dimensions; d++) {
    s->range[d] = (extent){.least = point_at(s, 0)[d], .greatest = point_at(s, 0)[d]};
  }
  for (int32_t v = 0; v < s->places; v++) {
    const decimal *x = point_at(s, v);
    for (int32_t d = 0; d < s->dimensions; d++) {
      extent *range = &s->range[d];
      range->least = is_below(x[d], range->least) ? x[d] : range->least;
      range->greatest = is_below(range->greatest, x[d]) ? x[d] : range->greatest;
      unit = x[d].truncated && x[d].exponent > unit ? x[d].exponent : unit;
    }
  }
  for (extent *range = s->range; range < s->range + s->dimensions; range++) {
    bool low_is_larger = decimal_compare(range->least, range->greatest) > 0;
    int32_t least = decimal_decade(low_is_larger ? range->least : range->greatest) - MOST_DIGITS;
    range->varies = !are_same(range->least, range->greatest);
    unit = range->varies && least > unit ? least : unit;
  }
  return unit == INT32_MIN ? -DECIMAL_DIGITS : unit;
}

/* Sets the origins. The diagonal must leave room for the slack. */
static bool points_fit(const survey *s, int32_t unit) {
  uint128 square = 0;
  bool fit = true;
  for (extent *range = s->range; range < s->range + s->dimensions && fit; range++) {
    if (range->varies) {
      range->origin = floor_in(range->least, unit);
      fit = space_fits(&square, floor_in(range->greatest, unit) - range->origin);
    }
  }
  return fit && root_above(square) + root_above((uint128)s->dimensions) < SPACE_LIMIT;
}

/* Rounding moves each difference of coordinates by less than 1. */
static void place_points(const survey *s, int32_t unit, space *where) {
  int32_t *next = where->coordinate;
  for (int32_t v = 0; v < s->places; v++) {
    const decimal *x = point_at(s, v);
    for (int32_t d = 0; d < s->dimensions; d++) {
      extent *range = &s->range[d];
      *next++ = range->varies ? (int32_t)(floor_in(x[d], unit) - range->origin) : 0;
      range->rounded = range->rounded || (range->varies && !is_whole(x[d], unit));
    }
  }
  uint128 rounded = 0;
  for (int32_t d = 0; d < s->dimensions; d++) {
    rounded += s->range[d].rounded;
  }
  where->slack = (int64_t)root_above(rounded);
}

static bool are_twins(const survey *s, int32_t u, int32_t v) {
  bool same = true;
  for (int32_t d = 0; d < s->dimensions && same; d++) {
    same = are_same(point_at(s, u)[d], point_at(s, v)[d]);
  }
  return same;
}

/* False if the point has a truncated coordinate, and so can be shown equal to no other. */
static bool hash_point(const survey *s, int32_t v, uint64_t *hash) {
  bool exact = true;
  *hash = 0;
  for (int32_t d = 0; d < s->dimensions; d++) {
    decimal x = decimal_reduced(point_at(s, v)[d]);
    *hash = (*hash + x.digits + ((uint64_t)(2 * x.exponent + x.negative) << 48)) *
            UINT64_C(0x9e3779b97f4a7c15);
    *hash ^= *hash >> 32;
    exact &= !x.truncated;
  }
  return exact;
}

/* slot is an empty hash table of 2 * places entries, each a place plus 1. */
static void find_twins(const survey *s, int32_t *slot, int32_t *twin) {
  uint64_t slots = 2 * (uint64_t)s->places;
  for (int32_t v = 0; v < s->places; v++) {
    uint64_t at = 0;
    twin[v] = v;
    if (hash_point(s, v, &at)) {
      for (at %= slots; slot[at] != 0 && !are_twins(s, slot[at] - 1, v);) {
        at = (at + 1) % slots;
      }
      slot[at] = slot[at] != 0 ? slot[at] : v + 1;
      twin[v] = slot[at] - 1;
    }
  }
}

static graph *space_of(const survey *s, decimal price, int32_t *slot) {
  int32_t unit = space_unit_for_price(measure(s), price);
  while (!points_fit(s, unit)) {
    unit++;
  }
  graph *g = space_graph(s->places, s->dimensions, unit, price);
  if (g == NULL) {
    return NULL;
  }
  space *where = g->space;
  where->coordinate = memory_array((int64_t)s->places * s->dimensions, sizeof *where->coordinate);
  where->twin = memory_array(s->places, sizeof *where->twin);
  if (where->coordinate == NULL || where->twin == NULL) {
    psssp_graph_free(g);
    return NULL;
  }
  place_points(s, unit, where);
  find_twins(s, slot, where->twin);
  return g;
}

graph *clouds_space(const cloud *from, const cloud *to, decimal price) {
  pool scratch = {0};
  survey s = {from, to, from->count + to->count, from->dimensions,
              pool_array(&scratch, from->dimensions, sizeof *s.range)};
  int32_t *slot = pool_zeroed(&scratch, 2 * (int64_t)s.places, sizeof *slot);
  graph *g = scratch.failed ? NULL : space_of(&s, price, slot);
  pool_release(&scratch);
  return g;
}
