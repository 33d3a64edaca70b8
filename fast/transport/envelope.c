/* A sweep takes the lines in order, and lowers each from those before it by every step at once, in
 * 32 bits. The steps of a shortest route can be sorted so that one sweep each way finds it, unless
 * rounding favours a zigzag, so sweeps go on until one changes nothing. */
#include "fast/transport/envelope.h"

#include "fast/flow/grid/pyramid/shape.h"
#include "fast/flow/instance.h"
#include "fast/parallel/blocks.h"
#include "fast/parallel/vectors.h"
#include "spec/answer/fan.h"
#include "spec/base/memory.h"

typedef struct sweeper {
  const lattice_shape *cells;
  const fan *directions;
  uint32_t *label; /* at most SPACE_LIMIT, so that adding a weight does not overflow */
} sweeper;

VECTOR_BODY uint32_t lower_run(uint32_t *restrict to, const uint32_t *restrict from, int64_t count,
                               uint32_t weight) {
  uint32_t changed = 0;
#pragma omp simd reduction(| : changed)
  for (int64_t i = 0; i < count; i++) {
    uint32_t offer = from[i] + weight;
    uint32_t least = offer < to[i] ? offer : to[i];
    changed |= least ^ to[i];
    to[i] = least;
  }
  return changed;
}

/* Lowers a line from the one that lies so many layers and rows before it, on both sides. */
VECTOR_BODY uint32_t lower_line(const sweeper *s, int64_t layer, int64_t row, int64_t layers,
                                int64_t rows, const fan_step *step) {
  const int32_t *size = s->cells->size;
  if ((uint64_t)(layer - layers) >= (uint64_t)size[LAYER] ||
      (uint64_t)(row - rows) >= (uint64_t)size[ROW]) {
    return 0;
  }
  uint32_t *to = s->label + (layer * size[ROW] + row) * size[COLUMN];
  const uint32_t *from = to - (layers * size[ROW] + rows) * size[COLUMN];
  int64_t shift = step->cells[COLUMN];
  uint32_t changed = lower_run(to + shift, from, size[COLUMN] - shift, (uint32_t)step->weight);
  return shift == 0
             ? changed
             : changed | lower_run(to, from + shift, size[COLUMN] - shift, (uint32_t)step->weight);
}

static uint32_t lower_along(uint32_t *line, int64_t count, uint32_t weight) {
  uint32_t changed = 0;
  for (int64_t way = 1, first = 0; way >= -1; way -= 2, first = count - 1) {
    uint32_t last = line[first];
    for (int64_t left = count - 1, i = first + way; left > 0; left--, i += way) {
      last = last + weight < line[i] ? last + weight : line[i];
      changed |= last ^ line[i];
      line[i] = last;
    }
  }
  return changed;
}

/* `way` is 1 or -1. A step that stays in its line is the unit one, since no multiple is a step. */
VECTOR_BODY bool sweep(const sweeper *s, int64_t way) {
  const int32_t *size = s->cells->size;
  uint32_t changed = 0;
  for (int64_t done = 0; done < line_count(size); done++) {
    int64_t line = way > 0 ? done : line_count(size) - 1 - done;
    int64_t layer = line / size[ROW];
    int64_t row = line % size[ROW];
    for (int32_t i = 0; i < s->directions->step_count; i++) {
      const fan_step *step = &s->directions->steps[i];
      int64_t layers = way * step->cells[LAYER];
      int64_t rows = way * step->cells[ROW];
      if ((layers != 0 || rows != 0) && step->cells[COLUMN] < size[COLUMN]) {
        changed |= lower_line(s, layer, row, layers, rows, step);
        changed |= layers != 0 && rows != 0 ? lower_line(s, layer, row, layers, -rows, step) : 0;
      }
    }
    changed |= lower_along(s->label + line * size[COLUMN], size[COLUMN],
                           (uint32_t)s->directions->steps[COLUMN].weight);
  }
  return changed != 0;
}

static bool sweep_baseline(const sweeper *s, int64_t way) { return sweep(s, way); }
FOR_AVX2 static bool sweep_avx2(const sweeper *s, int64_t way) { return sweep(s, way); }
FOR_AVX512 static bool sweep_avx512(const sweeper *s, int64_t way) { return sweep(s, way); }

/* The largest feasible `sign` times the potential that is nowhere higher at the terminals whose
 * demands have the other sign. */
static void settle_from(const transport *t, const sweeper *s, int64_t sign, int64_t *potential) {
  static bool (*const sweeps[])(const sweeper *, int64_t) = {[VECTORS_BASELINE] = sweep_baseline,
                                                             [VECTORS_AVX2] = sweep_avx2,
                                                             [VECTORS_AVX512] = sweep_avx512};
  const int64_t *demand = t->b->amount;
  int32_t n = t->places->places;
  int64_t least = LENGTH_LIMIT;
  for (int32_t v = 0; v < n; v++) {
    least = sign * demand[v] < 0 ? lesser(least, sign * potential[v]) : least;
  }
  for (int32_t v = 0; v < n; v++) {
    s->label[v] = (uint32_t)(sign * demand[v] < 0 ? lesser(sign * potential[v] - least, SPACE_LIMIT)
                                                  : SPACE_LIMIT);
  }
  sweeps[vectors_supported()](s, 1);
  for (int64_t way = -1; sweeps[vectors_supported()](s, way); way = -way) {
  }
  int64_t price = outside_of(t) == NO_VERTEX ? 0 : t->places->price_low;
  for (int32_t v = 0; v < n; v++) {
    potential[v] = sign * (least + s->label[v]);
    potential[v] = outside_of(t) == NO_VERTEX
                       ? potential[v]
                       : potential[n] + length_clamped(potential[v] - potential[n], price);
  }
}

bool envelope_settle(const transport *t, int64_t *potential) {
  sweeper s = {&t->places->cells, &t->best->plan.directions,
               memory_array(t->places->places, sizeof *s.label)};
  if (s.label == NULL) {
    return false;
  }
  settle_from(t, &s, 1, potential);
  settle_from(t, &s, -1, potential);
  memory_free(s.label);
  return true;
}
