/* Loops cut into blocks of a fixed size. A floating-point sum taken block by block, and then
 * over the blocks in order, is the same at any thread count. */
#ifndef PSSSP_FAST_PARALLEL_BLOCKS_H
#define PSSSP_FAST_PARALLEL_BLOCKS_H

#include "spec/base/context.h"

enum { BLOCK_SIZE = 4096 };

static inline int64_t lesser(int64_t a, int64_t b) { return a < b ? a : b; }

static inline int64_t block_count(int64_t items) { return (items + BLOCK_SIZE - 1) / BLOCK_SIZE; }

static inline int64_t block_end(int64_t block, int64_t items) {
  return lesser((block + 1) * BLOCK_SIZE, items);
}

/* ci/sanitize lowers this, so that ThreadSanitizer sees the loops threaded on small inputs. */
#ifndef ITEMS_PER_THREAD
#define ITEMS_PER_THREAD (2 * (int64_t)BLOCK_SIZE)
#endif

/* The threads worth starting for a light loop over so many items. */
static inline int threads_for(const context *run, int64_t items) {
  int64_t useful = 1 + items / ITEMS_PER_THREAD;
  return (int)lesser(useful, run->threads);
}

#endif
