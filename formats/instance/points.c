#include "formats/instance/points.h"

#include "formats/instance/graph/hub.h"
#include "formats/instance/sides.h"
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

void psssp_points_free(psssp_points *points) {
  if (points != NULL) {
    memory_free(points->at.coordinate);
    amounts_free(points->mass);
    names_free(points->axes);
    memory_free(points);
  }
}

static psssp_status copy_coordinates(const double *x, cloud *at, psssp_error *error) {
  int64_t count = (int64_t)at->count * at->dimensions;
  at->coordinate = memory_array(count, sizeof *at->coordinate);
  if (at->coordinate == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  for (int64_t i = 0; i < count; i++) {
    if (!decimal_from_double(x[i], &at->coordinate[i])) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "coordinate %" PRId64 " of point %" PRId64 " is %s; it must be finite",
                  i % at->dimensions, i / at->dimensions, isnan(x[i]) ? "NaN" : "infinite");
    }
  }
  return PSSSP_OK;
}

psssp_status psssp_points_from_array(int32_t count, int32_t dimensions, const double *coordinates,
                                     const double *mass, psssp_points **result,
                                     psssp_error *error) {
  HOST_GUARD;
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the points is NULL");
  }
  *result = NULL;
  if (count < 1 || dimensions < 1 || coordinates == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "there must be a point, with at least one coordinate");
  }
  psssp_points *points = memory_zeroed(1, sizeof *points);
  if (points == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  points->at = (cloud){.count = count, .dimensions = dimensions};
  psssp_status status = copy_coordinates(coordinates, &points->at, error);
  if (status == PSSSP_OK && mass != NULL) {
    status = amounts_from_doubles(mass, count, "mass", true, &points->mass, error);
  }
  if (status == PSSSP_OK) {
    *result = points;
  } else {
    psssp_points_free(points);
  }
  return status;
}

static psssp_status check_pair(const cloud *from, const cloud *to,
                               const psssp_read_options *options, psssp_error *error) {
  if (from->dimensions != to->dimensions) {
    return FAIL(error, PSSSP_BAD_INPUT, "the points differ in dimension: %d and %d coordinates",
                from->dimensions, to->dimensions);
  }
  if ((int64_t)from->count + to->count >= VERTEX_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "there must be fewer than %d points in all", VERTEX_LIMIT);
  }
  if (read_options_complete(options).directed) {
    return FAIL(error, PSSSP_BAD_INPUT, "the lines between points have no direction");
  }
  return refuse_grid_options(options, error);
}

/* Coordinates are paired by position, which their headings must not contradict. */
static psssp_status match_axes(const vertex_names *from, const vertex_names *to,
                               psssp_error *error) {
  for (int32_t axis = 0; from != NULL && to != NULL && axis < from->count; axis++) {
    int32_t other = names_find(to, names_text(from, axis));
    if (other >= 0 && other != axis) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "\"%.200s\" is coordinate %d of the first points, but %d of the second; put the "
                  "columns in one order",
                  names_text(from, axis).start, axis + 1, other + 1);
    }
  }
  return PSSSP_OK;
}

psssp_status psssp_points_instance(const psssp_points *from, const psssp_points *to,
                                   const psssp_read_options *options, graph **g, demands **b,
                                   psssp_error *error) {
  HOST_GUARD;
  psssp_status status = instance_begin(from != NULL && to != NULL, options, g, b, error);
  status = status == PSSSP_OK ? check_pair(&from->at, &to->at, options, error) : status;
  status = status == PSSSP_OK ? match_axes(from->axes, to->axes, error) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  *g = clouds_space(&from->at, &to->at, hub_price(options));
  if (*g == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  (*g)->departures = from->departures | to->departures;
  return instance_end(demands_between(*g, from->at.count, from->mass, to->mass, options, b, error),
                      g);
}
