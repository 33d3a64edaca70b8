#include "spec/demands/image.h"

#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/demands/rules.h"
#include "spec/graph/edge_list.h"

/* The steps from a pixel to its later neighbours, in the order of their vertices. The lengths are
 * 1, sqrt(2) and sqrt(5), rounded up at nine places so that the grid is an exact instance that
 * never undercuts Euclidean distance. Stored certificates rely on these digits. */
static const struct step {
  int32_t down;
  int32_t right;
  int32_t neighbours; /* the least grid that has this step */
  decimal length;
} steps[] = {{0, 1, 4, {1, 0, false, false}},
             {1, -2, 16, {2236067978, -9, false, false}},
             {1, -1, 8, {1414213563, -9, false, false}},
             {1, 0, 4, {1, 0, false, false}},
             {1, 1, 8, {1414213563, -9, false, false}},
             {1, 2, 16, {2236067978, -9, false, false}},
             {2, -1, 16, {2236067978, -9, false, false}},
             {2, 1, 16, {2236067978, -9, false, false}}};

psssp_image *image_new(void) {
  psssp_image *picture = memory_zeroed(1, sizeof *picture);
  if (picture == NULL) {
    return NULL;
  }
  picture->mass = amounts_new();
  if (picture->mass == NULL) {
    memory_free(picture);
    return NULL;
  }
  return picture;
}

void psssp_image_free(psssp_image *picture) {
  if (picture != NULL) {
    amounts_free(picture->mass);
    memory_free(picture);
  }
}

psssp_status psssp_image_from_array(int32_t rows, int32_t columns, const double *mass,
                                    psssp_image **result, psssp_error *error) {
  HOST_GUARD;
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the image is NULL");
  }
  *result = NULL;
  if (rows < 1 || columns < 1 || (int64_t)rows * columns > VERTEX_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "an image has 1 to %d pixels, not %d x %d", VERTEX_LIMIT,
                rows, columns);
  }
  psssp_image *picture = memory_array(1, sizeof *picture);
  if (picture == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  *picture = (psssp_image){.rows = rows, .columns = columns};
  psssp_status status =
      amounts_from_doubles(mass, rows * columns, "pixel", true, &picture->mass, error);
  if (status == PSSSP_OK) {
    *result = picture;
  } else {
    psssp_image_free(picture);
  }
  return status;
}

static graph *grid_of(int32_t rows, int32_t columns, int32_t neighbours, const int32_t *unit) {
  edge_list list = {0};
  bool ok = true;
  for (int32_t v = 0; ok && v < rows * columns; v++) {
    for (const struct step *s = steps; ok && s < steps + sizeof steps / sizeof *steps; s++) {
      int32_t row = v / columns + s->down;
      int32_t column = v % columns + s->right;
      if (s->neighbours <= neighbours && row < rows && column >= 0 && column < columns) {
        ok = edge_list_add(&list, (uint32_t)v, (uint32_t)(row * columns + column), s->length);
      }
    }
  }
  graph_origin origin = {0};
  graph *grid = ok ? edge_list_to_graph(&list, rows * columns, unit, 1, &origin) : NULL;
  edge_list_free(&list);
  if (grid != NULL) {
    grid->grid_rows = rows;
    grid->grid_columns = columns;
  }
  return grid;
}

static psssp_status check_pair(const psssp_image *from, const psssp_image *to, int32_t neighbours,
                               psssp_error *error) {
  if (neighbours != 4 && neighbours != 8 && neighbours != 16) {
    return FAIL(error, PSSSP_BAD_INPUT, "a grid has 4, 8 or 16 neighbours, not %d", neighbours);
  }
  if (from->rows != to->rows || from->columns != to->columns) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "the images differ in size: %d x %d and %d x %d (rows x columns)", from->rows,
                from->columns, to->rows, to->columns);
  }
  if ((int64_t)from->rows * from->columns * (neighbours / 2) > EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "the grid would have over %d edges", EDGE_LIMIT);
  }
  return PSSSP_OK;
}

psssp_status image_instance(const psssp_image *from, const psssp_image *to,
                            const psssp_read_options *options, const int32_t *unit, graph **grid,
                            demands **b, psssp_error *error) {
  if (grid != NULL) {
    *grid = NULL;
  }
  if (b != NULL) {
    *b = NULL;
  }
  if (from == NULL || to == NULL || grid == NULL || b == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "an image or the place for a result is NULL");
  }
  psssp_status status = read_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  psssp_read_options given = read_options_complete(options);
  int32_t neighbours = given.neighbours == 0 ? 4 : given.neighbours;
  status = given.directed ? FAIL(error, PSSSP_BAD_INPUT, "the grid between images has no direction")
                          : check_pair(from, to, neighbours, error);
  if (status != PSSSP_OK) {
    return status;
  }
  graph *g = grid_of(from->rows, from->columns, neighbours, unit);
  if (g == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  g->departures = from->departures | to->departures;
  status = demands_from_amounts(g, from->mass, to->mass, options, b, error);
  if (status == PSSSP_OK) {
    *grid = g;
  } else {
    psssp_graph_free(g);
  }
  return status;
}

psssp_status psssp_image_instance(const psssp_image *from, const psssp_image *to,
                                  const psssp_read_options *options, graph **grid, demands **b,
                                  psssp_error *error) {
  HOST_GUARD;
  return image_instance(from, to, options, NULL, grid, b, error);
}
