/* A matrix of costs as a complete bipartite digraph.
 *
 * Each cost stands for its shortest decimal, but millions of them cannot wait to be printed. Up to
 * 15 digits a decimal is the shortest of its double, and division rounds correctly. So comparing
 * k / 10^places with a cost tells on which side of k its decimal lies, or that it is k. */
#include "formats/instance/from_arrays.h"
#include "formats/instance/graph/unit.h"
#include "formats/instance/sides.h"
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>

/* A double holds the powers of ten up to MOST_PLACES. A cost of under COARSE units has lost half
 * of its digits. */
enum { MOST_PLACES = 22, COARSE = 100000000 };

typedef struct cost_matrix {
  int32_t rows;
  int32_t columns;
  int64_t count;
  const double *cost;
} cost_matrix;

static psssp_status find_greatest(const cost_matrix *c, double *greatest, psssp_error *error) {
  double most = 0;
  for (int64_t e = 0; e < c->count; e++) {
    double cost = c->cost[e];
    if (!(cost >= 0 && cost <= most)) {
      if (!(cost >= 0 && cost <= DBL_MAX)) {
        return FAIL(error, PSSSP_BAD_INPUT,
                    "the cost in row %" PRId64 " and column %" PRId64
                    " is %g; it must be finite, and 0 or more",
                    e / c->columns, e % c->columns, cost);
      }
      most = cost;
    }
  }
  *greatest = most;
  return PSSSP_OK;
}

/* The most decimal places that leave each cost 15 digits at most, and let paths fit. */
static int32_t most_places(const cost_matrix *c, double greatest) {
  decimal top = {0};
  (void)decimal_from_double(greatest, &top);
  int32_t places = -unit_for_paths(decimal_decade(top) - DBL_DIG, top, c->rows + c->columns);
  return places < MOST_PLACES ? places : MOST_PLACES;
}

static inline interval interval_of(double cost, double scale) {
  int64_t nearest = (int64_t)(cost * scale + 0.5);
  double back = (double)nearest / scale;
  return (interval){nearest - (back > cost), nearest + (back < cost)};
}

/* The fewest places that hold every cost, or most + 1. */
static int32_t exact_places(const cost_matrix *c, int32_t most) {
  int32_t places = 0;
  for (int64_t e = 0; places <= most; places++) {
    double scale = (double)power_of_ten(places);
    for (; e < c->count; e++) {
      interval ends = interval_of(c->cost[e], scale);
      if (ends.low != ends.high) {
        break;
      }
    }
    if (e == c->count) {
      break;
    }
  }
  return places;
}

static void list_arcs(const cost_matrix *c, int32_t *tail, int32_t *head) {
  for (int32_t i = 0; i < c->rows; i++) {
    for (int32_t j = 0; j < c->columns; j++) {
      *tail++ = i;
      *head++ = c->rows + j;
    }
  }
}

/* Counts the costs that became intervals. False if most were left too coarse. */
static bool round_costs(const cost_matrix *c, const graph *g, graph_origin *origin) {
  double scale = (double)power_of_ten(-g->exponent);
  int64_t *low = g->low;
  int64_t *high = g->high;
  int64_t count = c->count;
  int64_t rounded = 0;
  int64_t coarse = 0;
  for (int64_t e = 0; e < count; e++) {
    interval ends = interval_of(c->cost[e], scale);
    low[e] = ends.low;
    high[e] = ends.high;
    rounded += ends.low != ends.high;
    coarse += (ends.low != ends.high) & (ends.low < COARSE);
  }
  origin->rounded_weights = rounded;
  return 2 * coarse <= rounded;
}

/* Leaves *result NULL if the costs range too widely for this. */
static psssp_status build_quickly(const cost_matrix *c, int32_t most,
                                  const psssp_read_options *options, graph **result,
                                  psssp_error *error) {
  int32_t places = exact_places(c, most);
  graph *g = graph_for_weights(c->rows + c->columns, c->count, places <= most ? -places : -most,
                               places <= most);
  if (g == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  graph_origin origin = {0};
  if (!round_costs(c, g, &origin)) {
    psssp_graph_free(g);
    return PSSSP_OK;
  }
  g->directed = true;
  list_arcs(c, g->tail, g->head);
  *result = g;
  return array_graph_finish(g, &origin, options, error);
}

static psssp_status build_by_decimals(const cost_matrix *c, psssp_read_options options, graph **g,
                                      psssp_error *error) {
  pool scratch = {0};
  int32_t *tail = pool_array(&scratch, c->count, sizeof *tail);
  int32_t *head = pool_array(&scratch, c->count, sizeof *head);
  if (!scratch.failed) {
    list_arcs(c, tail, head);
  }
  options.directed = 1;
  psssp_status status = scratch.failed ? FAIL_NO_MEMORY(error)
                                       : psssp_graph_build(c->rows + c->columns, c->count, tail,
                                                           head, c->cost, &options, g, error);
  pool_release(&scratch);
  return status;
}

static psssp_status build(const cost_matrix *c, const psssp_read_options *options, graph **g,
                          psssp_error *error) {
  if (c->rows < 1 || c->columns < 1 || c->count >= EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "a matrix has 1 to %d costs, not %d x %d", EDGE_LIMIT - 1,
                c->rows, c->columns);
  }
  double greatest = 0;
  psssp_status status = find_greatest(c, &greatest, error);
  int32_t most = most_places(c, greatest);
  if (status == PSSSP_OK && most >= 0) {
    status = build_quickly(c, most, options, g, error);
  }
  return status == PSSSP_OK && *g == NULL
             ? build_by_decimals(c, read_options_complete(options), g, error)
             : status;
}

psssp_status psssp_transport_instance(int32_t rows, int32_t columns, const double *from,
                                      const double *to, const double *costs,
                                      const psssp_read_options *options, graph **g, demands **b,
                                      psssp_error *error) {
  HOST_GUARD;
  psssp_status status = instance_begin(costs != NULL, options, g, b, error);
  status = status == PSSSP_OK ? refuse_grid_options(options, error) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  amounts *sent = NULL;
  amounts *received = NULL;
  status = build(&(cost_matrix){rows, columns, (int64_t)rows * columns, costs}, options, g, error);
  if (status == PSSSP_OK && from != NULL) {
    status = amounts_from_doubles(from, rows, "source mass", true, &sent, error);
  }
  if (status == PSSSP_OK && to != NULL) {
    status = amounts_from_doubles(to, columns, "target mass", true, &received, error);
  }
  status =
      status == PSSSP_OK ? demands_between(*g, rows, sent, received, options, b, error) : status;
  amounts_free(sent);
  amounts_free(received);
  return instance_end(status, g);
}
