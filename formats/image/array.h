/* A whole .npy file in memory, whose items can be taken in any order. */
#ifndef PSSSP_FORMATS_IMAGE_ARRAY_H
#define PSSSP_FORMATS_IMAGE_ARRAY_H

#include "formats/image/npy.h"
#include "formats/input/state.h"

typedef struct npy_array {
  npy_header header;
  int64_t count;
  unsigned char *bytes; /* for the caller to free, whatever happens */
} npy_array;

/* Reads the header, and refuses more items than the limit. */
psssp_status array_open(input *in, int64_t limit, npy_array *array);

/* Reads the items, which must end the file. */
psssp_status array_load(input *in, npy_array *array);

/* Item i, counting with the last axis fastest. It must be finite, and a mass not negative. */
psssp_status array_item(const input *in, const npy_array *array, int64_t i, bool is_mass,
                        decimal *value);

#endif
