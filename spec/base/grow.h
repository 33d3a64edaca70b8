/* Arrays that grow by half when they run out of room. */
#ifndef PSSSP_SPEC_BASE_GROW_H
#define PSSSP_SPEC_BASE_GROW_H

#include "spec/base/memory.h"

#include <string.h>

/* `array` is the address of the pointer, which may be NULL at first. False if memory ran out. */
static inline bool grow_to(void *array, int64_t *capacity, int64_t needed, size_t size) {
  if (needed <= *capacity) {
    return true;
  }
  void *block = NULL;
  memcpy(&block, array, sizeof block);
  needed = needed > *capacity + *capacity / 2 ? needed : *capacity + *capacity / 2;
  block = block == NULL ? memory_array(needed, size) : memory_resize(block, needed, size);
  if (block != NULL) {
    memcpy(array, &block, sizeof block);
    *capacity = needed;
  }
  return block != NULL;
}

#endif
