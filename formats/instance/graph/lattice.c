#include "formats/instance/graph/lattice.h"

#include "formats/instance/graph/unit.h"
#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <stdlib.h>

/* A slanted step is rounded up to LENGTH_DIGITS digits of its greatest spacing, so that the grid is
 * an exact instance that never undercuts Euclidean distance. Stored certificates rely on this. */
enum { LENGTH_DIGITS = 10, GUARD_DIGITS = 7 };

enum { LONGEST_MOVE = 3 };

static bool is_solid(const int32_t size[AXES]) { return size[0] > 1 && size[1] > 1 && size[2] > 1; }

psssp_status lattice_from_options(const int32_t size[AXES], int32_t dimensions,
                                  const psssp_read_options *options, lattice *cells,
                                  psssp_error *error) {
  int32_t neighbours = options->neighbours == 0 ? 4 : options->neighbours;
  if (neighbours != 4 && neighbours != 8 && neighbours != 16 && neighbours != 32) {
    return FAIL(error, PSSSP_BAD_INPUT, "a grid has 4, 8, 16 or 32 neighbours, not %d", neighbours);
  }
  if (neighbours > 8 && is_solid(size)) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "a volume takes 4 neighbours, for the 6 faces of a cell, or 8, for all 26 cells "
                "around it; for straight lines use the Euclidean metric");
  }
  cells->neighbours = neighbours;
  for (int a = 0; a < AXES; a++) {
    if (a >= dimensions && options->spacing[a] != 0) {
      return FAIL(error, PSSSP_BAD_INPUT, "there is a spacing for axis %d, but the image has %d",
                  a + 1, dimensions);
    }
    double spacing = options->spacing[(a + dimensions) % AXES];
    cells->size[a] = size[a];
    (void)decimal_from_double(spacing == 0 ? 1 : spacing, &cells->spacing[a]);
  }
  return PSSSP_OK;
}

bool lattice_is_spaced(const lattice *cells) {
  bool spaced = false;
  for (int a = 0; a < AXES; a++) {
    spaced |= decimal_compare(cells->spacing[a], (decimal){.digits = 1}) != 0;
  }
  return spaced;
}

/* The fewest neighbours of a grid that has this move, or INT32_MAX if shorter ones make it up. */
static int32_t rank_of(const int32_t move[AXES]) {
  int32_t longest = 0;
  int32_t sum = 0;
  bool multiple = true;
  for (int a = 0; a < AXES; a++) {
    longest = abs(move[a]) > longest ? abs(move[a]) : longest;
    sum += abs(move[a]);
  }
  for (int a = 0; a < AXES; a++) {
    multiple &= move[a] == 0 || abs(move[a]) == longest;
  }
  return sum == 1 ? 4 : longest > 1 && multiple ? INT32_MAX : 4 << longest;
}

static decimal length_of(const lattice *cells, const int32_t move[AXES]) {
  decimal greatest = {0};
  for (int a = 0; a < AXES; a++) {
    if (move[a] != 0 && decimal_compare(cells->spacing[a], greatest) > 0) {
      greatest = cells->spacing[a];
    }
  }
  if (rank_of(move) == 4) {
    return greatest;
  }
  int32_t unit = decimal_decade(greatest) - LENGTH_DIGITS;
  uint128 square = 0;
  for (int a = 0; a < AXES; a++) {
    uint128 side = (uint128)abs(move[a]) * decimal_ceiling(cells->spacing[a], unit - GUARD_DIGITS);
    square += side * side;
  }
  decimal length = {.digits = root_above(square), .exponent = unit - GUARD_DIGITS};
  return (decimal){.digits = decimal_ceiling(length, unit), .exponent = unit};
}

static int32_t offset_of(const lattice *cells, const int32_t move[AXES]) {
  return (move[0] * cells->size[1] + move[1]) * cells->size[2] + move[2];
}

/* For a cell in the move's box: on each pair of axes, the line is level with it at some one time.
 */
static bool touches(const int32_t move[AXES], const int32_t cell[AXES]) {
  bool meets = true;
  for (int a = 0; a < AXES; a++) {
    int b = (a + 1) % AXES;
    meets &= 2 * abs(cell[a] * move[b] - cell[b] * move[a]) <= abs(move[a]) + abs(move[b]);
  }
  return meets;
}

static void list_touched(const lattice *cells, lattice_step *s) {
  int32_t box = (abs(s->move[0]) + 1) * (abs(s->move[1]) + 1) * (abs(s->move[2]) + 1);
  for (int32_t code = 0; code < box; code++) {
    int32_t cell[AXES];
    for (int32_t a = 0, rest = code; a < AXES; rest /= abs(s->move[a]) + 1, a++) {
      cell[a] = rest % (abs(s->move[a]) + 1) * (s->move[a] < 0 ? -1 : 1);
    }
    if (touches(s->move, cell)) {
      s->touched[s->touched_count++] = offset_of(cells, cell);
    }
  }
}

