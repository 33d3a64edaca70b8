#include "reference/core/heap.h"

static void swap(heap h, uint32_t i, uint32_t j) {
  uint32_t u = h.vertex[i];
  uint32_t v = h.vertex[j];
  h.vertex[i] = v;
  h.vertex[j] = u;
  h.slot[v] = i;
  h.slot[u] = j;
}

static uint64_t key_at(heap h, uint32_t i) { return h.distance[h.vertex[i]]; }

void ref_heap_rise(heap h, uint32_t size, uint32_t i) {
  (void)size;
  while (i > 0 && key_at(h, i) < key_at(h, (i - 1) / 2)) {
    swap(h, i, (i - 1) / 2);
    i = (i - 1) / 2;
  }
}

static void sink(heap h, uint32_t size) {
  uint32_t i = 0;
  while (2 * i + 1 < size) {
    uint32_t child = 2 * i + 1;
    if (child + 1 < size && key_at(h, child + 1) < key_at(h, child)) {
      child++;
    }
    if (key_at(h, i) <= key_at(h, child)) {
      return;
    }
    swap(h, i, child);
    i = child;
  }
}

void ref_heap_build(heap h) {
  for (uint32_t v = 0; v < h.n; v++) {
    h.vertex[v] = v;
    h.slot[v] = v;
  }
  for (uint32_t i = 0; i < h.n; i++) {
    ref_heap_rise(h, i + 1, i);
  }
}

void ref_heap_pop(heap h, uint32_t size) {
  swap(h, 0, size - 1);
  sink(h, size - 1);
}
