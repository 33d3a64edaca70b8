#include "fast/transport/smooth.h"

#include "fast/flow/grid/polish/polish.h"
#include "fast/flow/grid/pyramid/pyramid.h"
#include "fast/flow/repair.h"
#include "fast/transport/envelope.h"
#include "fast/transport/streamlines.h"
#include "fast/transport/woven.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <stdlib.h>
#include <string.h>

enum { FINEST_STEPS = 10, RETRY_STEPS = 6 };

/* A first try is repeated, with more steps, if it ends within this many times eps. */
#define RETRY_EXCESS 1.5

/* Polishing takes time for each cell, and pricing about this many times more for each terminal. */
enum { CELLS_A_TERMINAL = 6 };

/* Rounding moves each flow by about a unit, so the mean demand is made at least this many. */
#define RESOLUTION 1e5

typedef struct smooth {
  transport *t;
  exact_flow flow;
  int32_t mass_exponent;
  pyramid grids;
} smooth;

bool smooth_suits(const transport *t) {
  return on_lattice(t->places) && outside_of(t) == NO_VERTEX &&
         pyramid_suits(t->places->cells.size) && t->b->n <= INT32_MAX / AXES;
}

static int64_t *refined_demands(const demands *b, int32_t *exponent, pool *arrays) {
  double mass = 0;
  for (int32_t v = 0; v < b->n; v++) {
    mass += (double)llabs(b->amount[v]);
  }
  int64_t scale = 1;
  for (*exponent = b->exponent; mass * (double)scale < RESOLUTION * b->n; --*exponent) {
    scale *= 10;
  }
  int64_t *demand = scale == 1 ? b->amount : pool_array(arrays, b->n, sizeof *demand);
  for (int32_t v = 0; v < b->n && scale > 1 && demand != NULL; v++) {
    demand[v] = b->amount[v] * scale;
  }
  return demand;
}

static void read_potential(const smooth *s, double loss, int64_t *potential) {
  const transport *t = s->t;
  const grid_level *level = &s->grids.level[0];
  const int32_t *size = t->places->cells.size;
  double unit = (1 - loss) * (double)t->places->cells.low[COLUMN] / level->weight[COLUMN];
  for (int64_t line = 0; line < line_count(size); line++) {
    const float *real = level->potential + level_cell(level, line / size[ROW], line % size[ROW]);
    for (int64_t c = 0; c < size[COLUMN]; c++) {
      potential[line * size[COLUMN] + c] = repair_round(unit * real[c]);
    }
  }
}

static bool solve_roughly(smooth *s, int32_t steps) {
  transport *t = s->t;
  bool enough = pyramid_build(s->flow.shape, true, &s->grids);
  if (enough) {
    pyramid_solve(&s->grids, context_should_stop(t->run) ? 0 : steps, &s->flow,
                  &t->best->iterations, t->run);
  }
  return enough;
}

/* Makes the two bounds side by side, and takes over the potential. The plan follows the web's flow
 * if there is a web, and otherwise the streamlines. */
static psssp_status bound(const smooth *s, const woven_flow *woven, int64_t *potential) {
  transport *t = s->t;
  bool settled = false;
  parcel *parcels = NULL;
  int64_t count = 0;
#pragma omp parallel for num_threads(team_size((int)lesser(2, threads_for(t->run, t->b->n))))
  for (int side = 0; side < 2; side++) {
    if (side == 0) {
      parcels = woven == NULL ? streamlines_follow(&s->flow, &count) : woven_follow(woven, &count);
    } else {
      settled = envelope_settle(t, potential);
    }
  }
  if (parcels != NULL) {
    keep_best_plan(t, parcels, count, s->mass_exponent);
  }
  if (!settled || parcels == NULL) {
    memory_free(potential);
    return FAIL_NO_MEMORY(t->run->error);
  }
  keep_best_potential(t, potential);
  return transport_reached(t, "refining") ? PSSSP_OK : PSSSP_STOPPED;
}

/* The pyramid is gone before the plan is made, which lowers the peak of memory. */
static psssp_status try_streamlines(smooth *s, int32_t steps) {
  int64_t *potential = memory_array(s->t->b->n, sizeof *potential);
  bool enough = potential != NULL && solve_roughly(s, steps);
  if (enough) {
    read_potential(s, s->t->loss, potential);
  }
  pyramid_free(&s->grids);
  if (!enough) {
    memory_free(potential);
    return FAIL_NO_MEMORY(s->t->run->error);
  }
  return bound(s, NULL, potential);
}

static psssp_status certify(void *state, const web *w, double *gap) {
  smooth *s = state;
  woven_flow woven;
  psssp_status status = woven_round(&woven, w, &s->flow, &s->grids, s->t->run);
  int64_t *potential = status == PSSSP_OK ? memory_array(w->cells, sizeof *potential) : NULL;
  if (potential != NULL) {
    read_potential(s, 0, potential);
    status = bound(s, &woven, potential);
  } else if (status == PSSSP_OK) {
    status = FAIL_NO_MEMORY(s->t->run->error);
  }
  pool_release(&woven.arrays);
  *gap = transport_gap(s->t);
  return status == PSSSP_STOPPED ? PSSSP_OK : status;
}

static psssp_status try_polishing(smooth *s) {
  transport *t = s->t;
  web w = {0};
  polisher goal = {s, certify, transport_gap(t), transport_goal(t), &t->best->iterations};
  psssp_status status =
      solve_roughly(s, FINEST_STEPS) && web_build(&w, s->flow.shape, &t->best->plan.directions,
                                                  &s->grids.level[0], s->flow.demand, t->run)
          ? polish(&w, goal, t->run)
          : FAIL_NO_MEMORY(t->run->error);
  pool_release(&w.arrays);
  pyramid_free(&s->grids);
  return status;
}

static psssp_status try_in_turn(smooth *s) {
  transport *t = s->t;
  psssp_status status = try_streamlines(s, FINEST_STEPS);
  if (status == PSSSP_STOPPED && transport_gap(t) <= RETRY_EXCESS * t->run->options.eps &&
      !context_should_stop(t->run)) {
    status = try_streamlines(s, RETRY_STEPS * FINEST_STEPS);
  }
  if (status == PSSSP_STOPPED && (int64_t)terminal_count(t) * CELLS_A_TERMINAL >= t->b->n &&
      !context_should_stop(t->run)) {
    status = try_polishing(s);
  }
  return status;
}

psssp_status smooth_solve(transport *t) {
  smooth s = {t, .flow = {.padded = true}};
  grid_shape *shape = &s.flow.shape;
  memcpy(shape->size, t->places->cells.size, sizeof shape->size);
  memcpy(shape->weight, t->places->cells.low, sizeof shape->weight);
  pool arrays = {0};
  s.flow.demand = refined_demands(t->b, &s.mass_exponent, &arrays);
  int64_t margin = streamlines_margin(shape->size);
  int64_t *amounts = pool_zeroed(
      &arrays, margin + (int64_t)t->b->n * (AXES - first_axis(shape->size)), sizeof *amounts);
  s.flow.amount = arrays.failed ? NULL : amounts + margin;
  psssp_status status = arrays.failed ? FAIL_NO_MEMORY(t->run->error) : try_in_turn(&s);
  pool_release(&arrays);
  return status;
}
