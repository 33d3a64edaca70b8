#include "fast/flow/grid/grid.h"

#include "fast/flow/grid/relax.h"
#include "fast/flow/grid/settle.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <math.h>
#include <omp.h>
#include <string.h>

enum {
  LEAST_SIDE = 32,
  COARSEST_SIDE = 8, /* or up to twice that */
  MAX_LEVELS = 32,
  FINEST_STEPS = 10, /* each coarser level takes more ... */
  DEEPEST = 4,       /* ... down to this one */
  RETRY_STEPS = 3    /* a second try takes this many times more */
};

/* A first try that ends further off than this has met noise, which more steps do not help. */
#define RETRY_GAP 0.03

typedef struct pyramid {
  const flow_instance *instance;
  grid_shape shape;
  grid_level level[MAX_LEVELS]; /* from the finest, which is padded so that it halves evenly */
  int count;
  float *cells;
  int64_t cell_count;
  row_sums *sums;
} pyramid;

/* Whether the edges where a row's should be are those of the row. */
static bool row_fits(const graph *g, grid_shape shape, int32_t r) {
  int64_t first = r * (2 * (int64_t)shape.columns - 1);
  int64_t end = r + 1 < shape.rows ? first + 2 * (int64_t)shape.columns - 1 : g->m;
  int32_t row_end = (r + 1) * shape.columns;
  int64_t differing = 0;
  int32_t misfits = 0;
  for (int64_t e = first; e < end; e++) {
    int32_t span = g->head[e] - g->tail[e];
    differing |= g->low[e] ^ g->low[0];
    misfits += !((g->tail[e] >= row_end - shape.columns) & (g->tail[e] < row_end) &
                 ((span == shape.columns) | ((span == 1) & (g->head[e] < row_end))));
  }
  return differing == 0 && misfits == 0;
}

bool grid_recognise(const graph *g, grid_shape *shape, const context *run) {
  int32_t columns = g->m > 1 ? g->head[1] : 0;
  if (columns < LEAST_SIDE || g->n % columns != 0 || g->n / columns < LEAST_SIDE ||
      g->m != 2 * (int64_t)g->n - columns - g->n / columns) {
    return false;
  }
  *shape = (grid_shape){g->n / columns, columns};
  /* The edges are distinct and as many as the grid's, so it is enough that each is one of its. */
  bool fits = true;
#pragma omp parallel for num_threads(team_size(threads_for(run, g->m))) reduction(&& : fits)
  for (int32_t r = 0; r < shape->rows; r++) {
    fits = fits && row_fits(g, *shape, r);
  }
  return fits;
}

static bool pyramid_build(pyramid *grids) {
  grid_shape shape = grids->shape;
  int32_t side = shape.rows < shape.columns ? shape.rows : shape.columns;
  int halvings = 0;
  while (side >> halvings >= 2 * COARSEST_SIDE) {
    halvings++;
  }
  int32_t rows = ((shape.rows - 1) >> halvings) + 1;
  int32_t columns = ((shape.columns - 1) >> halvings) + 1;
  grids->count = halvings + 1;
  for (int i = 0; i <= halvings; i++) {
    grids->cell_count += level_size(rows << i, columns << i);
  }
  grids->cells = memory_array(grids->cell_count, sizeof *grids->cells);
  grids->sums = memory_array(shape.rows, sizeof *grids->sums);
  float *next = grids->cells;
  for (int i = halvings; next != NULL && i >= 0; i--) {
    grids->level[halvings - i] = level_at(next, rows << i, columns << i);
    next += level_size(rows << i, columns << i);
  }
  return grids->cells != NULL && grids->sums != NULL;
}

