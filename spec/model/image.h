/* An image as masses on a grid, and the transshipment instance between two of them. */
#ifndef PSSSP_MODEL_IMAGE_H
#define PSSSP_MODEL_IMAGE_H

#include "spec/model/amounts.h"

struct psssp_image {
  int32_t rows;
  int32_t columns;
  amounts *mass; /* pixel (row, column) is vertex row * columns + column */
};

/* An image with no pixel yet. NULL if memory ran out. */
psssp_image *image_new(void);

#endif
