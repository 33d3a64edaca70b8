#include "formats/image/npy.h"

#include "spec/numbers/decimal_convert.h"

#include <math.h>

enum { VERSION_AT = 6, LENGTH_AT = 8 };

bool npy_recognise(span start) {
  return start.length >= VERSION_AT && memcmp(start.start, "\x93NUMPY", VERSION_AT) == 0;
}

static uint64_t bits_of(const unsigned char *bytes, int size, bool big_endian) {
  uint64_t bits = 0;
  for (int i = 0; i < size; i++) {
    bits = bits << 8 | bytes[big_endian ? i : size - 1 - i];
  }
  return bits;
}

/* What follows a key of the header's dictionary, to the end of that. Empty if the key is absent. */
static span after_key(span text, const char *key) {
  const char *found = memmem(text.start, text.length, key, strlen(key));
  return found == NULL ? span_of("") : span_trim(span_between(found + strlen(key), span_end(text)));
}

/* As in '<f8'. */
static bool parse_type(span type, npy_header *header) {
  if (type.length < 5 || type.start[0] != '\'' || type.start[4] != '\'') {
    return false;
  }
  header->big_endian = type.start[1] == '>';
  header->kind = type.start[2];
  header->size = type.start[3] - '0';
  int size = header->size;
  bool whole = header->kind == 'b' || header->kind == 'i' || header->kind == 'u';
  return (whole && size == 1) ||
         ((whole || header->kind == 'f') && (size == 2 || size == 4 || size == 8));
}

/* As in (3,) or (4, 5). */
static bool parse_shape(span text, npy_header *header) {
  const char *end = memchr(text.start, ')', text.length);
  if (end == NULL || text.start[0] != '(') {
    return false;
  }
  for (const char *at = text.start + 1; at < end; header->axes++) {
    const char *comma = memchr(at, ',', (size_t)(end - at));
    span extent = span_trim(span_between(at, comma == NULL ? end : comma));
    if (header->axes == NPY_MOST_AXES || !integer_parse(extent, &header->shape[header->axes]) ||
        header->shape[header->axes] < 1) {
      return false;
    }
    at = comma == NULL ? end : comma + 1;
  }
  return header->axes > 0;
}

const char *npy_parse_header(span start, npy_header *header) {
  *header = (npy_header){0};
  if (!npy_recognise(start) || start.length < LENGTH_AT + 4) {
    return "it is not a .npy file";
  }
  int width = start.start[VERSION_AT] == 1 ? 2 : 4;
  uint64_t length = bits_of((const unsigned char *)start.start + LENGTH_AT, width, false);
  header->offset = LENGTH_AT + width + (int64_t)length;
  if ((uint64_t)header->offset > start.length) {
    return "its header is cut off, or too long for an array of numbers";
  }
  span text = {start.start + LENGTH_AT + width, length};
  header->fortran_order = span_starts(after_key(text, "'fortran_order':"), "True");
  if (!parse_type(after_key(text, "'descr':"), header)) {
    return "its items must be booleans, integers, or floats of at most 64 bits";
  }
  return parse_shape(after_key(text, "'shape':"), header)
             ? NULL
             : "it must have 1 to 3 axes, and none that is empty";
}

static double half_float(uint64_t bits) {
  int exponent = (int)(bits >> 10 & 0x1f);
  double fraction = (double)(bits & 0x3ff);
  double size = exponent == 0x1f ? NAN
                : exponent == 0  ? ldexp(fraction, -24)
                                 : ldexp(1024 + fraction, exponent - 25);
  return bits >> 15 ? -size : size;
}

static double float_of(uint64_t bits, int size) {
  union {
    uint64_t bits;
    double value;
  } wide = {bits};
  union {
    uint32_t bits;
    float value;
  } narrow = {(uint32_t)bits};
  return size == 8 ? wide.value : size == 4 ? narrow.value : half_float(bits);
}

bool npy_item(const npy_header *header, const unsigned char *bytes, decimal *value) {
  uint64_t bits = bits_of(bytes, header->size, header->big_endian);
  uint64_t sign = UINT64_C(1) << (8 * header->size - 1);
  if (header->kind == 'f') {
    return decimal_from_double(float_of(bits, header->size), value);
  }
  if (header->kind == 'i') {
    *value = decimal_from_integer((int64_t)((bits ^ sign) - sign), 0);
  } else if (bits >= UINT64_C(10000000000000000000)) {
    *value = (decimal){.digits = bits / 10, .exponent = 1, .truncated = bits % 10 != 0};
  } else {
    *value = (decimal){.digits = header->kind == 'b' ? bits != 0 : bits};
  }
  return true;
}
