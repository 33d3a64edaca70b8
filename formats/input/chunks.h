/* A stream in chunks of one size. A thread may inflate the next few while this one is parsed.
 * The chunks are the same with or without it. */
#ifndef PSSSP_FORMATS_INPUT_CHUNKS_H
#define PSSSP_FORMATS_INPUT_CHUNKS_H

#include "formats/input/stream.h"

#include <pthread.h>

enum { CHUNK_SIZE = 64 << 10, CHUNK_RING = 8 };

typedef struct chunks {
  stream *source;
  char *ring;
  size_t length[CHUNK_RING];
  int64_t made;  /* chunks read so far; under the lock while the thread runs */
  int64_t taken; /* chunks handed out; likewise */
  bool wants_thread;
  bool has_thread;
  bool closing;
  pthread_t thread;
  pthread_mutex_t lock;
  pthread_cond_t changed;
} chunks;

/* False if memory ran out; the chunks can be stopped either way. */
bool chunks_start(chunks *c, stream *source, bool use_thread);
void chunks_stop(chunks *c);

/* The next chunk, valid until the next call. The last is the first of under CHUNK_SIZE bytes.
 * Only after it may the caller look at the stream's fault. */
span chunks_next(chunks *c);

#endif
