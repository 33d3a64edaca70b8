#include "spec/base/huge_heap.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/* Beyond the heap, large arrays have mappings of their own, which leave no holes when freed. */
enum { HEAP_BYTES = 128 << 20, USUAL_PAD = 128 << 10, USUAL_TRIM = 8 << 20 };

static uintptr_t heap_start;
static uintptr_t heap_end;

/* Blocks that use up the heap below its first huge page. */
static void *volatile filler[2];

static size_t to_boundary(const void *place, size_t page) { return -(uintptr_t)place % page; }

static bool has_unlimited_room(void) {
  struct rlimit space;
  struct rlimit data;
  return getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY &&
         getrlimit(RLIMIT_DATA, &data) == 0 && data.rlim_cur == RLIM_INFINITY;
}

void huge_heap_start(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, WORTH_A_HUGE_PAGE);
  mallopt(M_TRIM_THRESHOLD, USUAL_TRIM);
  if (!has_unlimited_room()) {
    return;
  }
  mallopt(M_TOP_PAD, HEAP_BYTES);
  char *first = malloc(HUGE_PAGE / 2);
  mallopt(M_TOP_PAD, USUAL_PAD);
  uintptr_t start = (uintptr_t)first;
  uintptr_t end = (uintptr_t)sbrk(0);
  size_t skipped = to_boundary(first, HUGE_PAGE);
  if (start < end && end - start <= (uintptr_t)2 * HEAP_BYTES && end - start >= HEAP_BYTES) {
    mallopt(M_TRIM_THRESHOLD, 2 * HEAP_BYTES); /* what is given back would lose the advice */
    mallopt(M_ARENA_MAX, 1);
    huge_pages_advise(first, end - start);
    heap_start = start;
    heap_end = end;
  }
  free(first);
  for (int i = 0; i < 2 && heap_end != 0; i++) {
    filler[i] = malloc(skipped / 2 + 1);
  }
#endif
}

bool huge_heap_is_on(void) { return heap_end != 0; }

bool huge_heap_holds(const void *block) {
  return (uintptr_t)block >= heap_start && (uintptr_t)block < heap_end;
}

/* Advice on a part of a mapping would split it, and it could then no longer grow in place. */
void huge_pages_advise(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
  size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
  (void)madvise((char *)block - before, before + bytes, MADV_HUGEPAGE);
#endif
}

void huge_pages_discard(void *block, size_t bytes) {
  size_t skipped = to_boundary(block, HUGE_PAGE);
  if (bytes > skipped) {
    (void)madvise((char *)block + skipped, (bytes - skipped) / HUGE_PAGE * HUGE_PAGE,
                  MADV_DONTNEED);
  }
}
