#include "formats/input/encoding.h"

#include "formats/input/input.h"

enum { HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, SURROGATES_END = 0xE000 };

utf16_decoder encoding_detect(span *head) {
  bool little = span_starts(*head, "\xff\xfe");
  bool big = span_starts(*head, "\xfe\xff");
  size_t mark = little || big ? 2 : span_starts(*head, "\xef\xbb\xbf") ? 3 : 0;
  if (mark == 0 && head->length >= 4) {
    const char *byte = head->start;
    little = byte[0] != 0 && byte[1] == 0 && byte[2] != 0 && byte[3] == 0;
    big = byte[0] == 0 && byte[1] != 0 && byte[2] == 0 && byte[3] != 0;
  }
  *head = span_from(*head, mark);
  return (utf16_decoder){.active = little || big, .big_endian = big};
}

static char *put_utf8(char *at, uint32_t code) {
  int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
  *at++ = (char)(lead[more] | code >> 6 * more);
  while (more-- > 0) {
    *at++ = (char)(0x80 | (code >> 6 * more & 0x3F));
  }
  return at;
}

size_t utf16_decode(utf16_decoder *decoder, span bytes, char *text) {
  const unsigned char *byte = (const unsigned char *)bytes.start;
  char *at = text;
  for (size_t i = 0; i + 1 < bytes.length && !decoder->damaged; i += 2) {
    uint32_t unit = byte[i + decoder->big_endian] | (uint32_t)byte[i + !decoder->big_endian] << 8;
    uint32_t high = decoder->high_surrogate;
    bool low = unit >= LOW_SURROGATES && unit < SURROGATES_END;
    decoder->high_surrogate = unit >= HIGH_SURROGATES && unit < LOW_SURROGATES ? unit : 0;
    decoder->damaged = low != (high != 0);
    if (!decoder->damaged && decoder->high_surrogate == 0) {
      at = put_utf8(at, low ? 0x10000 + ((high & 0x3FF) << 10 | (unit & 0x3FF)) : unit);
    }
  }
  decoder->damaged = decoder->damaged || bytes.length % 2 != 0;
  return (size_t)(at - text);
}

/* The length of the character at the start of text, or 0 if it is not valid UTF-8. */
static size_t utf8_length(span text) {
  const unsigned char *byte = (const unsigned char *)text.start;
  if (byte[0] < 0x80) {
    return 1;
  }
  size_t length = byte[0] < 0xC2 ? 0 : byte[0] < 0xE0 ? 2 : byte[0] < 0xF0 ? 3 : 4;
  if (length == 0 || length > text.length || byte[0] > 0xF4) {
    return 0;
  }
  uint32_t code = byte[0] & 0xFFU >> (length + 1);
  for (size_t i = 1; i < length; i++) {
    if ((byte[i] & 0xC0) != 0x80) {
      return 0;
    }
    code = code << 6 | (byte[i] & 0x3FU);
  }
  static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
  bool surrogate = code >= HIGH_SURROGATES && code < SURROGATES_END;
  return code >= least[length] && code <= 0x10FFFF && !surrogate ? length : 0;
}

bool utf8_is_valid(span text) {
  for (size_t length = 1; text.length > 0 && length > 0; text = span_from(text, length)) {
    length = utf8_length(text);
  }
  return text.length == 0;
}

size_t windows_1252_decode(span bytes, char *text) {
  /* Bytes 0x80 to 0x9F. The others are their own code points. */
  static const uint16_t special[32] = {
      0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
      0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
  char *at = text;
  for (size_t i = 0; i < bytes.length; i++) {
    unsigned char byte = (unsigned char)bytes.start[i];
    at = put_utf8(at, byte >= 0x80 && byte < 0xA0 ? special[byte - 0x80] : byte);
  }
  return (size_t)(at - text);
}

excerpt excerpt_of(span text) {
  enum { SHOWN_BYTES = 60 };
  excerpt shown = {{0}};
  char *at = shown.text;
  while (text.length > 0 && at - shown.text < SHOWN_BYTES) {
    size_t length = utf8_length(text);
    unsigned char first = (unsigned char)text.start[0];
    bool control = first < ' ' || first == 0x7F ||
                   (length == 2 && first == 0xC2 && (unsigned char)text.start[1] < 0xA0);
    if (length == 0 || control) {
      *at++ = first == '\t' ? ' ' : '?';
    } else {
      memcpy(at, text.start, length);
      at += length;
    }
    text = span_from(text, length == 0 ? 1 : length);
  }
  memcpy(at, "...", text.length > 0 ? 3 : 0);
  return shown;
}
