/* PGM images, as text (P2) or binary (P5). A pixel's mass is its grey value as stored. */
#include "formats/image/formats.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

enum { GREATEST_GREY = 65535, END = -1 };

static bool is_space(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

static psssp_status next_byte(input *in, int *c) {
  unsigned char byte = 0;
  bool ended = false;
  psssp_status status = input_ended(in, &ended);
  status = status == PSSSP_OK && !ended ? input_bytes(in, &byte, 1) : status;
  *c = ended || status != PSSSP_OK ? END : byte;
  return status;
}

/* The next byte, with a comment read as the line end after it. */
static psssp_status next_symbol(input *in, int *c) {
  psssp_status status = next_byte(in, c);
  for (bool comment = *c == '#'; comment && *c != '\n' && *c != '\r' && *c != END;) {
    status = next_byte(in, c);
  }
  return status;
}

/* Reads a number and the one space after it. *value is END if only spaces are left. */
static psssp_status next_number(input *in, int64_t *value) {
  int c = ' ';
  psssp_status status = PSSSP_OK;
  while (is_space(c)) {
    status = next_symbol(in, &c);
  }
  *value = c == END ? END : 0;
  for (; c >= '0' && c <= '9' && *value <= INT32_MAX; status = next_symbol(in, &c)) {
    *value = 10 * *value + (c - '0');
  }
  if (c != END && !is_space(c)) {
    return INPUT_FAIL(in, "the PGM file has something other than a small whole number");
  }
  return status;
}

static psssp_status next_grey(input *in, bool binary, int64_t greatest, int64_t *grey) {
  unsigned char bytes[2] = {0};
  bool wide = greatest > UINT8_MAX;
  psssp_status status = binary ? input_bytes(in, bytes + !wide, 1 + wide) : next_number(in, grey);
  *grey = binary ? bytes[0] << 8 | bytes[1] : *grey;
  if (status == PSSSP_OK && *grey == END) {
    return INPUT_FAIL(in, "the file is cut off");
  }
  if (status == PSSSP_OK && *grey > greatest) {
    return INPUT_FAIL(in, "a pixel is %" PRId64 ", above the header's maximum of %" PRId64, *grey,
                      greatest);
  }
  return status;
}

psssp_status image_pgm_read(input *in, psssp_image *picture) {
  char magic[2] = {0};
  psssp_status status = input_bytes(in, magic, sizeof magic);
  if (magic[1] != '2' && magic[1] != '5') {
    return INPUT_FAIL(in, "P%c is not a grey image; PGM files start with P2 or P5", magic[1]);
  }
  int64_t header[3] = {0}; /* columns, rows, the greatest grey */
  for (int i = 0; i < 3 && status == PSSSP_OK; i++) {
    status = next_number(in, &header[i]);
  }
  if (status == PSSSP_OK && (header[2] < 1 || header[2] > GREATEST_GREY)) {
    return INPUT_FAIL(in, "a PGM header is \"width height maximum\", with a maximum of 1 to %d",
                      GREATEST_GREY);
  }
  status = status == PSSSP_OK ? image_set_size(in, header[1], header[0], picture) : status;
  for (int32_t v = 0; status == PSSSP_OK && v < picture->rows * picture->columns; v++) {
    int64_t grey = 0;
    status = next_grey(in, magic[1] == '5', header[2], &grey);
    if (status == PSSSP_OK && !amounts_add(picture->mass, v, decimal_from_integer(grey, 0))) {
      return FAIL_NO_MEMORY(in->error);
    }
  }
  /* In a binary file even a space could be a pixel, shifted along by a CRLF in the header. */
  for (int c = ' '; status == PSSSP_OK && c != END;) {
    status = next_symbol(in, &c);
    if (c != END && (magic[1] == '5' ? c != '\n' : !is_space(c))) {
      return INPUT_FAIL(in, "the file goes on after the pixels that its header promises");
    }
  }
  return status;
}
