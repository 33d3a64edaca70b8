#include "mpi/read/array.h"

#include "mpi/read/lines.h"

#include <inttypes.h>

enum { LONGEST_ITEM = 8 };

/* The number of cells, or any above the limit. */
static int64_t cells_up_to(const npy_header *header, int64_t limit) {
  int64_t cells = 1;
  for (int axis = 0; axis < header->axes; axis++) {
    cells = header->shape[axis] <= limit / cells ? cells * header->shape[axis] : limit + 1;
  }
  return cells;
}

static psssp_image shape_of(const npy_header *header) {
  int last = header->axes - 1;
  return (psssp_image){.dimensions = header->axes,
                       .layers = last > 1 ? (int32_t)header->shape[last - 2] : 1,
                       .rows = last > 0 ? (int32_t)header->shape[last - 1] : 1,
                       .columns = (int32_t)header->shape[last]};
}

psssp_status array_file_open(const char *path, int64_t most_cells, array_file *array,
                             psssp_error *error) {
  *array = (array_file){.path = path, .next = -1};
  int64_t size = 0;
  psssp_status status = plain_open(path, &array->file, &size, error);
  if (status != PSSSP_OK) {
    return status;
  }
  char start[NPY_MOST_HEADER];
  rewind(array->file);
  span top = {start, fread(start, 1, sizeof start, array->file)};
  const npy_header *header = &array->header;
  const char *fault = npy_parse_header(top, &array->header);
  int64_t cells = fault == NULL ? cells_up_to(header, most_cells) : 0;
  if (cells > most_cells) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: over %" PRId64 " cells; see --max-vertices", path,
                most_cells);
  }
  if (fault == NULL && header->fortran_order) {
    fault = "it is in Fortran order";
  } else if (fault == NULL && size != header->offset + cells * header->size) {
    fault = "its size is not what its header says";
  }
  if (fault != NULL) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s: %s; write it by numpy.save(path, numpy.ascontiguousarray(masses))", path,
                fault);
  }
  array->shape = shape_of(header);
  return PSSSP_OK;
}

void array_file_close(array_file *array) {
  if (array->file != NULL) {
    (void)fclose(array->file);
  }
}

psssp_status array_file_read(array_file *array, int32_t cell, decimal *mass, psssp_error *error) {
  const npy_header *header = &array->header;
  unsigned char item[LONGEST_ITEM];
  bool readable =
      (cell == array->next ||
       fseeko(array->file, header->offset + (int64_t)cell * header->size, SEEK_SET) == 0) &&
      fread_unlocked(item, (size_t)header->size, 1, array->file) == 1;
  array->next = cell + 1;
  if (!readable || !npy_item(header, item, mass) || mass->negative) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: cell %d %s", array->path, cell,
                readable ? "must be a finite mass of 0 or more" : "cannot be read");
  }
  return PSSSP_OK;
}
