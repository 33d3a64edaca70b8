/* The readers of each image format. Each fills in an image that has no pixel yet. */
#ifndef PSSSP_FORMATS_IMAGE_FORMATS_H
#define PSSSP_FORMATS_IMAGE_FORMATS_H

#include "formats/input/state.h"
#include "formats/instance/image.h"

psssp_status image_csv_read(input *in, psssp_image *picture);
psssp_status image_npy_read(input *in, psssp_image *picture);
psssp_status image_pgm_read(input *in, psssp_image *picture);
psssp_status image_png_read(input *in, psssp_image *picture);

int64_t image_pixel_limit(const input *in);

/* Gives the image this size, unless it is empty or past the limit on vertices. */
psssp_status image_set_size(const input *in, int64_t rows, int64_t columns, psssp_image *picture);

#endif
