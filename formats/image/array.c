#include "formats/image/array.h"

#include "formats/image/formats.h"
#include "formats/input/bounds.h"
#include "spec/base/memory.h"

#include <inttypes.h>
#include <stdio.h>

psssp_status array_open(input *in, int64_t limit, npy_array *array) {
  char header[NPY_MOST_HEADER];
  span start = {in->raw.start, in->raw.length < sizeof header ? in->raw.length : sizeof header};
  *array = (npy_array){.count = 1};
  const char *fault = npy_parse_header(start, &array->header);
  if (fault != NULL) {
    return INPUT_FAIL_AT(in, 0, "cannot read the NumPy array: %s", fault);
  }
  for (int a = 0; a < array->header.axes; a++) {
    int64_t extent = array->header.shape[a];
    if (extent > limit / array->count) {
      return INPUT_FAIL_AT(in, 0, "the array's items are past the limit of %" PRId64 "%s", limit,
                           LIMIT_ADVICE("--max-vertices", extent, VERTEX_LIMIT / array->count));
    }
    array->count *= extent;
  }
  return input_bytes(in, header, (size_t)array->header.offset);
}

/* The room grows with the bytes that have come, since a header may lie. */
psssp_status array_load(input *in, npy_array *array) {
  int64_t size = array->count * array->header.size;
  psssp_status status = PSSSP_OK;
  for (int64_t filled = 0; filled < size && status == PSSSP_OK;) {
    int64_t room = 4 * filled + CHUNK_SIZE < size ? 4 * filled + CHUNK_SIZE : size;
    unsigned char *bytes = memory_resize(array->bytes, room, 1);
    if (bytes == NULL) {
      return FAIL_NO_MEMORY(in->error);
    }
    array->bytes = bytes;
    status = input_bytes(in, bytes + filled, (size_t)(room - filled));
    filled = room;
  }
  bool ended = false;
  status = status == PSSSP_OK ? input_ended(in, &ended) : status;
  if (status == PSSSP_OK && !ended) {
    return INPUT_FAIL_AT(in, 0, "the file goes on after the items that its header promises");
  }
  return status;
}

static void indices_of(const npy_header *header, int64_t i, int64_t index[NPY_MOST_AXES]) {
  for (int a = header->axes - 1; a >= 0; i /= header->shape[a--]) {
    index[a] = i % header->shape[a];
  }
}

static psssp_status refuse_item(const input *in, const npy_header *header, int64_t i,
                                const char *fault) {
  int64_t index[NPY_MOST_AXES] = {0};
  char text[NPY_MOST_AXES * 24] = "";
  indices_of(header, i, index);
  for (int a = 0, at = 0; a < header->axes; a++) {
    at += snprintf(text + at, sizeof text - (size_t)at, "%s%" PRId64, a > 0 ? ", " : "", index[a]);
  }
  return INPUT_FAIL_AT(in, 0, "item [%s] is %s", text, fault);
}

psssp_status array_item(const input *in, const npy_array *array, int64_t i, bool is_mass,
                        decimal *value) {
  const npy_header *header = &array->header;
  int64_t stored = header->fortran_order ? 0 : i;
  if (header->fortran_order) {
    int64_t index[NPY_MOST_AXES] = {0};
    indices_of(header, i, index);
    for (int a = header->axes - 1; a >= 0; a--) {
      stored = stored * header->shape[a] + index[a];
    }
  }
  if (!npy_item(header, array->bytes + stored * header->size, value)) {
    return refuse_item(in, header, i, "NaN or infinite; it must be finite");
  }
  return is_mass && value->negative
             ? refuse_item(in, header, i, "negative; a mass must be 0 or more")
             : PSSSP_OK;
}

psssp_status image_npy_read(input *in, psssp_image *picture) {
  npy_array array;
  psssp_status status = array_open(in, image_pixel_limit(in), &array);
  status = status == PSSSP_OK ? array_load(in, &array) : status;
  for (int32_t v = 0; status == PSSSP_OK && v < array.count; v++) {
    decimal mass = {0};
    status = array_item(in, &array, v, true, &mass);
    if (status == PSSSP_OK && !amounts_add(picture->mass, v, mass)) {
      status = FAIL_NO_MEMORY(in->error);
    }
  }
  memory_free(array.bytes);
  if (status == PSSSP_OK) {
    int axes = picture->dimensions = array.header.axes;
    picture->layers = axes > 2 ? (int32_t)array.header.shape[0] : 1;
    picture->rows = axes > 1 ? (int32_t)array.header.shape[axes - 2] : 1;
    picture->columns = (int32_t)array.header.shape[axes - 1];
  }
  return status;
}
