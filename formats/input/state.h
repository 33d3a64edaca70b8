/* The inside of an input, and what the readers of instances need beyond single lines:
 * looking ahead, taking many lines at once, raw bytes for images, and notices. */
#ifndef PSSSP_FORMATS_INPUT_STATE_H
#define PSSSP_FORMATS_INPUT_STATE_H

#include "formats/input/chunks.h"
#include "formats/input/encoding.h"
#include "formats/input/numbers.h"
#include "spec/base/notices.h"

struct input {
  const char *name; /* as messages show it */
  psssp_read_options options;
  psssp_error *error;
  size_t max_line_bytes;
  const char *compression;
  const char *encoding;
  int parsing_threads; /* those that inflating leaves free */

  stream *source;
  chunks chunks;
  span raw; /* the rest of the current chunk; after input_open, the start of the file */
  bool last_chunk;

  /* Decoded text with every line end an LF: [at, whole) is whole lines, and [whole, filled) is the
   * start of the next. A fault waits until the lines before it have been taken, so the first
   * error does not depend on how far ahead anyone looked. */
  char *text;
  size_t capacity;
  size_t at;
  size_t whole;
  size_t filled;
  utf16_decoder utf16;
  bool after_carriage_return;
  bool ended;
  const char *line_fault; /* about the line after the last whole one */
  int64_t line_number;

  decimal_marks marks;
  notices said;
};

/* The next whole lines with their LFs, left unread: up to the first line end at or past `size`
 * bytes. They are fewer only at the end of the text or before a fault, and none only at the end. */
psssp_status input_peek(input *in, size_t size, span *lines);

/* True if these lines, just peeked, are all that is left. */
bool input_ends_with(const input *in, span lines);

/* Reports now the fault, if any, that left these lines short of the size that was peeked. */
psssp_status input_check_rest(const input *in, span lines, size_t size);

/* Marks the first `count` peeked lines, of `size` bytes in all, as read. */
void input_skip(input *in, size_t size, int64_t count);

/* Reads on until this line has been returned. */
psssp_status input_skip_to(input *in, int64_t line);

/* Puts back the line that input_line has just returned. */
void input_unread(input *in, span line);

/* Takes the first line, without its LF, off peeked lines. */
static inline span take_line(span *lines) {
  const char *end = memchr(lines->start, '\n', lines->length);
  span line = span_between(lines->start, end);
  *lines = span_from(*lines, line.length + 1);
  return line;
}

/* Copies the next bytes of a binary file, in place of reading lines. Fails if they run out. */
psssp_status input_bytes(input *in, void *buffer, size_t size);

/* Finds whether a binary file has no byte left. */
psssp_status input_ended(input *in, bool *ended);

/* Notes a departure at a line, or at 0. The second is for a reading that may be wrong. */
#define INPUT_NOTE(in, kind, line, ...) notices_add(&(in)->said, (kind), (line), __VA_ARGS__)
#define INPUT_GUESS(in, line, ...) INPUT_NOTE((in), DEPARTURE_GUESS, (line), __VA_ARGS__)

/* Call once all is read: delivers the notices, and adds their kinds to *departures. */
psssp_status input_finish(input *in, uint32_t *departures);

#endif
