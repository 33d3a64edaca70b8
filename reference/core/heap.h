/* A binary heap of vertices, least distance first.
 *
 * As in heapsort, one permutation holds every vertex: the first `size` slots are the heap, and a
 * popped vertex stays just behind it. So nothing is counted, and the pops leave their order.
 *
 * The arrays are unsigned because the prover keeps each integer type in a memory of its own:
 * a write to them then visibly leaves the graph alone. */
#ifndef PSSSP_REFERENCE_HEAP_H
#define PSSSP_REFERENCE_HEAP_H

#include "spec/graph/graph.h"

typedef struct heap {
  uint32_t n;
  uint32_t *vertex;   /* by slot */
  uint32_t *slot;     /* by vertex */
  uint64_t *distance; /* by vertex */
} heap;

/*@ predicate HeapArrays(heap h) =
      h.n <= VERTEX_LIMIT && \valid(h.vertex + (0 .. h.n - 1)) && \valid(h.slot + (0 .. h.n - 1)) &&
      \valid(h.distance + (0 .. h.n - 1)) &&
      \separated(h.vertex + (0 .. h.n - 1), h.slot + (0 .. h.n - 1));

    predicate Permutation(heap h) =
      (\forall integer i; 0 <= i < h.n ==> 0 <= h.vertex[i] < h.n) &&
      (\forall integer v; 0 <= v < h.n ==> 0 <= h.slot[v] < h.n) &&
      \forall integer i, v; 0 <= i < h.n && 0 <= v < h.n ==> (h.vertex[i] == v <==> h.slot[v] == i);

    logic integer Key(heap h, integer i) = h.distance[h.vertex[i]];

    // The children of slot i are 2i + 1 and 2i + 2.
    predicate Ordered(heap h, integer size) =
      \forall integer i, j; 0 <= 2 * i < j <= 2 * i + 2 && j < size ==> Key(h, i) <= Key(h, j);

    // The vertices behind the heap have not moved, and the others are still in it.
    predicate SameBehind{Then, Now}(heap h, integer size) =
      \forall integer v; 0 <= v < h.n ==>
        (\at(h.slot[v], Then) < size ? \at(h.slot[v], Now) < size
                                     : \at(h.slot[v], Now) == \at(h.slot[v], Then)); */

/* Puts all n vertices in the heap. */
/*@ requires arrays: HeapArrays(h);
    terminates \true;
    assigns h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
    ensures permutation: Permutation(h);
    ensures ordered: Ordered(h, h.n); */
void ref_heap_build(heap h);

/* Lowers the distance of a vertex in the heap. */
/*@ requires arrays: HeapArrays(h) && 0 <= v < h.n && h.slot[v] < size <= h.n;
    requires heap: Permutation(h) && Ordered(h, size) && distance <= h.distance[v];
    terminates \true;
    assigns h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1], h.distance[v];
    ensures permutation: Permutation(h) && SameBehind{Pre, Post}(h, size);
    ensures ordered: Ordered(h, size) && h.distance[v] == distance; */
void ref_heap_lower(heap h, uint32_t size, int32_t v, uint64_t distance);

/* Moves a nearest vertex to slot size - 1, and leaves a heap in the slots before it. */
/*@ requires arrays: HeapArrays(h) && Permutation(h) && 0 < size <= h.n;
    requires ordered: Ordered(h, size);
    terminates \true;
    assigns h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
    ensures permutation: Permutation(h) && SameBehind{Pre, Post}(h, size);
    ensures ordered: Ordered(h, size - 1);
    ensures popped: h.slot[\old(h.vertex[0])] == size - 1 && \old(h.slot[h.vertex[0]]) == 0;
    ensures nearest: \forall integer v; 0 <= v < h.n && \old(h.slot[v]) < size ==>
      h.distance[\old(h.vertex[0])] <= h.distance[v]; */
void ref_heap_pop(heap h, uint32_t size);

#endif
