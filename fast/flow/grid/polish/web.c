#include "fast/flow/grid/polish/web.h"

#include "spec/answer/fan.h"
#include "spec/base/team.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MIRRORS = 4, LEAST_PART = 8192, PARTS_A_GROUP = 4, LINE_FLOATS = 16, STAGGERS = 64 };

/* The squared length in cells up to which a step is a straight strand, and that up to which it may
 * be a chord. They keep within MAX_STRANDS and MAX_CHORDS. */
typedef struct weave {
  int32_t straight_square;
  int32_t chord_square;
  int chord_strands;
} weave;

static weave weave_of(const web *w) {
  return w->axes == AXES ? (weave){2, 40, 3} : (weave){5, 200, 1};
}

static heading heading_of(const web *w, const int32_t cells[AXES], double weight) {
  heading way = {.weight = (float)weight};
  for (int axis = 0; axis < AXES; axis++) {
    way.cells[axis] = cells[axis];
    way.offset = way.offset * w->size[axis] + cells[axis];
  }
  return way;
}

/* Flips the axes that `mirror` names. False if that repeats another, or the opposite of one. */
static bool mirrored(const fan_step *step, int mirror, int32_t cells[AXES]) {
  bool begun = false;
  for (int axis = 0; axis < AXES; axis++) {
    bool flipped = (mirror << 1 >> axis & 1) != 0;
    if (flipped && (!begun || step->cells[axis] == 0)) {
      return false;
    }
    cells[axis] = flipped ? -step->cells[axis] : step->cells[axis];
    begun = begun || cells[axis] != 0;
  }
  return true;
}

/* The first steps of a fan are the unit ones. */
static void add_steps(web *w, const fan *directions, double unit) {
  weave rule = weave_of(w);
  lattice_shape lattice = {.size = {w->size[LAYER], w->size[ROW], w->size[COLUMN]}};
  for (int32_t i = 0; i < directions->step_count; i++) {
    const fan_step *step = &directions->steps[i];
    int64_t square = 0;
    bool fits = fan_step_fits(&lattice, step);
    for (int axis = 0; axis < AXES; axis++) {
      square += (int64_t)step->cells[axis] * step->cells[axis];
    }
    int32_t cells[AXES];
    for (int mirror = 0; mirror < MIRRORS && fits && square <= rule.chord_square; mirror++) {
      if (mirrored(step, mirror, cells)) {
        heading way = heading_of(w, cells, (double)step->weight / unit);
        *(square <= rule.straight_square ? &w->strand[w->straight++].way
                                         : &w->chords[w->chord_count++]) = way;
        w->margin = way.offset > w->margin ? way.offset : w->margin;
      }
    }
  }
  w->strands = w->straight + (int)lesser(rule.chord_strands, w->chord_count);
}

/* Arrays start at different places in their pages, or they would all share one set of the cache. */
static void *cell_array(web *w) {
  int64_t lead = w->margin + LINE_FLOATS - w->margin % LINE_FLOATS +
                 (int64_t)w->arrays.count * 5 % STAGGERS * LINE_FLOATS;
  float *block = pool_zeroed(&w->arrays, lead + w->cells + w->margin, sizeof *block);
  return block == NULL ? NULL : block + lead;
}

static void allocate(web *w, const context *run) {
  for (strand *edges = w->strand; edges < w->strand + w->strands; edges++) {
    bool straight = edges < w->strand + w->straight;
    const int32_t *way = edges->way.cells;
    edges->cells_a_length =
        straight ? hypotf(hypotf((float)way[LAYER], (float)way[ROW]), (float)way[COLUMN]) /
                       edges->way.weight
                 : 1;
    edges->reach = straight ? NULL : cell_array(w);
    edges->weight = straight ? pool_array(&w->arrays, WEB_CHUNK, sizeof(float)) : cell_array(w);
    edges->step = cell_array(w);
    edges->flow = cell_array(w);
    edges->anchor = cell_array(w);
    for (int i = 0; straight && edges->weight != NULL && i < WEB_CHUNK; i++) {
      edges->weight[i] = edges->way.weight;
    }
  }
  w->demand = cell_array(w);
  w->potential = cell_array(w);
  w->potential_anchor = cell_array(w);
  w->residual = cell_array(w);
  w->inverse = cell_array(w);
  w->traffic = cell_array(w);
  int64_t part = 2 * (int64_t)w->margin > LEAST_PART ? 2 * (int64_t)w->margin : LEAST_PART;
  w->parts = (int32_t)(w->cells / part);
  w->parts = w->parts > PARTS_A_GROUP ? w->parts - w->parts % PARTS_A_GROUP : w->parts + !w->parts;
  w->sums = pool_array(&w->arrays, w->parts, sizeof *w->sums);
  rung lattice = {.value = w->residual, .inverse = w->inverse};
  memcpy(lattice.size, w->size, sizeof lattice.size);
  w->rungs = ladder_build(lattice, &w->arrays, run);
}

