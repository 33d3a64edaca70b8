/* NumPy's .npy files: the header, and the value of one item. Neither needs the rest of the file. */
#ifndef PSSSP_FORMATS_IMAGE_NPY_H
#define PSSSP_FORMATS_IMAGE_NPY_H

#include "spec/base/span.h"
#include "spec/numbers/decimal.h"

enum { NPY_MOST_AXES = 3, NPY_MOST_HEADER = 4096 };

typedef struct npy_header {
  int64_t offset; /* of the first item */
  int axes;
  int64_t shape[NPY_MOST_AXES];
  bool fortran_order; /* the first axis varies fastest */
  char kind;          /* 'b', 'i', 'u' or 'f' */
  int size;           /* of an item, in bytes */
  bool big_endian;
} npy_header;

bool npy_recognise(span start);

/* start is the file's first NPY_MOST_HEADER bytes, or all. Returns NULL, or why it is refused. */
const char *npy_parse_header(span start, npy_header *header);

/* A float stands for the shortest decimal of the double that equals it. False if it is not finite.
 */
bool npy_item(const npy_header *header, const unsigned char *bytes, decimal *value);

#endif
