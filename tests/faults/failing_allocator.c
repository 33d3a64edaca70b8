#include "tests/faults/failing_allocator.h"

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>

static _Atomic int64_t doomed_request;
static _Atomic int64_t requests;
static _Atomic int64_t unfreed;

void allocator_arm(int64_t doomed) {
  requests = 0;
  unfreed = 0;
  doomed_request = doomed;
}

allocation_tally allocator_disarm(void) {
  doomed_request = 0;
  return (allocation_tally){requests, unfreed};
}

static bool granted(void) { return ++requests != doomed_request; }

static void *counted(void *block) {
  unfreed += block != NULL;
  return block;
}

/* The linker chooses these names. A compiler may turn malloc and memset into calloc. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
int __real_posix_memalign(void **block, size_t alignment, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) { return granted() ? counted(__real_malloc(size)) : NULL; }

void *__wrap_calloc(size_t count, size_t size) {
  return granted() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
  bool is_new = block == NULL;
  void *moved = granted() ? __real_realloc(block, size) : NULL;
  return is_new ? counted(moved) : moved;
}

int __wrap_posix_memalign(void **block, size_t alignment, size_t size) {
  int failure = granted() ? __real_posix_memalign(block, alignment, size) : ENOMEM;
  unfreed += failure == 0;
  return failure;
}

void __wrap_free(void *block) {
  unfreed -= block != NULL;
  __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier) */
