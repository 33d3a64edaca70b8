#include "mpi/read/grid.h"

#include "formats/image/npy.h"
#include "mpi/read/lines.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

/* No step of a grid goes more than REACH cells along an axis. */
enum { REACH = 3, SIDE = 2 * REACH + 1, LONGEST_ITEM = 8 };

typedef struct array_file {
  const char *path;
  FILE *file;
  npy_header header;
  int64_t cells;
} array_file;

typedef struct grid_step {
  int64_t move[NPY_MOST_AXES];
  decimal length;
} grid_step;

static psssp_status array_open(array_file *array, psssp_error *error) {
  int64_t size = 0;
  psssp_status status = plain_open(array->path, &array->file, &size, error);
  if (status != PSSSP_OK) {
    return status;
  }
  char start[NPY_MOST_HEADER];
  rewind(array->file);
  span top = {start, fread(start, 1, sizeof start, array->file)};
  const npy_header *header = &array->header;
  const char *fault = npy_parse_header(top, &array->header);
  array->cells = 1;
  for (int axis = 0; fault == NULL && axis < header->axes; axis++) {
    bool fits = header->shape[axis] <= VERTEX_LIMIT / array->cells;
    array->cells *= fits ? header->shape[axis] : 1;
    fault = fits ? NULL : "it has over 1,000,000,000 cells";
  }
  if (fault == NULL && header->fortran_order) {
    fault = "it is in Fortran order";
  } else if (fault == NULL && size != header->offset + array->cells * header->size) {
    fault = "its size is not what its header says";
  }
  return fault == NULL
             ? PSSSP_OK
             : FAIL(error, PSSSP_BAD_INPUT,
                    "%s: %s; write it by numpy.save(path, numpy.ascontiguousarray(masses))",
                    array->path, fault);
}

static psssp_status read_masses(const array_file *array, const directory *d, amounts *list,
                                psssp_error *error) {
  const npy_header *header = &array->header;
  bool readable =
      d->count == 0 || fseeko(array->file, header->offset + d->id[0] * header->size, SEEK_SET) == 0;
  for (int32_t i = 0; i < d->count; i++) {
    unsigned char item[LONGEST_ITEM];
    decimal mass;
    readable = readable && fread_unlocked(item, (size_t)header->size, 1, array->file) == 1;
    if (!readable || !npy_item(header, item, &mass) || mass.negative) {
      return FAIL(error, PSSSP_BAD_INPUT, "%s: cell %" PRId64 " %s", array->path, d->id[i],
                  readable ? "must be a finite mass of 0 or more" : "cannot be read");
    }
    require_memory(amounts_add(list, i, mass));
  }
  return PSSSP_OK;
}

/* The steps are read off the centre of a small grid that the library builds, so they are its own.
 */
static psssp_status find_steps(int axes, const psssp_read_options *options, records *steps,
                               psssp_error *error) {
  static const double empty[SIDE * SIDE * SIDE];
  psssp_read_options plain = *options;
  plain.normalize = false;
  psssp_image *cells = NULL;
  graph *g = NULL;
  psssp_demands *none = NULL;
  psssp_status status =
      axes == 3 ? FAIL(error, PSSSP_BAD_INPUT, "an image has 1 or 2 axes")
                : psssp_image_from_array(axes == 1 ? 1 : SIDE, SIDE, empty, &cells, error);
  status =
      status == PSSSP_OK ? psssp_image_instance(cells, cells, &plain, &g, &none, error) : status;
  for (int64_t e = 0; status == PSSSP_OK && e < g->m; e++) {
    if (g->tail[e] == g->n / 2) {
      grid_step *step = records_add(steps);
      step->length = decimal_reduced(decimal_from_integer(g->low[e], g->exponent));
      for (int32_t axis = axes - 1, rest = g->head[e]; axis >= 0; axis--, rest /= SIDE) {
        step->move[axis] = rest % SIDE - REACH;
      }
    }
  }
  psssp_demands_free(none);
  psssp_graph_free(g);
  psssp_image_free(cells);
  return status;
}

/* The cell that a step leads to, or -1. */
static int64_t cell_after(const npy_header *header, int64_t cell, const grid_step *step) {
  int64_t reached = 0;
  int64_t stride = 1;
  for (int axis = header->axes - 1; axis >= 0; axis--) {
    int64_t place = cell / stride % header->shape[axis] + step->move[axis];
    if (place < 0 || place >= header->shape[axis]) {
      return -1;
    }
    reached += place * stride;
    stride *= header->shape[axis];
  }
  return reached;
}

/* Each rank makes the edges from the cells that it will keep. */
static records edges_of(const array_file *array, const records *steps) {
  records edges = RECORDS(listed_edge);
  const grid_step *step = steps->item;
  int ranks = rank_count();
  int64_t end = (array->cells * (rank_number() + 1) + ranks - 1) / ranks;
  for (int64_t cell = (array->cells * rank_number() + ranks - 1) / ranks; cell < end; cell++) {
    for (int64_t i = 0; i < steps->count; i++) {
      int64_t other = cell_after(&array->header, cell, &step[i]);
      if (other >= 0) {
        *(listed_edge *)records_add(&edges) = (listed_edge){{cell, other}, step[i].length, false};
      }
    }
  }
  return edges;
}

static psssp_status build_grid(share *s, directory *d, const array_file arrays[2],
                               const psssp_read_options *options, psssp_error *error) {
  const npy_header *header = &arrays[0].header;
  if (memcmp(header->shape, arrays[1].header.shape, sizeof header->shape) != 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s and %s differ in shape", arrays[0].path,
                arrays[1].path);
  }
  records steps = RECORDS(grid_step);
  psssp_status status = ranks_agree(find_steps(header->axes, options, &steps, error), error);
  if (status == PSSSP_OK && arrays[0].cells * steps.count > EDGE_LIMIT) {
    status = FAIL(error, PSSSP_BAD_INPUT, "the grid would have over %d edges", EDGE_LIMIT);
  }
  if (status == PSSSP_OK) {
    records edges = edges_of(&arrays[0], &steps);
    *d = (directory){.most = arrays[0].cells - 1};
    share_build(s, d, true, VERTEX_LIMIT, &edges, &(graph_origin){0});
  }
  records_free(&steps);
  return status;
}

psssp_status share_read_grid(share *s, directory *d, const char *from_path, const char *to_path,
                             const psssp_read_options *options, amounts *from, amounts *to,
                             psssp_error *error) {
  array_file arrays[] = {{.path = from_path}, {.path = to_path}};
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < 2 && status == PSSSP_OK; i++) {
    status = ranks_agree(array_open(&arrays[i], error), error);
  }
  status = status == PSSSP_OK ? build_grid(s, d, arrays, options, error) : status;
  for (int i = 0; i < 2; i++) {
    if (status == PSSSP_OK) {
      status = ranks_agree(read_masses(&arrays[i], d, i == 0 ? from : to, error), error);
    }
    if (arrays[i].file != NULL) {
      (void)fclose(arrays[i].file);
    }
  }
  return status;
}
