/* A .npy file, of which each rank reads the cells that it needs. Nothing here is collective. */
#ifndef PSSSP_MPI_READ_ARRAY_H
#define PSSSP_MPI_READ_ARRAY_H

#include "formats/image/npy.h"
#include "formats/instance/image.h"

#include <stdio.h>

typedef struct array_file {
  const char *path;
  FILE *file;
  npy_header header;
  psssp_image shape; /* it has no masses */
  int32_t next;      /* the cell at which the file stands, or -1 */
} array_file;

/* Close it whatever the status. Closing also accepts one of zeros. */
psssp_status array_file_open(const char *path, int64_t most_cells, array_file *array,
                             psssp_error *error);
void array_file_close(array_file *array);

/* It is quick for the cell after the last one read. */
psssp_status array_file_read(array_file *array, int32_t cell, decimal *mass, psssp_error *error);

#endif
