#include "mpi/read/grid.h"

#include "formats/image/npy.h"
#include "formats/instance/graph/lattice.h"
#include "mpi/read/lines.h"

#include <inttypes.h>

enum { LONGEST_ITEM = 8 };

typedef struct array_file {
  const char *path;
  FILE *file;
  npy_header header;
  int64_t cells;
} array_file;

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

/* The cell that a step leads to, or -1. */
static int32_t cell_after(const lattice *cells, int32_t cell, const lattice_step *step) {
  int32_t reached = 0;
  int32_t stride = 1;
  for (int axis = AXES - 1; axis >= 0; axis--) {
    int32_t place = cell / stride % cells->size[axis] + step->move[axis];
    if (place < 0 || place >= cells->size[axis]) {
      return -1;
    }
    reached += place * stride;
    stride *= cells->size[axis];
  }
  return reached;
}

/* Each rank makes the edges from the cells that it will keep. */
static records edges_of(const lattice *cells, const lattice_step *step, int steps) {
  records edges = RECORDS(listed_edge);
  int64_t ranks = rank_count();
  int64_t n = lattice_cells(cells);
  int64_t end = (n * (rank_number() + 1) + ranks - 1) / ranks;
  for (int32_t cell = (int32_t)((n * rank_number() + ranks - 1) / ranks); cell < end; cell++) {
    for (int i = 0; i < steps; i++) {
      int32_t other = cell_after(cells, cell, &step[i]);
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
  int32_t size[AXES] = {1, 1, 1};
  for (int axis = 0; axis < header->axes; axis++) {
    size[AXES - header->axes + axis] = (int32_t)header->shape[axis];
  }
  lattice cells;
  psssp_status status = lattice_from_options(size, header->axes, options, &cells, error);
  if (status != PSSSP_OK) {
    return status;
  }
  lattice_step step[MOST_STEPS];
  int steps = lattice_steps(&cells, step);
  if (arrays[0].cells * steps > EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "the grid would have over %d edges", EDGE_LIMIT);
  }
  records edges = edges_of(&cells, step, steps);
  *d = (directory){.most = arrays[0].cells - 1};
  share_build(s, d, true, VERTEX_LIMIT, &edges, &(graph_origin){0});
  return PSSSP_OK;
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
