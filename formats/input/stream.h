/* The bytes of a source, inflated if they are gzip or xz. */
#ifndef PSSSP_FORMATS_INPUT_STREAM_H
#define PSSSP_FORMATS_INPUT_STREAM_H

#include "formats/input/input.h"

typedef struct stream stream;

/* NULL if memory ran out. Any other failure is the stream's fault, and it yields no bytes. */
stream *stream_open(input_source source, int64_t max_inflated_bytes);
void stream_close(stream *s);

/* Fills the buffer and returns its size. A smaller count means the end, or a fault. */
size_t stream_read(stream *s, char *buffer, size_t size);

/* Why the stream ended early. Its status is PSSSP_OK if it did not. */
const psssp_error *stream_fault(const stream *s);

/* "none", "gzip" or "xz". */
const char *stream_compression(const stream *s);

/* True if reading takes work but never waits on another process. */
bool stream_suits_a_thread(const stream *s);

#endif
