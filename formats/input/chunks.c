#include "formats/input/chunks.h"

#include "spec/base/memory.h"

bool chunks_start(chunks *c, stream *source, bool use_thread) {
  *c = (chunks){.source = source,
                .ring = memory_array(use_thread ? CHUNK_RING : 1, CHUNK_SIZE),
                .wants_thread = use_thread,
                .lock = PTHREAD_MUTEX_INITIALIZER,
                .changed = PTHREAD_COND_INITIALIZER};
  return c->ring != NULL;
}

void chunks_stop(chunks *c) {
  if (c->has_thread) {
    pthread_mutex_lock(&c->lock);
    c->closing = true;
    pthread_cond_signal(&c->changed);
    pthread_mutex_unlock(&c->lock);
    pthread_join(c->thread, NULL);
  }
  memory_free(c->ring);
}

/* Runs ahead, but never into the chunk that was handed out last. */
static void *read_ahead(void *argument) {
  chunks *c = argument;
  pthread_mutex_lock(&c->lock);
  for (size_t length = CHUNK_SIZE; length == CHUNK_SIZE && !c->closing;) {
    if (c->made - c->taken >= CHUNK_RING - 1) {
      pthread_cond_wait(&c->changed, &c->lock);
      continue;
    }
    int64_t slot = c->made % CHUNK_RING;
    pthread_mutex_unlock(&c->lock);
    length = stream_read(c->source, c->ring + slot * CHUNK_SIZE, CHUNK_SIZE);
    pthread_mutex_lock(&c->lock);
    c->length[slot] = length;
    c->made++;
    pthread_cond_signal(&c->changed);
  }
  pthread_mutex_unlock(&c->lock);
  return NULL;
}

static span take_from_thread(chunks *c) {
  pthread_mutex_lock(&c->lock);
  while (c->made == c->taken) {
    pthread_cond_wait(&c->changed, &c->lock);
  }
  int64_t slot = c->taken++ % CHUNK_RING;
  span chunk = {c->ring + slot * CHUNK_SIZE, c->length[slot]};
  pthread_cond_signal(&c->changed);
  pthread_mutex_unlock(&c->lock);
  return chunk;
}

span chunks_next(chunks *c) {
  if (c->has_thread) {
    return take_from_thread(c);
  }
  span chunk = {c->ring, stream_read(c->source, c->ring, CHUNK_SIZE)};
  if (c->wants_thread && chunk.length == CHUNK_SIZE) {
    c->wants_thread = false;
    c->made = c->taken = 1;
    c->has_thread = pthread_create(&c->thread, NULL, read_ahead, c) == 0;
  }
  return chunk;
}
