#include "spec/base/memory.h"

#include "spec/base/huge_heap.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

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
  huge_pages_advise(block, bytes - bytes % HUGE_PAGE);
  return block;
}

void *memory_array(int64_t count, size_t size) {
  size_t bytes = 0;
  if (!byte_count(count, size, &bytes)) {
    return NULL;
  }
  if (bytes >= WORTH_A_HUGE_PAGE && !huge_heap_is_on()) {
    return allocate_on_huge_pages(bytes);
  }
  void *block = malloc(bytes);
  if (bytes < WORTH_A_HUGE_PAGE || huge_heap_holds(block)) {
    return block;
  }
  free(block);
  return allocate_on_huge_pages(bytes);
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

/* realloc would leave the old block's pages in use, though they may never be needed again. */
static void *move_within_heap(void *block, size_t bytes) {
  size_t held = malloc_usable_size(block);
  void *moved = malloc(bytes);
  if (moved != NULL) {
    if (!huge_heap_holds(moved)) {
      huge_pages_advise(moved, malloc_usable_size(moved));
    }
    memcpy(moved, block, held);
    huge_pages_discard(block, held);
    free(block);
  }
  return moved;
}

void *memory_resize(void *block, int64_t count, size_t size) {
  size_t bytes = 0;
  if (!byte_count(count, size, &bytes)) {
    return NULL;
  }
  if (huge_heap_holds(block) && bytes >= HUGE_PAGE && bytes > malloc_usable_size(block)) {
    return move_within_heap(block, bytes);
  }
  void *resized = realloc(block, bytes);
  if (resized != NULL && bytes >= (size_t)2 * HUGE_PAGE && !huge_heap_holds(resized)) {
    huge_pages_advise(resized, malloc_usable_size(resized));
  }
  return resized;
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
