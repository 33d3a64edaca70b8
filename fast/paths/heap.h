/* An indexed four-way heap of vertices, for the searches that go strictly in order. */
#ifndef PSSSP_FAST_PATHS_HEAP_H
#define PSSSP_FAST_PATHS_HEAP_H

#include "spec/base/memory.h"

typedef struct heap_item {
  int64_t key;
  int32_t vertex;
} heap_item;

typedef struct heap {
  heap_item *item;
  int32_t *place; /* by vertex: its index in item plus one, or 0 if it is absent */
  int32_t size;
} heap;

enum { HEAP_ARITY = 4 };

/* An empty heap for vertices below n, usable unless the pool has failed. */
static inline heap heap_new(pool *owner, int32_t n) {
  return (heap){pool_array(owner, n, sizeof(heap_item)), pool_zeroed(owner, n, sizeof(int32_t)), 0};
}

static inline void heap_put(heap *queue, int64_t index, heap_item item) {
  queue->item[index] = item;
  queue->place[item.vertex] = (int32_t)index + 1;
}

/* Inserts the vertex, or lowers its key. */
static inline void heap_lower(heap *queue, int32_t vertex, int64_t key) {
  int32_t index = queue->place[vertex] == 0 ? queue->size++ : queue->place[vertex] - 1;
  while (index > 0 && queue->item[(index - 1) / HEAP_ARITY].key > key) {
    heap_put(queue, index, queue->item[(index - 1) / HEAP_ARITY]);
    index = (index - 1) / HEAP_ARITY;
  }
  heap_put(queue, index, (heap_item){key, vertex});
}

static inline int32_t heap_pop(heap *queue) {
  int32_t top = queue->item[0].vertex;
  heap_item last = queue->item[--queue->size];
  int64_t index = 0;
  for (int64_t first = 1; first < queue->size; first = HEAP_ARITY * index + 1) {
    int64_t least = first;
    for (int64_t child = first + 1; child < first + HEAP_ARITY && child < queue->size; child++) {
      least = queue->item[child].key < queue->item[least].key ? child : least;
    }
    if (queue->item[least].key >= last.key) {
      break;
    }
    heap_put(queue, index, queue->item[least]);
    index = least;
  }
  heap_put(queue, index, last);
  queue->place[top] = 0;
  return top;
}

static inline void heap_clear(heap *queue) {
  while (queue->size > 0) {
    queue->place[queue->item[--queue->size].vertex] = 0;
  }
}

#endif
