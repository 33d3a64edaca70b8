/* An image as masses on a grid, and the transshipment instance between two of them. */
#ifndef PSSSP_FORMATS_INSTANCE_IMAGE_H
#define PSSSP_FORMATS_INSTANCE_IMAGE_H

#include "spec/demands/rules.h"

struct psssp_image {
  int32_t dimensions; /* its axes are the last of these three, and the others have one cell */
  int32_t layers;
  int32_t rows;
  int32_t columns;
  amounts *mass; /* by cell, with the columns running fastest */
  uint32_t departures;
};

static inline int32_t image_cells(const psssp_image *picture) {
  return picture->layers * picture->rows * picture->columns;
}

/* A flat image with no pixel yet. NULL if memory ran out. */
psssp_image *image_new(void);

/* The graph that images of this shape lie on. A grid is in the unit 10^*unit or, if that is NULL,
 * in the best one. A space always has its own. */
psssp_status image_graph(const psssp_image *like, const psssp_read_options *options,
                         const int32_t *unit, graph **result, psssp_error *error);

/* Refuses a picture that cannot lie on that graph: one of another shape, or with mass on a wall. */
psssp_status image_vet(const psssp_image *picture, const psssp_image *like,
                       const psssp_read_options *options, psssp_error *error);

/* Its two refusals, which need only shapes. `which` names the two, as in "the images". */
psssp_status image_match_shape(const psssp_image *a, const psssp_image *b, const char *which,
                               psssp_error *error);
psssp_status image_refuse_mass_on_wall(const psssp_image *picture, int32_t v, psssp_error *error);

/* psssp_image_instance, with the unit of image_graph. */
psssp_status image_instance(const psssp_image *from, const psssp_image *to,
                            const psssp_read_options *options, const int32_t *unit, graph **grid,
                            demands **b, psssp_error *error);

#endif
