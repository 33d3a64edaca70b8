#include "reference/core/bourgain.h"

#include "spec/numbers/random.h"

int32_t ref_bourgain_dimensions(int32_t n, int32_t trials) {
  int32_t scales = 1;
  /*@ loop invariant range: 1 <= scales <= 31;
      loop assigns rest, scales;
      loop variant 31 - scales; */
  for (int32_t rest = n; rest > 2 && scales < 31; rest -= rest / 2) {
    scales++;
  }
  return scales * (trials + 1);
}

/* The vertices whose class has the bit, or else a sample at the rate 1 / (2 bit). */
/*@ requires arrays: Search(s) && \valid_read(zero_class + (0 .. s.net.n - 1));
    requires bit: 1 <= bit <= VERTEX_LIMIT;
    terminates \true;
    assigns s.start[0 .. s.net.n - 1];
    ensures loaded: NotNegative(s.start, s.net.n); */
static void load_set(search s, const int64_t *zero_class, bool fixed, int64_t bit, uint64_t seed) {
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop invariant loaded: NotNegative(s.start, v);
      loop assigns v, s.start[0 .. s.net.n - 1];
      loop variant s.net.n - v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    bool member = fixed ? zero_class[v] / bit % 2 == 1
                        : random_below(seed, 0, (uint64_t)v, (uint64_t)(2 * bit)) == 0;
    s.start[v] = member ? 0 : LENGTH_INFINITE;
  }
}

/* The greatest distance within LENGTH_LIMIT, or 0. */
/*@ requires arrays: HeapArrays(queue);
    terminates \true;
    assigns \nothing;
    ensures bounded: \result <= LENGTH_LIMIT; */
static uint64_t farthest(heap queue) {
  uint64_t most = 0;
  /*@ loop invariant range: 0 <= v <= queue.n;
      loop invariant bounded: most <= LENGTH_LIMIT;
      loop assigns v, most;
      loop variant queue.n - v; */
  for (uint32_t v = 0; v < queue.n; v++) {
    if (most < queue.distance[v] && queue.distance[v] <= LENGTH_LIMIT) {
      most = queue.distance[v];
    }
  }
  return most;
}

/*@ predicate Stored(heap h, integer cap, int64_t *x, integer dimensions, integer i, integer n) =
      \forall integer v; 0 <= v < n ==> x[Cell(v, dimensions, i)] == \min(h.distance[v], cap);

    predicate SameBefore{Then, Now}(int64_t *x, integer n, integer dimensions, integer i) =
      \forall integer v, j; 0 <= v < n && 0 <= j < i ==>
        \at(x[Cell(v, dimensions, j)], Now) == \at(x[Cell(v, dimensions, j)], Then); */

/*@ ghost /@ terminates \true;
             assigns \nothing;
             ensures from_zero: \forall integer v, i; 0 <= v && 0 <= i < dimensions ==>
               0 <= Cell(v, dimensions, i);
             ensures ascend: \forall integer u, v, i, j; u < v && 0 <= i < dimensions && 0 <= j ==>
               Cell(u, dimensions, i) < Cell(v, dimensions, j); @/
    void cells_are_in_order(int32_t dimensions) {} */

/*@ requires arrays: HeapArrays(queue) && \valid(x + (0 .. queue.n * dimensions - 1));
    requires ranges: 0 <= i < dimensions && cap <= LENGTH_LIMIT;
    terminates \true;
    assigns x[0 .. queue.n * dimensions - 1];
    ensures stored: Stored(queue, cap, x, dimensions, i, queue.n);
    ensures earlier: SameBefore{Pre, Post}(x, queue.n, dimensions, i); */
static void store_coordinate(heap queue, uint64_t cap, int32_t dimensions, int32_t i, int64_t *x) {
  /*@ ghost cells_are_in_order(dimensions); */
  /*@ loop invariant range: 0 <= v <= queue.n;
      loop invariant stored: Stored(queue, cap, x, dimensions, i, v);
      loop invariant earlier: SameBefore{Pre, Here}(x, queue.n, dimensions, i);
      loop assigns v, x[0 .. queue.n * dimensions - 1];
      loop variant queue.n - v; */
  for (int64_t v = 0; v < queue.n; v++) {
    /*@ assert cell: 0 <= Cell(v, dimensions, i) < Cell(queue.n, dimensions, 0); */
    x[v * dimensions + i] = (int64_t)(queue.distance[v] < cap ? queue.distance[v] : cap);
  }
}

/* Vertices that the set does not reach count as the farthest that it does. */
/*@ requires loaded: Loaded(s) && HasEdges(s.net, g->tail, g->head, 2 * s.net.m) && !s.one_way;
    requires arrays: 0 <= i < dimensions && \valid(x + (0 .. s.net.n * dimensions - 1)) &&
                     Apart(s, x, s.net.n * dimensions);
    requires lipschitz: Lipschitz(g, s.net.m, s.length, x, dimensions, i);
    terminates \true;
    assigns OUTPUTS_OF(s), x[0 .. s.net.n * dimensions - 1];
    ensures lipschitz: Lipschitz(g, s.net.m, s.length, x, dimensions, i + 1); */
static void add_coordinate(search s, int32_t dimensions, int32_t i, int64_t *x)
/*@ ghost (const graph *g) */ {
  ref_dijkstra(s);
  /*@ assert arcs: \forall integer e; 0 <= e < s.net.m ==>
        IsArc(s.net, e) && g->tail[e] == s.net.origin[e] &&
        IsArc(s.net, s.net.m + e) && g->head[e] == s.net.origin[s.net.m + e]; */
  /*@ assert distances: \forall integer e; 0 <= e < s.net.m ==>
        \let rise = s.queue.distance[g->head[e]] - s.queue.distance[g->tail[e]];
        -s.length[e] <= rise <= s.length[e]; */
  store_coordinate(s.queue, farthest(s.queue), dimensions, i, x);
}

bool ref_bourgain(const graph *g, search s, uint64_t seed, int64_t *zero_class, int32_t dimensions,
                  int64_t *coordinate, context *run) {
  ref_label_components(s, g->low, 0);
  ref_copy_distances(s.queue, zero_class);
  ref_load_lengths(s, g->low);
  /*@ assert ends: \forall integer e; 0 <= e < s.net.m ==>
        g->tail[e] == s.net.origin[e] && g->head[e] == s.net.origin[s.net.m + e]; */
  int64_t bit = 1;
  bool fixed = true;
  /*@ loop invariant range: 0 <= i <= dimensions && 1 <= bit <= VERTEX_LIMIT;
      loop invariant lipschitz: Lipschitz(g, s.net.m, s.length, coordinate, dimensions, i);
      loop assigns i, bit, fixed, OUTPUTS_OF(s), s.start[0 .. s.net.n - 1],
        coordinate[0 .. s.net.n * dimensions - 1], run->stopping;
      loop variant dimensions - i; */
  for (int32_t i = 0; i < dimensions; i++) {
    if (context_should_stop(run)) {
      return false;
    }
    load_set(s, zero_class, fixed, bit, random_bits(seed, 0, (uint64_t)i));
    /*@ ghost cells_are_in_order(dimensions); */
    /*@ assert size: Cell(s.net.n, dimensions, 0) == s.net.n * dimensions; */
    /*@ assert earlier: SameBefore{LoopCurrent, Here}(coordinate, s.net.n, dimensions, i); */
    add_coordinate(s, dimensions, i, coordinate) /*@ ghost (g) */;
    bit = 2 * bit < s.net.n ? 2 * bit : 1;
    fixed = fixed && bit > 1;
  }
  return true;
}
