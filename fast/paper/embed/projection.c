#include "fast/paper/embed/projection.h"

#include "spec/numbers/random.h"

#include <math.h>

/* One unit of weight becomes 2 to this power, where there is room. */
enum { RESOLUTION_BITS = 8 };

double embedding_distance(const embedding *x, int32_t u, int32_t v) {
  double distance = 0;
  for (int32_t i = 0; i < x->dimensions; i++) {
    distance += fabs((double)(embedding_point(x, u)[i] - embedding_point(x, v)[i]));
  }
  return distance;
}

projection projection_start(int32_t n, int32_t dimensions, uint64_t seed, pool *arrays) {
  return (projection){n, dimensions, seed, 0,
                      pool_zeroed(arrays, (int64_t)n * dimensions, sizeof(int128))};
}

void projection_add(projection *sums, const int64_t *value, int32_t stride, const context *run) {
  uint64_t signs = random_bits(sums->seed, 0, sums->added++);
  PARALLEL_FOR(run, v, sums->n) {
    int128 *sum = sums->sum + (int64_t)v * sums->dimensions;
    int64_t term = value[(int64_t)v * stride];
    for (int32_t i = 0; i < sums->dimensions; i++) {
      sum[i] += signs >> i & 1 ? term : -term;
    }
  }
  trace_count(run, (int64_t)sums->n * (sums->dimensions - 1), 0);
}

static int32_t widest_sum(const projection *sums, const context *run) {
  int32_t widest = 0;
  PARALLEL_WITH(run, v, sums->n, reduction(max : widest)) {
    for (int32_t i = 0; i < sums->dimensions; i++) {
      int128 sum = sums->sum[(int64_t)v * sums->dimensions + i];
      int32_t bits = 32 + bit_length((uint64_t)((sum < 0 ? -sum : sum) >> 32));
      widest = bits > widest ? bits : widest;
    }
  }
  return widest;
}

embedding projection_finish(const projection *sums, pool *arrays, const context *run) {
  embedding x = {sums->n, sums->dimensions,
                 pool_array(arrays, (int64_t)sums->n * sums->dimensions, sizeof *x.coordinate), 1};
  if (arrays->failed) {
    return x;
  }
  int32_t room = COORDINATE_BITS - 1 - widest_sum(sums, run);
  int32_t shift = room < RESOLUTION_BITS ? room : RESOLUTION_BITS;
  PARALLEL_FOR(run, v, x.n) {
    for (int32_t i = 0; i < x.dimensions; i++) {
      int128 sum = sums->sum[(int64_t)v * x.dimensions + i];
      embedding_point(&x, v)[i] = (int64_t)(shift < 0 ? sum >> -shift : sum * (1 << shift));
    }
  }
  trace_count(run, 2 * (int64_t)x.n * (x.dimensions - 1), 0);
  x.gain = ldexp(x.dimensions * sqrt((double)sums->added + (sums->added == 0)), shift);
  return x;
}
