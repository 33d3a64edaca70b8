#include "cli/common/emd.h"

#include "formats/instance/image.h"
#include "spec/base/error.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>

psssp_status emd_parse_spacing(const char *text, int32_t axes, double *spacing,
                               psssp_error *error) {
  int32_t count = 0;
  bool sound = true;
  for (const char *at = text; sound && at != NULL; count++) {
    span word = span_trim((span){at, strcspn(at, ",")});
    decimal value;
    sound = count < axes && decimal_parse(word.start, word.length, &value) && !value.negative;
    if (sound) {
      spacing[count] = decimal_to_double(value.digits, value.exponent);
      sound = isnormal(spacing[count]);
      if (sound &&
          arguments_require_digits_kept("--spacing", word, spacing[count], error) != PSSSP_OK) {
        return PSSSP_BAD_INPUT;
      }
    }
    at = strchr(at, ',');
    at = at != NULL ? at + 1 : NULL;
  }
  if (!sound || (count != 1 && count != axes)) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "--spacing takes a positive number, or one for each axis, of which the image has "
                "%d; not \"%.200s\"",
                axes, text);
  }
  for (int32_t a = count; a < axes; a++) {
    spacing[a] = spacing[0];
  }
  return PSSSP_OK;
}

psssp_status emd_options(const request *asked, const psssp_image *like, psssp_read_options *options,
                         psssp_image **mask, psssp_error *error) {
  psssp_status status = PSSSP_OK;
  *options = asked->reading;
  *mask = NULL;
  if (asked->spacing != NULL) {
    status = emd_parse_spacing(asked->spacing, like->dimensions, options->spacing, error);
  }
  if (status == PSSSP_OK && asked->mask != NULL) {
    status = psssp_image_read(asked->mask, &asked->reading, mask, error);
    options->mask = *mask;
  }
  return status;
}

static psssp_status read_images(const request *asked, const int32_t *unit, graph **g, demands **b,
                                psssp_error *error) {
  if (asked->reading.weight != NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "--weight chooses the column of masses for --points");
  }
  psssp_image *from = NULL;
  psssp_image *to = NULL;
  psssp_image *mask = NULL;
  psssp_read_options options;
  psssp_status status = psssp_image_read(asked->inputs.word[0], &asked->reading, &from, error);
  if (status == PSSSP_OK) {
    status = psssp_image_read(asked->inputs.word[1], &asked->reading, &to, error);
  }
  status = status == PSSSP_OK ? emd_options(asked, from, &options, &mask, error) : status;
  status = status == PSSSP_OK ? image_instance(from, to, &options, unit, g, b, error) : status;
  psssp_image_free(from);
  psssp_image_free(to);
  psssp_image_free(mask);
  return status;
}

static psssp_status read_points(const request *asked, graph **g, demands **b, psssp_error *error) {
  if (asked->mask != NULL || asked->spacing != NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "--mask and --spacing go with images, not with --points");
  }
  psssp_points *from = NULL;
  psssp_points *to = NULL;
  psssp_status status = psssp_points_read(asked->inputs.word[0], &asked->reading, &from, error);
  if (status == PSSSP_OK) {
    status = psssp_points_read(asked->inputs.word[1], &asked->reading, &to, error);
  }
  if (status == PSSSP_OK) {
    status = psssp_points_instance(from, to, &asked->reading, g, b, error);
  }
  psssp_points_free(from);
  psssp_points_free(to);
  return status;
}

psssp_status emd_read(const request *asked, const int32_t *unit, graph **g, demands **b,
                      psssp_error *error) {
  return asked->points ? read_points(asked, g, b, error) : read_images(asked, unit, g, b, error);
}
