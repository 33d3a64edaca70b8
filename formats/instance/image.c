#include "formats/instance/image.h"

#include "formats/instance/graph/hub.h"
#include "formats/instance/graph/lattice.h"
#include "formats/instance/sides.h"
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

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
  picture->dimensions = 2;
  picture->layers = 1;
  return picture;
}

int32_t psssp_image_dimensions(const psssp_image *image) {
  return image == NULL ? 0 : image->dimensions;
}

void psssp_image_free(psssp_image *picture) {
  if (picture != NULL) {
    amounts_free(picture->mass);
    memory_free(picture);
  }
}

typedef struct phrase {
  char text[48];
} phrase;

/* The last `count` of three numbers. */
static phrase listed(int32_t count, int32_t a, int32_t b, int32_t c, const char *between) {
  const int32_t value[AXES] = {a, b, c};
  phrase said = {""};
  for (int32_t i = AXES - count, at = 0; i < AXES; i++) {
    at += snprintf(said.text + at, sizeof said.text - (size_t)at, "%s%d", at > 0 ? between : "",
                   value[i]);
  }
  return said;
}

static phrase shape_of(const psssp_image *picture) {
  return listed(picture->dimensions, picture->layers, picture->rows, picture->columns, " x ");
}

psssp_status psssp_image_from_shape(int32_t dimensions, const int32_t *shape, const double *mass,
                                    psssp_image **result, psssp_error *error) {
  HOST_GUARD;
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the image is NULL");
  }
  *result = NULL;
  if (shape == NULL || dimensions < 1 || dimensions > AXES) {
    return FAIL(error, PSSSP_BAD_INPUT, "an image needs a shape, of 1 to %d axes", AXES);
  }
  psssp_image given = {.dimensions = dimensions,
                       .layers = dimensions > 2 ? shape[0] : 1,
                       .rows = dimensions > 1 ? shape[dimensions - 2] : 1,
                       .columns = shape[dimensions - 1]};
  if (given.layers < 1 || given.rows < 1 || given.columns < 1 ||
      (int64_t)given.layers * given.rows > VERTEX_LIMIT / given.columns) {
    return FAIL(error, PSSSP_BAD_INPUT, "an image has 1 to %d pixels, not %s", VERTEX_LIMIT,
                shape_of(&given).text);
  }
  psssp_image *picture = memory_copy(&given, 1, sizeof given);
  if (picture == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_status status =
      amounts_from_doubles(mass, image_cells(picture), "pixel", true, &picture->mass, error);
  if (status == PSSSP_OK) {
    *result = picture;
  } else {
    psssp_image_free(picture);
  }
  return status;
}

psssp_status psssp_image_from_array(int32_t rows, int32_t columns, const double *mass,
                                    psssp_image **result, psssp_error *error) {
  HOST_GUARD;
  return psssp_image_from_shape(2, (const int32_t[]){rows, columns}, mass, result, error);
}

psssp_status image_match_shape(const psssp_image *a, const psssp_image *b, const char *which,
                               psssp_error *error) {
  if (a->layers == b->layers && a->rows == b->rows && a->columns == b->columns) {
    return PSSSP_OK;
  }
  return FAIL(error, PSSSP_BAD_INPUT, "%s differ in size: %s and %s (%srows x columns)", which,
              shape_of(a).text, shape_of(b).text,
              a->dimensions == AXES || b->dimensions == AXES ? "layers x " : "");
}

