/* Ranges of vertex numbers, which in most files are regions of the graph. Threads own them in
 * turn, as `schedule(static, 1)` deals them, in every loop over the labels: moving a cache line
 * between cores can cost as much as scanning ten vertices. */
#ifndef PSSSP_FAST_PATHS_REGIONS_H
#define PSSSP_FAST_PATHS_REGIONS_H

#include "fast/paths/layout.h"

enum { MOST_REGIONS = 1024, REGIONS_PER_THREAD = 8 };

/* Vertex v is in region v >> shift. */
typedef struct regions {
  int32_t n;
  int shift;
  int count;
} regions;

/* As small as they can be while few edges cross, and several for each thread in any case. */
static inline regions regions_of(const path_layout *arcs, int threads) {
  int shift = arcs->local_bits;
  while (shift > 0 && arcs->n >> shift < REGIONS_PER_THREAD * threads) {
    shift--;
  }
  while (arcs->n >> shift >= MOST_REGIONS) {
    shift++;
  }
  return (regions){arcs->n, shift, (arcs->n >> shift) + 1};
}

static inline int32_t region_start(regions parts, int region) {
  return region < parts.count ? region << parts.shift : parts.n;
}

#endif
