#include "fast/flow/grid/grid.h"

#include "fast/flow/grid/polish/polish.h"
#include "fast/flow/grid/pyramid/pyramid.h"
#include "spec/base/team.h"

#include <math.h>
#include <string.h>

enum { FINEST_STEPS = 10, RETRY_STEPS = 3 /* a second try takes this many times more */ };

/* A second try gains at most about this factor, and is then quicker than polishing. */
#define RETRY_EXCESS 3

/* Whether the edges where a line's should be are those of the line. */
static bool line_fits(const graph *g, grid_shape shape, int64_t line) {
  int32_t columns = shape.size[COLUMN];
  const int32_t stride[AXES] = {shape.size[ROW] * columns, columns, 1};
  line_edges edges = edges_of_line(shape.size, line, false);
  int64_t misfits = 0;
  for (int axis = 0; axis < AXES; axis++) {
    int32_t count = edges.offset[axis] < 0 ? 0 : columns - (axis == COLUMN);
    for (int32_t c = 0, v = (int32_t)line * columns; c < count; c++, v++) {
      int64_t e = edge_at(&edges, c, axis);
      misfits |=
          (g->tail[e] ^ v) | (g->head[e] ^ (v + stride[axis])) | (g->low[e] ^ shape.weight[axis]);
    }
  }
  return misfits == 0;
}

/* The edges of vertex 0 give the shape. */
bool grid_recognise(const graph *g, grid_shape *shape, const context *run) {
  if (g->m < AXES) {
    return false;
  }
  bool volume = g->tail[2] == 0;
  int32_t columns = g->head[1];
  int32_t area = volume ? g->head[2] : g->n;
  *shape = (grid_shape){{g->n / area, area / columns, columns},
                        {g->low[volume ? 2 : 0], g->low[1], g->low[0]}};
  if (area % columns != 0 || g->n % area != 0 || !pyramid_suits(shape->size) ||
      g->m != 3 * (int64_t)g->n - g->n / columns - g->n / shape->size[ROW] - area) {
    return false;
  }
  bool fits = true;
#pragma omp parallel for num_threads(team_size(threads_for(run, g->m))) reduction(&& : fits)
  for (int64_t line = 0; line < line_count(shape->size); line++) {
    fits = fits && line_fits(g, *shape, line);
  }
  return fits;
}

typedef struct grid_job {
  const flow_instance *instance;
  flow_pair *pair;
  exact_flow flow;
  pyramid grids;
  const context *run;
} grid_job;

/* Gives the pair the finest level's potential, and returns its gap. */
static double close_pair(const grid_job *job, double upper) {
  const flow_instance *instance = job->instance;
  flow_pair *pair = job->pair;
  settle_potential(job->flow.shape, &job->grids.level[0], pair->potential, job->run);
  double lower = (double)potential_value(instance, pair->potential);
  if (lower < 0) {
    memset(pair->potential, 0, (size_t)instance->g->n * sizeof *pair->potential);
    lower = 0;
  }
  if (instance->cost_unit > 0) {
    context_progress(job->run, "refining", pair->iterations, lower * instance->cost_unit,
                     upper * instance->cost_unit);
  }
  return lower > 0 ? upper / lower - 1 : INFINITY;
}

static psssp_status certify(void *state, const web *w, double *gap) {
  grid_job *job = state;
  *gap = close_pair(job, web_settle(w, &job->grids, &job->flow, job->run));
  return PSSSP_OK;
}

static double attempt(grid_job *job, int32_t steps) {
  return close_pair(
      job, pyramid_solve(&job->grids, steps, &job->flow, &job->pair->iterations, job->run));
}

static psssp_status solve_on_pyramid(grid_job *job, double eps, context *run) {
  double gap = attempt(job, context_should_stop(run) ? 0 : FINEST_STEPS);
  if (gap > eps && gap <= RETRY_EXCESS * eps && !context_should_stop(run)) {
    gap = attempt(job, RETRY_STEPS * FINEST_STEPS);
  }
  if (gap <= eps || context_should_stop(run)) {
    return gap <= eps ? PSSSP_OK : PSSSP_STOPPED;
  }
  web w;
  psssp_status status =
      web_build(&w, job->flow.shape, NULL, &job->grids.level[0], job->flow.demand, run)
          ? polish(&w, (polisher){job, certify, gap, eps, &job->pair->iterations}, run)
          : FAIL_NO_MEMORY(run->error);
  pool_release(&w.arrays);
  return status;
}

psssp_status grid_solve(const flow_instance *instance, grid_shape shape, double eps,
                        flow_pair *pair, context *run) {
  grid_job job = {instance, pair, {shape, instance->demand, .amount = pair->flow}, .run = run};
  psssp_status status = pyramid_build(shape, false, &job.grids)
                            ? solve_on_pyramid(&job, EPS_MARGIN * eps, run)
                            : FAIL_NO_MEMORY(run->error);
  pyramid_free(&job.grids);
  return status;
}
