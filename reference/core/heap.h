/* A binary heap of vertices, least distance first.
 *
 * As in heapsort, one permutation holds every vertex: the first `size` slots are the heap, and a
 * popped vertex stays just behind it. So nothing is counted, and the pops leave their order.
 *
 * The arrays are unsigned because the prover keeps each integer type in a memory of its own:
 * a write to them then visibly leaves the graph alone. */
#ifndef PSSSP_REFERENCE_HEAP_H
#define PSSSP_REFERENCE_HEAP_H

#include <stdint.h>

typedef struct heap {
  uint32_t n;
  uint32_t *vertex;   /* by slot */
  uint32_t *slot;     /* by vertex */
  uint64_t *distance; /* by vertex */
} heap;

/* Puts all n vertices in the heap. */
void ref_heap_build(heap h);

/* Restores the order after the distance of the vertex in slot i has fallen. */
void ref_heap_rise(heap h, uint32_t size, uint32_t i);

/* Moves a nearest vertex to slot size - 1, and leaves a heap in the slots before it. */
void ref_heap_pop(heap h, uint32_t size);

#endif