static void load_demands(pyramid *grids, const context *run) {
  grid_shape shape = grids->shape;
  grid_level *finest = &grids->level[0];
#pragma omp parallel num_threads(team_size(level_threads(finest, run)))
  {
    for (int i = grids->count - 1; i >= 0; i--) {
      level_clear(&grids->level[i], omp_get_thread_num(), omp_get_num_threads(), run);
    }
#pragma omp barrier
#pragma omp for schedule(static)
    for (int64_t r = 0; r < shape.rows; r++) {
      const int64_t *demand = grids->instance->demand + r * shape.columns;
      int64_t sum = 0;
      for (int64_t c = 0; c < shape.columns; c++) {
        finest->demand[r * finest->stride + c] = (float)demand[c];
        sum += demand[c];
      }
      grids->sums[r].outflow = -sum;
    }
  }
  for (int64_t r = 1; r < shape.rows; r++) {
    grids->sums[r].outflow += grids->sums[r - 1].outflow;
  }
}

static void restrict_demands(pyramid *grids, const context *run) {
  for (int i = 1; i < grids->count; i++) {
    level_restrict(&grids->level[i - 1], &grids->level[i], run);
  }
}

/* Returns the iterations, each counted for its share of the finest level's cells. */
static double refine(pyramid *grids, int32_t steps, const context *run) {
  grid_level *level = grids->level;
  double iterations = 0;
  restrict_demands(grids, run);
  level_comb(&level[grids->count - 1], level[grids->count - 1].flow);
  for (int i = grids->count - 1; i >= 0; i--) {
    if (i + 1 < grids->count) {
      level_prolong_flow(&level[i + 1], level[i + 1].flow, &level[i], level[i].flow, run);
      level_prolong_potential(&level[i + 1], &level[i], run);
    }
    /* The cheaper a level, the more epochs and the longer, since all finer ones build on it. */
    int depth = i < DEEPEST && i + 1 < grids->count ? i : DEEPEST;
    int32_t length = steps + steps * depth / 2;
    for (int epoch = 0; epoch <= depth * (depth + 1); epoch++) {
      level_relax(&level[i], length, vectors_supported(), run);
      iterations += ldexp(length, -2 * i);
    }
  }
  return iterations;
}

/* Leaves in the finest level's spare flow one that delivers what its flow does not. */
static void route_residual(pyramid *grids, const context *run) {
  grid_level *level = grids->level;
  level_take_residual(&level[0], run);
  restrict_demands(grids, run);
  level_comb(&level[grids->count - 1], level[grids->count - 1].spare);
  for (int i = grids->count - 2; i >= 0; i--) {
    level_prolong_flow(&level[i + 1], level[i + 1].spare, &level[i], level[i].spare, run);
  }
}

/* Overwrites the pair, and returns its gap. */
static double attempt(pyramid *grids, int32_t steps, flow_pair *pair, const context *run) {
  const flow_instance *instance = grids->instance;
  grid_level *finest = &grids->level[0];
  load_demands(grids, run);
  pair->iterations += (int64_t)ceil(refine(grids, steps, run));
  route_residual(grids, run);
  double upper = settle_flow(instance, grids->shape, finest, pair->flow, grids->sums, run);
  double lower = settle_potential(instance, grids->shape, finest, pair->potential, run);
  if (lower < 0) {
    memset(pair->potential, 0, (size_t)instance->g->n * sizeof *pair->potential);
    lower = 0;
  }
  if (instance->cost_unit > 0) {
    context_progress(run, "refining", pair->iterations, lower * instance->cost_unit,
                     upper * instance->cost_unit);
  }
  return lower > 0 ? upper / lower - 1 : INFINITY;
}

psssp_status grid_solve(const flow_instance *instance, grid_shape shape, double eps,
                        flow_pair *pair, context *run) {
  pyramid grids = {.instance = instance, .shape = shape};
  psssp_status status = PSSSP_STOPPED;
  if (pyramid_build(&grids)) {
    double gap = attempt(&grids, context_should_stop(run) ? 0 : FINEST_STEPS, pair, run);
    if (gap > EPS_MARGIN * eps && gap <= RETRY_GAP && !context_should_stop(run)) {
      gap = attempt(&grids, RETRY_STEPS * FINEST_STEPS, pair, run);
    }
    status = gap <= EPS_MARGIN * eps ? PSSSP_OK : PSSSP_STOPPED;
  } else {
    status = FAIL_NO_MEMORY(run->error);
  }
  memory_free(grids.cells);
  memory_free(grids.sums);
  return status;
}