static void load_line(const web *w, const grid_level *start, const int64_t *demand, int64_t line) {
  int64_t layer = line / w->size[ROW];
  int64_t row = line % w->size[ROW];
  int64_t columns = w->size[COLUMN];
  int64_t from = level_cell(start, layer, row);
  float share = (float)(1 / w->mass_unit);
  for (int64_t c = 0, i = line * columns; c < columns; c++, i++) {
    w->demand[i] = (float)demand[i] * share;
    w->potential[i] = start->potential[from + c];
  }
  for (int s = 0; s < w->straight; s++) {
    const strand *edges = &w->strand[s];
    const int32_t *way = edges->way.cells;
    int axis = AXES - w->axes + s;
    bool inside =
        layer + way[LAYER] < w->size[LAYER] && (uint64_t)(row + way[ROW]) < (uint64_t)w->size[ROW];
    int64_t end = inside ? lesser(columns, columns - way[COLUMN]) : 0;
    for (int64_t c = -lesser(0, way[COLUMN]); c < end; c++) {
      edges->step[line * columns + c] = 1;
      edges->flow[line * columns + c] =
          axis < AXES
              ? (start->flow.along[axis][from + c] + start->spare.along[axis][from + c]) * share
              : 0;
    }
  }
}

bool web_build(web *w, grid_shape shape, const fan *directions, const grid_level *start,
               const int64_t *demand, const context *run) {
  *w = (web){.cells = (int32_t)(line_count(shape.size) * shape.size[COLUMN]),
             .axes = AXES - first_axis(shape.size),
             .vectors = vectors_supported()};
  memcpy(w->size, shape.size, sizeof w->size);
  fan_step units[AXES];
  for (int axis = 0; axis < AXES; axis++) {
    units[axis] = (fan_step){{axis == LAYER, axis == ROW, axis == COLUMN}, shape.weight[axis]};
  }
  fan steps = directions == NULL ? (fan){.step_count = AXES, .steps = units} : *directions;
  w->chords = pool_array(&w->arrays, (int64_t)MIRRORS * steps.step_count, sizeof *w->chords);
  if (w->chords == NULL) {
    return false;
  }
  add_steps(w, &steps, (double)shape.weight[COLUMN] / start->weight[COLUMN]);
  allocate(w, run);
  if (w->arrays.failed) {
    return false;
  }
  for (int s = 0; s < w->axes; s++) {
    w->cell_side += w->strand[s].way.weight / (double)w->axes;
  }
  for (int32_t v = 0; v < w->cells; v++) {
    w->mass_unit += (double)llabs(demand[v]);
  }
  w->mass_unit /= w->cells;
#pragma omp parallel for num_threads(team_size(threads_for(run, w->cells)))
  for (int64_t line = 0; line < line_count(w->size); line++) {
    load_line(w, start, demand, line);
  }
  return true;
}

double web_settle(const web *w, pyramid *grids, const exact_flow *flow, const context *run) {
  pyramid_load(grids, flow, run);
  const grid_level *level = &grids->level[0];
  int64_t columns = w->size[COLUMN];
#pragma omp parallel for num_threads(team_size(threads_for(run, w->cells)))
  for (int64_t line = 0; line < line_count(w->size); line++) {
    int64_t to = level_cell(level, line / w->size[ROW], line % w->size[ROW]);
    memcpy(level->potential + to, w->potential + line * columns, (size_t)columns * sizeof(float));
    for (int s = 0; s < w->axes; s++) {
      float *flow = level->flow.along[AXES - w->axes + s] + to;
      for (int64_t c = 0; c < columns; c++) {
        flow[c] = w->strand[s].flow[line * columns + c] * (float)w->mass_unit;
      }
    }
  }
  return pyramid_settle(grids, flow, run);
}
