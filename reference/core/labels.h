/* What Dijkstra computes from particular start labels: components, and the greatest feasible
 * potential below a given one. */
#ifndef PSSSP_REFERENCE_LABELS_H
#define PSSSP_REFERENCE_LABELS_H

#include "reference/core/dijkstra.h"

/* The sum or difference of two numbers within this fits in 64 bits. */
#define SUMMAND_LIMIT (3 * LENGTH_LIMIT)

/*@ terminates \true;
    assigns \nothing;
    ensures within: least <= most ==> least <= \result <= most; */
static inline int64_t clamp(int64_t x, int64_t least, int64_t most) {
  if (x < least) {
    return least;
  }
  return x > most ? most : x;
}

/* Changes no number of a valid instance, and spares the proofs from having to show that. */
/*@ terminates \true;
    assigns \nothing;
    ensures within: -SUMMAND_LIMIT <= \result <= SUMMAND_LIMIT; */
static inline int64_t summand(int64_t x) { return clamp(x, -SUMMAND_LIMIT, SUMMAND_LIMIT); }

/*@ requires array: count >= 0 && \valid(array + (0 .. count - 1));
    terminates \true;
    assigns array[0 .. count - 1];
    ensures filled: \forall integer i; 0 <= i < count ==> array[i] == value; */
void ref_fill(int64_t *array, int32_t count, int64_t value);

/*@ requires arrays: count >= 0 && \valid(to + (0 .. count - 1)) &&
                     \valid_read(from + (0 .. count - 1));
    terminates \true;
    assigns to[0 .. count - 1];
    ensures copied: \separated(to + (0 .. count - 1), from + (0 .. count - 1)) ==>
      \forall integer i; 0 <= i < count ==> to[i] == \old(from[i]); */
void ref_copy(int64_t *to, const int64_t *from, int32_t count);

/*@ requires arrays: HeapArrays(queue) && \valid(distance + (0 .. queue.n - 1));
    terminates \true;
    assigns distance[0 .. queue.n - 1];
    ensures copied: \forall integer v; 0 <= v < queue.n ==>
      distance[v] == (int64_t)queue.distance[v]; */
void ref_copy_distances(heap queue, int64_t *distance);

/*@ predicate Apart(search s, int64_t *a, integer count) =
      \separated(a + (0 .. count - 1), s.length + (0 .. s.net.m - 1)) &&
      \separated(a + (0 .. count - 1), s.start + (0 .. s.net.n - 1));

    predicate Copied(int64_t *length, int64_t *weight, integer count) =
      \forall integer e; 0 <= e < count ==> length[e] == \max(weight[e], 0);

    predicate StartsAt(search s, int32_t *sources, integer count) =
      (\forall integer i; 0 <= i < count ==> s.start[sources[i]] == 0) &&
      \forall integer v; 0 <= v < s.net.n ==>
        s.start[v] == LENGTH_INFINITE ||
        s.start[v] == 0 && \exists integer i; 0 <= i < count && sources[i] == v;

    predicate Labelled(search s) =
      Forest(s) && \forall integer v; 0 <= v < s.net.n ==> s.queue.distance[v] < s.net.n; */

/* Takes the weights as the lengths of the search. */
/*@ requires arrays: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    terminates \true;
    assigns s.length[0 .. s.net.m - 1];
    ensures loaded: NotNegative(s.length, s.net.m);
    ensures copied: Apart(s, weight, s.net.m) ==> Copied(s.length, weight, s.net.m); */
void ref_load_lengths(search s, const int64_t *weight);

/* Sets the start labels to 0 at the sources, and to LENGTH_INFINITE elsewhere. */
/*@ requires arrays: Search(s) && count >= 0 && \valid_read(sources + (0 .. count - 1));
    requires vertices: \forall integer i; 0 <= i < count ==> 0 <= sources[i] < s.net.n;
    terminates \true;
    assigns s.start[0 .. s.net.n - 1];
    ensures loaded: StartsAt(s, sources, count); */
void ref_load_sources(search s, const int32_t *sources, int32_t count);

/* Labels each vertex, in s.queue.distance, with the least vertex that edges of weight at most
 * `heaviest` connect it to. s.via is then a forest of such edges. weight may be s.length. */
/*@ requires arrays: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    terminates \true;
    assigns ALL_OF(s);
    ensures labelled: Labelled(s); */
void ref_label_components(search s, const int64_t *weight, int64_t heaviest);

/*@ predicate Weights(graph *g, integer m) =
      \valid_read(g) && \valid_read(g->low + (0 .. m - 1)) && \valid_read(g->high + (0 .. m - 1));
 */

/* Shifts the potential to start from 0 in each component of g's finite edges, and then lowers it
 * just enough to be feasible for g's low weights. least is scratch, by vertex. */
/*@ requires graph: Search(s) && Weights(g, s.net.m);
    requires arrays: \valid(potential + (0 .. s.net.n - 1)) && \valid(least + (0 .. s.net.n - 1));
    terminates \true;
    assigns ALL_OF(s), potential[0 .. s.net.n - 1], least[0 .. s.net.n - 1]; */
void ref_repair_potential(search s, const graph *g, int64_t *potential, int64_t *least);

#endif