/* By cell, 1 where the mask is not 0. Without a mask *open is NULL. */
static psssp_status open_cells(const psssp_image *like, const psssp_image *mask, uint8_t **open,
                               psssp_error *error) {
  *open = NULL;
  psssp_status status =
      mask ? image_match_shape(like, mask, "the image and the mask", error) : PSSSP_OK;
  if (mask == NULL || status != PSSSP_OK) {
    return status;
  }
  *open = memory_zeroed(image_cells(mask), sizeof **open);
  if (*open == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  for (int64_t i = 0; i < mask->mass->count; i++) {
    (*open)[mask->mass->vertex[i]] = 1;
  }
  return PSSSP_OK;
}

psssp_status image_refuse_mass_on_wall(const psssp_image *picture, int32_t v, psssp_error *error) {
  int32_t row = v / picture->columns;
  phrase cell = listed(picture->dimensions, row / picture->rows, row % picture->rows,
                       v % picture->columns, ", ");
  return FAIL(error, PSSSP_BAD_INPUT,
              "cell (%s), counting from 0, has mass but the mask makes it a wall; multiply "
              "the images by the mask to leave such mass out",
              cell.text);
}

psssp_status image_vet(const psssp_image *picture, const psssp_image *like,
                       const psssp_read_options *options, psssp_error *error) {
  uint8_t *open = NULL;
  psssp_status status = image_match_shape(like, picture, "the images", error);
  if (status == PSSSP_OK) {
    status = open_cells(like, read_options_complete(options).mask, &open, error);
  }
  for (int64_t i = 0; open != NULL && i < picture->mass->count && status == PSSSP_OK; i++) {
    int32_t v = picture->mass->vertex[i];
    status = open[v] ? PSSSP_OK : image_refuse_mass_on_wall(picture, v, error);
  }
  memory_free(open);
  return status;
}

static const char *options_fault(const psssp_read_options *given) {
  if (given->directed) {
    return "the grid between images has no direction";
  }
  if (given->metric == PSSSP_METRIC_EUCLIDEAN && given->mask != NULL) {
    return "straight lines cannot go around walls, so a mask needs the grid metric; 32 neighbours "
           "come nearest to them";
  }
  if (given->metric == PSSSP_METRIC_EUCLIDEAN && given->neighbours > 4) {
    return "the Euclidean metric joins all cells, so it takes no number of neighbours";
  }
  return NULL;
}

static psssp_status grid_of(const psssp_image *like, const lattice *cells,
                            const psssp_read_options *given, const int32_t *unit, graph **g,
                            psssp_error *error) {
  uint8_t *open = NULL;
  psssp_status status = open_cells(like, given->mask, &open, error);
  status = status == PSSSP_OK ? lattice_grid(cells, open, unit, g, error) : status;
  memory_free(open);
  return status == PSSSP_OK ? hub_attach(*g, hub_price(given), unit != NULL, error) : status;
}

psssp_status image_graph(const psssp_image *like, const psssp_read_options *options,
                         const int32_t *unit, graph **result, psssp_error *error) {
  *result = NULL;
  psssp_status status = read_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  psssp_read_options given = read_options_complete(options);
  const int32_t size[AXES] = {like->layers, like->rows, like->columns};
  const char *fault = options_fault(&given);
  lattice cells;
  graph *g = NULL;
  status = fault != NULL ? FAIL(error, PSSSP_BAD_INPUT, "%s", fault)
                         : lattice_from_options(size, like->dimensions, &given, &cells, error);
  if (status == PSSSP_OK) {
    status = given.metric == PSSSP_METRIC_GRID
                 ? grid_of(like, &cells, &given, unit, &g, error)
                 : lattice_space(&cells, hub_price(&given), &g, error);
  }
  if (status != PSSSP_OK) {
    psssp_graph_free(g);
    return status;
  }
  g->grid_layers = like->layers;
  g->grid_rows = like->rows;
  g->grid_columns = like->columns;
  g->masked = given.mask != NULL;
  g->departures = given.mask != NULL ? given.mask->departures : 0;
  g->spaced = lattice_is_spaced(&cells);
  *result = g;
  return PSSSP_OK;
}

psssp_status image_instance(const psssp_image *from, const psssp_image *to,
                            const psssp_read_options *options, const int32_t *unit, graph **g,
                            demands **b, psssp_error *error) {
  psssp_status status = instance_begin(from != NULL && to != NULL, options, g, b, error);
  if (status != PSSSP_OK) {
    return status;
  }
  status = image_vet(from, from, options, error);
  status = status == PSSSP_OK ? image_vet(to, from, options, error) : status;
  status = status == PSSSP_OK ? image_graph(from, options, unit, g, error) : status;
  if (status == PSSSP_OK) {
    (*g)->departures |= from->departures | to->departures;
    status = demands_from_amounts(*g, from->mass, to->mass, options, b, error);
  }
  return instance_end(status, g);
}

psssp_status psssp_image_instance(const psssp_image *from, const psssp_image *to,
                                  const psssp_read_options *options, graph **grid, demands **b,
                                  psssp_error *error) {
  HOST_GUARD;
  return image_instance(from, to, options, NULL, grid, b, error);
}
