/* Text from a file, standard input or memory, line by line and within limits.
 *
 * gzip and xz are inflated, UTF-16 becomes UTF-8, and a byte-order mark is dropped. A line ends
 * at LF, CRLF or a bare CR, and the last one need not end. A NUL byte is an error. */
#ifndef PSSSP_FORMATS_INPUT_INPUT_H
#define PSSSP_FORMATS_INPUT_INPUT_H

#include "psssp.h"
#include "spec/base/error.h"
#include "spec/base/span.h"

/* Write (input_source){.path = path} for a file, where "-" is standard input.
 * If data is not NULL its bytes are read, and path only names them. */
typedef struct input_source {
  const char *path;
  const void *data;
  size_t size;
} input_source;

typedef struct input input;

/* options may be NULL. Every later failure of this input is explained in the same error, so that
 * and the source's path and data must outlive it. On failure *opened is NULL. */
psssp_status input_open(input_source source, const psssp_read_options *options, input **opened,
                        psssp_error *error);
void input_close(input *in);

/* The next line without its end, valid until the next call. After the last, line->start is NULL.
 * A damaged or cut-off gzip or xz stream fails by then, so read that far before trusting it. */
psssp_status input_line(input *in, span *line);

/* The number of the line last returned, counting from 1. */
int64_t input_line_number(const input *in);

/* Records PSSSP_BAD_INPUT with "path:line: " before the message, or "path: " if line is 0. */
void input_record_error(const input *in, int64_t line, const char *format, ...) PRINTF_LIKE(3, 4);

/* The same as expressions worth PSSSP_BAD_INPUT; the second is about the line last returned. */
#define INPUT_FAIL_AT(in, line, ...)                                                               \
  (input_record_error((in), (line), __VA_ARGS__), (psssp_status)PSSSP_BAD_INPUT)
#define INPUT_FAIL(in, ...) INPUT_FAIL_AT((in), input_line_number(in), __VA_ARGS__)

/* A piece of a file made fit for a message: short, valid UTF-8, and free of control characters.
 * Use as INPUT_FAIL(in, "\"%s\" is not a number", excerpt_of(word).text). */
typedef struct excerpt {
  char text[136];
} excerpt;
excerpt excerpt_of(span text);

#endif
