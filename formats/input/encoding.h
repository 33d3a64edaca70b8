/* The encodings that editors and spreadsheets save, and their conversion to UTF-8. */
#ifndef PSSSP_FORMATS_INPUT_ENCODING_H
#define PSSSP_FORMATS_INPUT_ENCODING_H

#include "spec/base/span.h"

#include <stdint.h>

/* No conversion makes a text longer than this many times its length. */
enum { UTF8_GROWTH = 3 };

typedef struct utf16_decoder {
  bool active;
  bool big_endian;
  bool damaged;
  uint32_t high_surrogate; /* 0 unless one waits for its partner */
} utf16_decoder;

/* Looks at the start of a file, and takes a byte-order mark off it. */
utf16_decoder encoding_detect(span *head);

/* Converts up to the first damage, and returns the bytes written. Only the last piece of a text
 * may have an odd length, which is damage too. */
size_t utf16_decode(utf16_decoder *decoder, span bytes, char *text);

bool utf8_is_valid(span text);

/* Returns the bytes written. */
size_t windows_1252_decode(span bytes, char *text);

#endif
