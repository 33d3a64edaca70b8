#include "fast/paper/embed/separate.h"

#include "spec/numbers/random.h"

#include <math.h>

/* Equal points have equal hashes. The converse may fail, at the cost of one more draw. */
static bool any_coincide(const embedding *x, uint64_t seed, pool *arrays, const context *run) {
  pool scratch = {0};
  uint64_t *hash = pool_array(&scratch, x->n, sizeof *hash);
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, x->n) {
      hash[v] = 0;
      for (int32_t i = 0; i < x->dimensions; i++) {
        hash[v] = random_bits(seed, hash[v], (uint64_t)embedding_point(x, v)[i]);
      }
    }
  }
  const int32_t *order = sorted_order(hash, x->n, 64, &scratch, run);
  int found = 0;
  if (!scratch.failed) {
    PARALLEL_WITH(run, i, x->n - 1, reduction(| : found)) {
      found |= hash[order[i]] == hash[order[i + 1]];
    }
  }
  pool_close(&scratch, arrays);
  return found;
}

static void jitter(const embedding *x, const int64_t *lightest, double least_reach, uint64_t seed,
                   const context *run) {
  PARALLEL_FOR(run, v, x->n) {
    double natural =
        lightest[v] == LENGTH_INFINITE ? 0 : (double)lightest[v] * x->gain / (2 * x->dimensions);
    double reach = fmin(fmax(natural, least_reach), ldexp(1, COORDINATE_BITS - 6));
    for (int32_t i = 0; i < x->dimensions; i++) {
      double draw = 2 * random_unit(seed, (uint64_t)i, (uint64_t)v) - 1;
      embedding_point(x, v)[i] += (int64_t)(draw * reach);
    }
  }
  trace_count(run, (int64_t)x->n * x->dimensions, 0);
}

void embedding_separate(const graph *g, const embedding *x, uint64_t seed, pool *arrays,
                        const context *run) {
  pool scratch = {.failed = arrays->failed};
  int64_t *lightest = pool_array(&scratch, g->n, sizeof *lightest);
  if (!scratch.failed) {
    PARALLEL_FOR(run, v, g->n) { lightest[v] = LENGTH_INFINITE; }
    PARALLEL_FOR(run, e, g->m) {
      shared_lower(&lightest[g->tail[e]], g->high[e]);
      shared_lower(&lightest[g->head[e]], g->high[e]);
    }
    int32_t draw = 0;
    do {
      draw++;
      jitter(x, lightest, ldexp(1, 2 * draw), random_bits(seed, 0, (uint64_t)draw), run);
    } while (any_coincide(x, seed + (uint64_t)draw, &scratch, run));
  }
  pool_close(&scratch, arrays);
}
