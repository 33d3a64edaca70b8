/* The one allocator. Everything it returns comes from malloc, realloc or posix_memalign,
 * so a test can make any allocation fail by wrapping those three. */
#ifndef PSSSP_SPEC_BASE_MEMORY_H
#define PSSSP_SPEC_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* NULL if memory ran out or the size overflows. A count of 0 gives a valid pointer. */
void *memory_array(int64_t count, size_t size);
void *memory_zeroed(int64_t count, size_t size);
void *memory_copy(const void *source, int64_t count, size_t size);

/* On failure returns NULL and leaves the block as it was. */
void *memory_resize(void *block, int64_t count, size_t size);
void memory_free(void *block);

/* Arrays that end together: take several, test `failed` once, release them all.
 * Start from `pool scratch = {0};`. One thread at a time may use a pool. */
typedef struct pool {
  void **blocks;
  int32_t count;
  int32_t capacity;
  bool failed;
} pool;

void *pool_array(pool *owner, int64_t count, size_t size);
void *pool_zeroed(pool *owner, int64_t count, size_t size);

/* Frees every array and leaves the pool empty and usable. */
void pool_release(pool *owner);

#endif
