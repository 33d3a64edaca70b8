#include "reference/core/heap.h"

/*@ // The parent of slot k is no farther than its children.
    predicate OrderedAcross(heap h, integer size, integer k) =
      \forall integer i, j; 0 <= 2 * i < k <= 2 * i + 2 && 2 * k < j <= 2 * k + 2 && j < size ==>
        Key(h, i) <= Key(h, j);

    // Ordered, except that slot k may be nearer than its parent.
    predicate OrderedButLight(heap h, integer size, integer k) =
      OrderedAcross(h, size, k) &&
      \forall integer i, j; 0 <= 2 * i < j <= 2 * i + 2 && j < size && j != k ==>
        Key(h, i) <= Key(h, j);

    // Ordered, except that slot k may be farther than its children.
    predicate OrderedButHeavy(heap h, integer size, integer k) =
      OrderedAcross(h, size, k) &&
      \forall integer i, j; 0 <= 2 * i < j <= 2 * i + 2 && j < size && i != k ==>
        Key(h, i) <= Key(h, j); */

/*@ requires arrays: HeapArrays(h) && Permutation(h) && i < h.n && j < h.n;
    terminates \true;
    assigns h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
    ensures keys: \forall integer k; 0 <= k < h.n ==>
      Key(h, k) == \old(k == i ? Key(h, j) : k == j ? Key(h, i) : Key(h, k));
    ensures slots: \forall integer v; 0 <= v < h.n ==>
      h.slot[v] == \old(h.slot[v] == i ? j : h.slot[v] == j ? i : h.slot[v]);
    ensures permutation: Permutation(h); */
static void swap(heap h, uint32_t i, uint32_t j) {
  uint32_t u = h.vertex[i];
  uint32_t v = h.vertex[j];
  /*@ assert inverse: h.slot[u] == i && h.slot[v] == j; */
  h.vertex[i] = v;
  h.vertex[j] = u;
  h.slot[v] = i;
  h.slot[u] = j;
}

/*@ requires arrays: HeapArrays(h) && Permutation(h) && i < h.n;
    terminates \true;
    assigns \nothing;
    ensures key: \result == Key(h, i); */
static uint64_t key_at(heap h, uint32_t i) { return h.distance[h.vertex[i]]; }

/*@ requires arrays: HeapArrays(h) && Permutation(h) && i < size <= h.n;
    requires nearly_ordered: OrderedButLight(h, size, i);
    terminates \true;
    assigns h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
    ensures permutation: Permutation(h) && SameBehind{Pre, Post}(h, size);
    ensures ordered: Ordered(h, size); */
static void rise(heap h, uint32_t size, uint32_t i) {
  (void)size; /* only the contract speaks of it */
  /*@ loop invariant permutation: i < size && Permutation(h);
      loop invariant behind: SameBehind{Pre, Here}(h, size);
      loop invariant nearly_ordered: OrderedButLight(h, size, i);
      loop assigns i, h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
      loop variant i; */
  while (i > 0) {
    uint32_t parent = (i - 1) / 2;
    if (key_at(h, parent) <= key_at(h, i)) {
      return;
    }
    swap(h, i, parent);
    i = parent;
  }
}

/*@ requires arrays: HeapArrays(h) && Permutation(h) && 2 * i + 1 < size <= h.n;
    terminates \true;
    assigns \nothing;
    ensures child: 2 * i < \result <= 2 * i + 2 && \result < size;
    ensures nearer: \forall integer j; 2 * i < j <= 2 * i + 2 && j < size ==>
      Key(h, \result) <= Key(h, j); */
static uint32_t nearer_child(heap h, uint32_t size, uint32_t i) {
  uint32_t left = 2 * i + 1;
  return left + 1 < size && key_at(h, left + 1) < key_at(h, left) ? left + 1 : left;
}

/*@ requires arrays: HeapArrays(h) && Permutation(h) && size <= h.n;
    requires nearly_ordered: OrderedButHeavy(h, size, 0);
    terminates \true;
    assigns h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
    ensures permutation: Permutation(h) && SameBehind{Pre, Post}(h, size);
    ensures ordered: Ordered(h, size); */
static void sink(heap h, uint32_t size) {
  uint32_t i = 0;
  /*@ loop invariant permutation: i <= size && Permutation(h);
      loop invariant behind: SameBehind{Pre, Here}(h, size);
      loop invariant nearly_ordered: OrderedButHeavy(h, size, i);
      loop assigns i, h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
      loop variant size - i; */
  while (2 * i + 1 < size) {
    uint32_t child = nearer_child(h, size, i);
    if (key_at(h, i) <= key_at(h, child)) {
      return;
    }
    swap(h, i, child);
    i = child;
  }
}

void ref_heap_build(heap h) {
  /*@ loop invariant range: 0 <= v <= h.n;
      loop invariant identity: \forall integer u; 0 <= u < v ==> h.vertex[u] == u && h.slot[u] == u;
      loop assigns v, h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
      loop variant h.n - v; */
  for (uint32_t v = 0; v < h.n; v++) {
    h.vertex[v] = v;
    h.slot[v] = v;
  }
  /*@ loop invariant range: 0 <= i <= h.n;
      loop invariant heap: Permutation(h) && Ordered(h, i);
      loop assigns i, h.vertex[0 .. h.n - 1], h.slot[0 .. h.n - 1];
      loop variant h.n - i; */
  for (uint32_t i = 0; i < h.n; i++) {
    rise(h, i + 1, i);
  }
}

void ref_heap_lower(heap h, uint32_t size, int32_t v, uint64_t distance) {
  h.distance[v] = distance;
  /*@ assert keys: \forall integer i; 0 <= i < h.n ==>
        (i == h.slot[v] ? Key(h, i) <= \at(Key(h, i), Pre) : Key(h, i) == \at(Key(h, i), Pre)); */
  /*@ assert Key(h, h.slot[v]) == distance; */
  rise(h, size, h.slot[v]);
}

void ref_heap_pop(heap h, uint32_t size) {
  /*@ ghost
    /@ loop invariant range: 1 <= i <= size;
       loop invariant root: \forall integer j; 0 <= j < i ==> Key(h, 0) <= Key(h, j);
       loop assigns i;
       loop variant size - i; @/
    for (uint32_t i = 1; i < size; i++) {
      /@ assert parent: Key(h, (i - 1) / 2) <= Key(h, i); @/
    } */
  /*@ assert root: h.slot[h.vertex[0]] == 0; */
  /*@ assert nearest: \forall integer v; 0 <= v < h.n && h.slot[v] < size ==>
        Key(h, 0) <= Key(h, h.slot[v]) == h.distance[v]; */
  swap(h, 0, size - 1);
  sink(h, size - 1);
}
