#include "spec/model/memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, WORTH_A_HUGE_PAGE = 5 << 18 };

static bool byte_count(int64_t count, size_t size, size_t *bytes) {
  if (count < 0 || __builtin_mul_overflow((uint64_t)count, size, bytes) || *bytes > PTRDIFF_MAX) {
    return false;
  }
  *bytes += *bytes == 0;
  return true;
}

/* First touches and TLB misses are a large share of a short solve. A last huge page is
 * advised only if the block fills most of it, so little memory is wasted. */
static void *allocate_on_huge_pages(size_t bytes) {
  void *block = NULL;
  if (bytes % HUGE_PAGE >= WORTH_A_HUGE_PAGE) {
    bytes += HUGE_PAGE - bytes % HUGE_PAGE;
  }
  if (posix_memalign(&block, HUGE_PAGE, bytes) != 0) {
    return NULL;
  }
#ifdef MADV_HUGEPAGE
  (void)madvise(block, bytes - bytes % HUGE_PAGE, MADV_HUGEPAGE);
#endif
  return block;
}

void *memory_array(int64_t count, size_t size) {
  size_t bytes = 0;
  if (!byte_count(count, size, &bytes)) {
    return NULL;
  }
  return bytes >= WORTH_A_HUGE_PAGE ? allocate_on_huge_pages(bytes) : malloc(bytes);
}

void *memory_zeroed(int64_t count, size_t size) {
  void *block = memory_array(count, size);
  if (block != NULL) {
    memset(block, 0, (size_t)count * size);
  }
  return block;
}

void *memory_copy(const void *source, int64_t count, size_t size) {
  void *block = memory_array(count, size);
  if (block != NULL && count > 0) {
    memcpy(block, source, (size_t)count * size);
  }
  return block;
}

void *memory_resize(void *block, int64_t count, size_t size) {
  size_t bytes = 0;
  return byte_count(count, size, &bytes) ? realloc(block, bytes) : NULL;
}

void memory_free(void *block) { free(block); }

static void *pool_adopt(pool *owner, void *block) {
  if (block != NULL && owner->count == owner->capacity) {
    int32_t capacity = 2 * owner->capacity + 16;
    void **blocks = memory_resize(owner->blocks, capacity, sizeof *blocks);
    if (blocks == NULL) {
      memory_free(block);
      block = NULL;
    } else {
      owner->blocks = blocks;
      owner->capacity = capacity;
    }
  }
  if (block == NULL) {
    owner->failed = true;
    return NULL;
  }
  owner->blocks[owner->count++] = block;
  return block;
}

void *pool_array(pool *owner, int64_t count, size_t size) {
  return pool_adopt(owner, memory_array(count, size));
}

void *pool_zeroed(pool *owner, int64_t count, size_t size) {
  return pool_adopt(owner, memory_zeroed(count, size));
}

void pool_release(pool *owner) {
  while (owner->count > 0) {
    memory_free(owner->blocks[--owner->count]);
  }
  memory_free(owner->blocks);
  *owner = (pool){0};
}
