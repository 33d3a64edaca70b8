#include "mpi/read/grid.h"

#include "formats/input/bounds.h"
#include "formats/instance/graph/hub.h"
#include "formats/instance/graph/lattice.h"

/* The cells that one rank keeps, and the steps out of them. */
typedef struct slab {
  lattice cells;
  lattice_step step[MOST_STEPS];
  int steps;
  int32_t first;
  int32_t end;
  uint8_t *open; /* NULL, or by cell from `margin` before the first: 0 at a wall */
  int32_t margin;
} slab;

psssp_status grid_files_open(char *const path[SIDES], const char *mask,
                             const psssp_read_options *options, grid_files *files,
                             psssp_error *error) {
  *files = (grid_files){0};
  const psssp_image *like = &files->side[SENT].shape;
  int64_t most = limit_from(options->max_vertices, VERTEX_LIMIT, VERTEX_LIMIT);
  psssp_status status = PSSSP_OK;
  for (int which = 0; which < SIDES && status == PSSSP_OK; which++) {
    status = array_file_open(path[which], most, &files->side[which], error);
  }
  if (status == PSSSP_OK) {
    status = image_match_shape(like, &files->side[RECEIVED].shape, "the images", error);
  }
  if (status == PSSSP_OK && mask != NULL) {
    status = array_file_open(mask, most, &files->mask, error);
    status = status == PSSSP_OK
                 ? image_match_shape(like, &files->mask.shape, "the image and the mask", error)
                 : status;
  }
  return ranks_agree(status, error);
}

void grid_files_close(grid_files *files) {
  array_file_close(&files->side[SENT]);
  array_file_close(&files->side[RECEIVED]);
  array_file_close(&files->mask);
}

static psssp_status slab_start(const psssp_image *like, const psssp_read_options *options,
                               slab *own, psssp_error *error) {
  const int32_t size[AXES] = {like->layers, like->rows, like->columns};
  psssp_status status = lattice_from_options(size, like->dimensions, options, &own->cells, error);
  if (status != PSSSP_OK) {
    return status;
  }
  own->steps = lattice_steps(&own->cells, own->step);
  directory all = {.most = image_cells(like) - 1};
  own->first = (int32_t)directory_first_id(&all, rank_number());
  own->end = (int32_t)directory_first_id(&all, rank_number() + 1);
  return (int64_t)image_cells(like) * own->steps > EDGE_LIMIT
             ? FAIL(error, PSSSP_BAD_INPUT, "the grid would have over %d edges", EDGE_LIMIT)
             : PSSSP_OK;
}

/* Reads the mask as far as the slab's steps can touch it. */
static psssp_status read_walls(array_file *mask, slab *own, psssp_error *error) {
  int32_t beyond = 0;
  for (const lattice_step *step = own->step; step < own->step + own->steps; step++) {
    for (int i = 0; i < step->touched_count; i++) {
      own->margin = -step->touched[i] > own->margin ? -step->touched[i] : own->margin;
      beyond = step->touched[i] > beyond ? step->touched[i] : beyond;
    }
  }
  own->margin = own->margin < own->first ? own->margin : own->first;
  int32_t after = lattice_cells(&own->cells) - own->end;
  int32_t count = own->margin + (own->end - own->first) + (beyond < after ? beyond : after);
  own->open = ZEROED(uint8_t, count);
  psssp_status status = PSSSP_OK;
  for (int32_t i = 0; i < count && status == PSSSP_OK; i++) {
    decimal value = {0};
    status = array_file_read(mask, own->first - own->margin + i, &value, error);
    own->open[i] = value.digits != 0;
  }
  return status;
}

/* The place of a cell in the mask, or NULL if there is none. */
static const uint8_t *opening(const slab *own, int32_t cell) {
  return own->open == NULL ? NULL : own->open + own->margin + (cell - own->first);
}

static psssp_status read_masses(array_file *array, const slab *own, amounts *list,
                                psssp_error *error) {
  for (int32_t cell = own->first; cell < own->end; cell++) {
    decimal mass;
    if (array_file_read(array, cell, &mass, error) != PSSSP_OK) {
      return PSSSP_BAD_INPUT;
    }
    if (mass.digits != 0 && own->open != NULL && *opening(own, cell) == 0) {
      return image_refuse_mass_on_wall(&array->shape, cell, error);
    }
    require_memory(amounts_add(list, cell - own->first, mass));
  }
  return PSSSP_OK;
}

static records edges_of(const slab *own) {
  const lattice *cells = &own->cells;
  records edges = RECORDS(listed_edge);
  for (int32_t cell = own->first; cell < own->end; cell++) {
    int32_t row = cell / cells->size[2];
    const int32_t at[AXES] = {row / cells->size[1], row % cells->size[1], cell % cells->size[2]};
    for (const lattice_step *step = own->step; step < own->step + own->steps; step++) {
      bool inside = true;
      for (int axis = 0; axis < AXES; axis++) {
        inside &= step_stays_inside(cells, axis, at[axis], step);
      }
      if (inside && (own->open == NULL || step_is_clear(step, opening(own, cell)))) {
        *(listed_edge *)records_add(&edges) =
            (listed_edge){{cell, cell + step->offset}, step->length, false};
      }
    }
  }
  return edges;
}

psssp_status share_read_grid(share *s, directory *d, grid_files *files,
                             const psssp_read_options *options, amounts *const mass[SIDES],
                             psssp_error *error) {
  slab own = {0};
  bool masked = files->mask.file != NULL;
  psssp_status status = slab_start(&files->side[SENT].shape, options, &own, error);
  if (status == PSSSP_OK && masked) {
    status = ranks_agree(read_walls(&files->mask, &own, error), error);
  }
  for (int which = 0; which < SIDES && status == PSSSP_OK; which++) {
    status = ranks_agree(read_masses(&files->side[which], &own, mass[which], error), error);
  }
  if (status == PSSSP_OK) {
    records edges = edges_of(&own);
    graph_origin counts = {0};
    *d = (directory){.most = lattice_cells(&own.cells) - 1};
    share_divide(d, true, VERTEX_LIMIT, &edges, &counts);
    share_build(s, d, hub_price(options), &edges, &counts);
    s->whole.masked = masked;
    s->whole.spaced = lattice_is_spaced(&own.cells);
  }
  memory_free(own.open);
  return status;
}
