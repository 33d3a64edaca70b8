/* What Dijkstra computes from particular start labels: distances from sources, components, and
 * the greatest feasible potential below a given one. */
#ifndef PSSSP_REFERENCE_LABELS_H
#define PSSSP_REFERENCE_LABELS_H

#include "reference/core/dijkstra.h"

/* The sum or difference of two numbers within this fits in 64 bits. */
#define SUMMAND_LIMIT (3 * LENGTH_LIMIT)

static inline int64_t clamp(int64_t x, int64_t least, int64_t most) {
  if (x < least) {
    return least;
  }
  return x > most ? most : x;
}

/* Changes no number of a valid instance, and spares the proofs from having to show that. */
static inline int64_t summand(int64_t x) { return clamp(x, -SUMMAND_LIMIT, SUMMAND_LIMIT); }

void ref_fill(int64_t *array, int32_t count, int64_t value);

void ref_copy_distances(heap queue, int64_t *distance);

/* Takes the weights as the lengths of the search. */
void ref_load_lengths(search s, const int64_t *weight);

/* Sets the start labels to 0 at the sources, and to LENGTH_INFINITE elsewhere. */
void ref_load_sources(search s, const int32_t *sources, int32_t count);

/* The distance from the nearest source, or LENGTH_INFINITE, and the parent on the way there. */
void ref_shortest_paths(search s, const int64_t *weight, const int32_t *sources, int32_t count,
                        int64_t *distance, int32_t *parent);

/* Labels each vertex, in s.queue.distance, with the least vertex that edges of weight at most
 * `heaviest` connect it to. s.via is then a forest of such edges. weight may be s.length. */
void ref_label_components(search s, const int64_t *weight, int64_t heaviest);

/* Shifts the potential to start from 0 in each component of g's finite edges, and then lowers it
 * just enough to be feasible for g's low weights. floor is scratch, by vertex. */
void ref_repair_potential(search s, const graph *g, int64_t *potential, int64_t *floor);

#endif
