/* An image as masses on a grid, and the transshipment instance between two of them. */
#ifndef PSSSP_SPEC_DEMANDS_IMAGE_H
#define PSSSP_SPEC_DEMANDS_IMAGE_H

#include "spec/demands/rules.h"

struct psssp_image {
  int32_t rows;
  int32_t columns;
  amounts *mass; /* pixel (row, column) is vertex row * columns + column */
  uint32_t departures;
};

/* An image with no pixel yet. NULL if memory ran out. */
psssp_image *image_new(void);

/* psssp_image_instance, in the unit 10^*unit or, if that is NULL, in the best one. */
psssp_status image_instance(const psssp_image *from, const psssp_image *to,
                            const psssp_read_options *options, const int32_t *unit, graph **grid,
                            demands **b, psssp_error *error);

#endif
