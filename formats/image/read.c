/* Reading an image: its first bytes give the format. */
#include "formats/read.h"

#include "formats/image/formats.h"
#include "formats/image/npy.h"
#include "formats/input/bounds.h"
#include "spec/base/host.h"

#include <inttypes.h>

int64_t image_pixel_limit(const input *in) {
  return limit_from(in->options.max_vertices, DEFAULT_MAX_PIXELS, VERTEX_LIMIT);
}

psssp_status image_set_size(const input *in, int64_t rows, int64_t columns, psssp_image *picture) {
  int64_t limit = image_pixel_limit(in);
  if (rows < 1 || columns < 1) {
    return INPUT_FAIL(in, "the image has no pixel");
  }
  if (rows > limit / columns) {
    return INPUT_FAIL(in, "%" PRId64 " x %" PRId64 " pixels are past the limit of %" PRId64 "%s",
                      rows, columns, limit,
                      LIMIT_ADVICE("--max-vertices", rows, VERTEX_LIMIT / columns));
  }
  picture->rows = (int32_t)rows;
  picture->columns = (int32_t)columns;
  return PSSSP_OK;
}

static psssp_status read_any(input *in, psssp_image *picture) {
  span head = in->raw;
  if (span_starts(head, "\x89PNG")) {
    return image_png_read(in, picture);
  }
  if (npy_recognise(head)) {
    return image_npy_read(in, picture);
  }
  if (head.length > 2 && head.start[0] == 'P' && is_digit(head.start[1]) &&
      strchr(" \t\r\n#", head.start[2]) != NULL) {
    return image_pgm_read(in, picture);
  }
  return image_csv_read(in, picture);
}

psssp_status image_read(input_source source, const psssp_read_options *options,
                        psssp_image **result, psssp_error *error) {
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the image is NULL");
  }
  *result = NULL;
  psssp_image *picture = image_new();
  input *in = NULL;
  psssp_status status =
      picture == NULL ? FAIL_NO_MEMORY(error) : input_open(source, options, &in, error);
  status = status == PSSSP_OK ? read_any(in, picture) : status;
  status = status == PSSSP_OK ? input_finish(in, &picture->departures) : status;
  input_close(in);
  if (status == PSSSP_OK) {
    *result = picture;
  } else {
    psssp_image_free(picture);
  }
  return status;
}

psssp_status psssp_image_read(const char *path, const psssp_read_options *options,
                              psssp_image **result, psssp_error *error) {
  HOST_GUARD;
  return image_read((input_source){.path = path}, options, result, error);
}