/* Moves are counted as numbers of three digits, in which the forward ones follow the middle. */
int lattice_steps(const lattice *cells, lattice_step steps[MOST_STEPS]) {
  enum { BASE = 2 * LONGEST_MOVE + 1, MOVES = BASE * BASE * BASE };
  int count = 0;
  for (int code = MOVES / 2 + 1; code < MOVES; code++) {
    lattice_step step = {.move = {code / BASE / BASE - LONGEST_MOVE,
                                  code / BASE % BASE - LONGEST_MOVE, code % BASE - LONGEST_MOVE}};
    if (abs(step.move[0]) < cells->size[0] && abs(step.move[1]) < cells->size[1] &&
        abs(step.move[2]) < cells->size[2] && rank_of(step.move) <= cells->neighbours) {
      step.length = length_of(cells, step.move);
      step.offset = offset_of(cells, step.move);
      list_touched(cells, &step);
      steps[count++] = step;
    }
  }
  return count;
}

/* The steps in the graph's own unit. */
typedef struct strides {
  int count;
  lattice_step each[MOST_STEPS];
  interval weight[MOST_STEPS];
  int32_t unit;
  int64_t edges; /* if there is no wall */
  bool exact;
} strides;

static int32_t best_unit(const lattice *cells, const lattice_step *steps, int count) {
  int32_t exact = count > 0 ? INT32_MAX : 0;
  decimal greatest = {0};
  for (int i = 0; i < count; i++) {
    int32_t exponent = decimal_reduced(steps[i].length).exponent;
    exact = exponent < exact ? exponent : exact;
    greatest = decimal_compare(steps[i].length, greatest) > 0 ? steps[i].length : greatest;
  }
  return unit_for_paths(exact, greatest, lattice_cells(cells));
}

static strides strides_of(const lattice *cells, const int32_t *unit) {
  strides all = {.exact = true};
  all.count = lattice_steps(cells, all.each);
  all.unit = unit != NULL ? *unit : best_unit(cells, all.each, all.count);
  for (int i = 0; i < all.count; i++) {
    int64_t edges = 1;
    for (int a = 0; a < AXES; a++) {
      edges *= cells->size[a] - abs(all.each[i].move[a]);
    }
    all.weight[i] = decimal_interval(all.each[i].length, all.unit);
    all.edges += edges;
    all.exact &= all.weight[i].low == all.weight[i].high;
  }
  return all;
}

/* Writes the edges out of one row of cells from position e on, and returns the next position. */
static int64_t join_row(const lattice *cells, const strides *all, const uint8_t *open, int32_t row,
                        const graph *g, int64_t e) {
  const lattice_step *usable[MOST_STEPS];
  int count = 0;
  for (const lattice_step *s = all->each; s < all->each + all->count; s++) {
    if (step_stays_inside(cells, 0, row / cells->size[1], s) &&
        step_stays_inside(cells, 1, row % cells->size[1], s)) {
      usable[count++] = s;
    }
  }
  for (int32_t column = 0, v = row * cells->size[2]; column < cells->size[2]; column++, v++) {
    for (int i = 0; i < count; i++) {
      const lattice_step *s = usable[i];
      if (step_stays_inside(cells, 2, column, s) && (open == NULL || step_is_clear(s, open + v))) {
        g->tail[e] = v;
        g->head[e] = v + s->offset;
        g->low[e] = all->weight[s - all->each].low;
        g->high[e++] = all->weight[s - all->each].high;
      }
    }
  }
  return e;
}

psssp_status lattice_grid(const lattice *cells, const uint8_t *open, const int32_t *unit,
                          graph **result, psssp_error *error) {
  strides all = strides_of(cells, unit);
  if (all.edges > EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "the grid would have over %d edges", EDGE_LIMIT);
  }
  graph *g = graph_for_weights(lattice_cells(cells), all.edges, all.unit, all.exact);
  if (g == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  g->m = 0;
  for (int32_t row = 0; row < cells->size[0] * cells->size[1]; row++) {
    g->m = join_row(cells, &all, open, row, g, g->m);
  }
  *result = g;
  return PSSSP_OK;
}

/* No step is taken along an axis of one cell, so it has the spacing of the longest axis. */
static decimal spacing_on(const lattice *cells, int axis) {
  int longest = 0;
  for (int a = 1; a < AXES; a++) {
    longest = cells->size[a] >= cells->size[longest] ? a : longest;
  }
  return cells->spacing[cells->size[axis] > 1 ? axis : longest];
}

static bool cells_fit(const lattice *cells, int32_t unit) {
  uint128 square = 0;
  bool fit = true;
  for (int a = 0; a < AXES && fit; a++) {
    uint64_t high = decimal_ceiling(spacing_on(cells, a), unit);
    fit = high < SPACE_LIMIT && space_fits(&square, (int128)high * (cells->size[a] - 1));
  }
  return fit;
}

psssp_status lattice_space(const lattice *cells, decimal price, graph **result,
                           psssp_error *error) {
  int32_t unit = space_unit_for_price(decimal_decade(spacing_on(cells, 0)) - DECIMAL_DIGITS, price);
  while (!cells_fit(cells, unit)) {
    unit++;
  }
  lattice_shape shape;
  for (int a = 0; a < AXES; a++) {
    interval side = decimal_interval(spacing_on(cells, a), unit);
    if (side.low < 1) {
      return FAIL(error, PSSSP_OUT_OF_RANGE,
                  "a spacing is too small beside the size of the whole image, or beside the price");
    }
    shape.size[a] = cells->size[a];
    shape.low[a] = side.low;
    shape.high[a] = side.high;
  }
  *result = space_graph(lattice_cells(cells), AXES, unit, price);
  if (*result == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  (*result)->space->cells = shape;
  return PSSSP_OK;
}
