/* The one way out: a buffered writer whose regular files appear whole or not at all.
 *
 * A regular file is written beside its final place, behind any symbolic links, and renamed on
 * commit. Anything else ("-", a device, a FIFO, /dev/stdout) is written in place. The first
 * failure is remembered and reported by writer_commit, so the calls between need no test.
 * A closed pipe is such a failure, and never a signal. */
#ifndef PSSSP_FORMATS_OUTPUT_WRITER_H
#define PSSSP_FORMATS_OUTPUT_WRITER_H

#include "spec/base/error.h"

#include <stdbool.h>

typedef struct writer writer;

/* PSSSP_WRITE_FAILED or PSSSP_NO_MEMORY leave *out NULL. */
psssp_status writer_open(const char *path, writer **out, psssp_error *error);

/* Each of these two ends the writer. Discarding accepts NULL, and keeps any older file. */
psssp_status writer_commit(writer *out, psssp_error *error);
void writer_discard(writer *out);

/* True once a write has failed: a long loop may as well stop. */
bool writer_failed(const writer *out);

void writer_bytes(writer *out, const void *bytes, size_t length);
void writer_text(writer *out, const char *text);
void writer_char(writer *out, char c);
void writer_integer(writer *out, int64_t value);

/* digits * 10^exponent as an exact decimal. */
void writer_decimal(writer *out, int64_t digits, int32_t exponent);

/* As printf, at any length. Slower than the calls above. */
void writer_format(writer *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* The id or name of a vertex as one CSV field, quoted where it has to be. A name that a
 * spreadsheet would run gets an apostrophe before it, which the readers take off again. */
void writer_csv_vertex(writer *out, const psssp_graph *g, int32_t v);

#endif
