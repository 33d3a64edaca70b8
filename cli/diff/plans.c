#include "cli/diff/plans.h"

#include "cli/generate/draws.h"
#include "spec/base/options.h"

enum { MOST_PLACES = 80, MOST_DIMENSIONS = 5 };

/* The reference rounds each distance, so it cannot be asked for no gap at all. */
#define REFERENCE_EPS 1e-4

static void draw_masses(draws *random, int32_t count, double *mass) {
  bool wide = draw_below(random, 4) == 0;
  for (int32_t i = 0; i < count; i++) {
    mass[i] =
        i > 0 && draw_below(random, 4) == 0 ? 0 : (double)draw_over_decades(random, wide ? 6 : 1);
  }
}

static psssp_status draw_lattices(draws *random, psssp_read_options options, graph **g, demands **b,
                                  psssp_error *error) {
  static const int32_t longest[] = {40, 8, 4};
  int32_t dimensions = 1 + draw_below(random, 3);
  int32_t shape[3];
  int32_t cells = 1;
  bool spaced = draw_below(random, 2) == 0;
  for (int32_t axis = 0; axis < dimensions; axis++) {
    cells *= shape[axis] = 1 + draw_below(random, longest[dimensions - 1]);
    options.spacing[axis] = spaced ? (1 + draw_below(random, 20)) / 7.0 : 0;
  }
  psssp_image *image[2] = {NULL, NULL};
  psssp_status status = PSSSP_OK;
  for (int side = 0; side < 2 && status == PSSSP_OK; side++) {
    double mass[MOST_PLACES];
    draw_masses(random, cells, mass);
    status = psssp_image_from_shape(dimensions, shape, mass, &image[side], error);
  }
  if (status == PSSSP_OK) {
    status = psssp_image_instance(image[0], image[1], &options, g, b, error);
  }
  psssp_image_free(image[0]);
  psssp_image_free(image[1]);
  return status;
}

/* On a coarse lattice many points coincide. Sevenths have more digits than the unit holds. */
static psssp_status draw_points(draws *random, psssp_read_options options, graph **g, demands **b,
                                psssp_error *error) {
  int32_t dimensions = 1 + draw_below(random, MOST_DIMENSIONS);
  int32_t spread = draw_below(random, 2) == 0 ? 4 : 10000;
  double divisor = draw_below(random, 2) == 0 ? 7 : 10;
  psssp_points *points[2] = {NULL, NULL};
  psssp_status status = PSSSP_OK;
  for (int side = 0; side < 2 && status == PSSSP_OK; side++) {
    int32_t count = 1 + draw_below(random, draw_below(random, 8) == 0 ? MOST_PLACES : 16);
    double coordinate[MOST_PLACES * MOST_DIMENSIONS];
    double mass[MOST_PLACES];
    for (int32_t i = 0; i < count * dimensions; i++) {
      coordinate[i] = (draw_below(random, spread) - 2) / divisor;
    }
    draw_masses(random, count, mass);
    status = psssp_points_from_array(count, dimensions, coordinate, mass, &points[side], error);
  }
  if (status == PSSSP_OK) {
    status = psssp_points_instance(points[0], points[1], &options, g, b, error);
  }
  psssp_points_free(points[0]);
  psssp_points_free(points[1]);
  return status;
}

static psssp_status solve_plan(const exam *e, const engine *solver, const graph *g,
                               const demands *b, double eps, bounds *found) {
  psssp_options options = exam_options(e);
  options.eps = eps;
  answer *result = NULL;
  psssp_status status = solve_flow(solver, g, b, &options, &result, e->error);
  if (result != NULL) {
    *found = flow_bounds(result);
  }
  /* Equal sides, normalised, cost only their rounding, of which no share can be promised. */
  bool rounding =
      status == PSSSP_STOPPED && result != NULL &&
      psssp_answer_figure(result, PSSSP_UPPER) <= psssp_answer_figure(result, PSSSP_DEMAND_ERROR);
  psssp_answer_free(result);
  return exam_solver_status(e, solver->name, rounding ? PSSSP_OK : status);
}

psssp_status plan_trial(exam *e) {
  draws random = {.seed = e->asked->seed, .stream = STREAM_SHAPE};
  psssp_read_options options = read_options_complete(NULL);
  options.metric = PSSSP_METRIC_EUCLIDEAN;
  options.unbalanced = draw_below(&random, 3) == 0 ? (1 + draw_below(&random, 30)) / 4.0 : 0;
  options.normalize = options.unbalanced == 0;
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status =
      (draw_below(&random, 2) ? draw_points : draw_lattices)(&random, options, &g, &b, e->error);
  bounds fast = {0};
  bounds plain = {0};
  if (status == PSSSP_OK) {
    status = solve_plan(e, &fast_engine, g, b, e->asked->eps, &fast);
  }
  if (status == PSSSP_OK) {
    status = solve_plan(e, &reference_engine, g, b, REFERENCE_EPS, &plain);
  }
  if (status == PSSSP_OK &&
      (exceeds(fast.lower, plain.upper) || exceeds(plain.lower, fast.upper))) {
    status = FAIL(e->error, PSSSP_REJECTED, "the bounds are %s to %s, and the reference's %s to %s",
                  spelled(fast.lower).text, spelled(fast.upper).text, spelled(plain.lower).text,
                  spelled(plain.upper).text);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
  return status;
}
