#include "fast/transport/smooth.h"

#include "fast/flow/grid/pyramid/pyramid.h"
#include "fast/flow/repair.h"
#include "fast/transport/envelope.h"
#include "fast/transport/streamlines.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <stdlib.h>
#include <string.h>

enum { FINEST_STEPS = 10, RETRY_STEPS = 6 };

/* A first try is repeated, with more steps, if it ends within this many times eps. */
#define RETRY_EXCESS 1.5

/* Rounding moves each flow by about a unit, so the mean demand is made at least this many. */
#define RESOLUTION 1e5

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

static void read_potential(const transport *t, const grid_level *level, int64_t *potential) {
  const int32_t *size = t->places->cells.size;
  double unit = (1 - t->loss) * (double)t->places->cells.low[COLUMN] / level->weight[COLUMN];
  for (int64_t line = 0; line < line_count(size); line++) {
    const float *real = level->potential + level_cell(level, line / size[ROW], line % size[ROW]);
    for (int64_t c = 0; c < size[COLUMN]; c++) {
      potential[line * size[COLUMN] + c] = repair_round(unit * real[c]);
    }
  }
}

/* The pyramid is gone before the plan is made, which lowers the peak of memory. */
static bool solve_roughly(const transport *t, int32_t steps, const exact_flow *flow,
                          int64_t *potential) {
  pyramid grids;
  bool enough = pyramid_build(flow->shape, true, &grids);
  if (enough) {
    pyramid_solve(&grids, steps, flow, &t->best->iterations, t->run);
    read_potential(t, &grids.level[0], potential);
  }
  pyramid_free(&grids);
  return enough;
}

/* The two bounds are made side by side. */
static bool bound(transport *t, const exact_flow *flow, int32_t mass_exponent, int64_t *potential) {
  bool settled = false;
  parcel *parcels = NULL;
  int64_t count = 0;
#pragma omp parallel for num_threads(team_size((int)lesser(2, threads_for(t->run, t->b->n))))
  for (int side = 0; side < 2; side++) {
    if (side == 0) {
      parcels = streamlines_follow(flow, &count);
    } else {
      settled = envelope_settle(t, potential);
    }
  }
  if (parcels != NULL) {
    keep_best_plan(t, parcels, count, mass_exponent);
  }
  return settled && parcels != NULL;
}

static psssp_status attempt(transport *t, int32_t steps) {
  exact_flow flow = {.padded = true};
  memcpy(flow.shape.size, t->places->cells.size, sizeof flow.shape.size);
  memcpy(flow.shape.weight, t->places->cells.low, sizeof flow.shape.weight);
  pool arrays = {0};
  int32_t mass_exponent = 0;
  flow.demand = refined_demands(t->b, &mass_exponent, &arrays);
  int64_t margin = streamlines_margin(flow.shape.size);
  int64_t *amounts = pool_zeroed(
      &arrays, margin + (int64_t)t->b->n * (AXES - first_axis(flow.shape.size)), sizeof *amounts);
  int64_t *potential = memory_array(t->b->n, sizeof *potential);
  bool enough = !arrays.failed && potential != NULL;
  flow.amount = enough ? amounts + margin : NULL;
  enough = enough && solve_roughly(t, steps, &flow, potential) &&
           bound(t, &flow, mass_exponent, potential);
  pool_release(&arrays);
  if (!enough) {
    memory_free(potential);
    return FAIL_NO_MEMORY(t->run->error);
  }
  keep_best_potential(t, potential);
  return transport_reached(t, "refining") ? PSSSP_OK : PSSSP_STOPPED;
}

psssp_status smooth_solve(transport *t) {
  psssp_status status = attempt(t, context_should_stop(t->run) ? 0 : FINEST_STEPS);
  if (status == PSSSP_STOPPED && transport_gap(t) <= RETRY_EXCESS * t->run->options.eps &&
      !context_should_stop(t->run)) {
    status = attempt(t, RETRY_STEPS * FINEST_STEPS);
  }
  return status;
}
