/* Johnson-Lindenstrauss: many coordinates to a few, each a sum of them with random signs.
 * The coordinates arrive one at a time, so the wide embedding is never stored. */
#ifndef PSSSP_FAST_PAPER_EMBED_PROJECTION_H
#define PSSSP_FAST_PAPER_EMBED_PROJECTION_H

#include "fast/parallel/loops.h"
#include "spec/numbers/int128.h"

/* Coordinates stay below 2 to this power in absolute value. */
enum { COORDINATE_BITS = 54 };

typedef struct embedding {
  int32_t n;
  int32_t dimensions;
  int64_t *coordinate; /* by vertex, then dimension */
  double gain;         /* about the l1 length of a step of 1 in every projected coordinate */
} embedding;

static inline int64_t *embedding_point(const embedding *x, int32_t v) {
  return x->coordinate + (int64_t)v * x->dimensions;
}

double embedding_distance(const embedding *x, int32_t u, int32_t v);

typedef struct projection {
  int32_t n;
  int32_t dimensions; /* at most 64 */
  uint64_t seed;
  uint64_t added;
  int128 *sum;
} projection;

projection projection_start(int32_t n, int32_t dimensions, uint64_t seed, pool *arrays);

/* Adds the coordinate that is value[v * stride] at vertex v. */
void projection_add(projection *sums, const int64_t *value, int32_t stride, const context *run);

/* Scales the sums by a power of two: up for resolution, or down to fit. */
embedding projection_finish(const projection *sums, pool *arrays, const context *run);

#endif
