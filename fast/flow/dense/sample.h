/* A dense instance on a random third of its vertices. Where costs come from geometry, its potential
 * is nearly that of the whole. */
#ifndef PSSSP_FAST_FLOW_DENSE_SAMPLE_H
#define PSSSP_FAST_FLOW_DENSE_SAMPLE_H

#include "fast/flow/dense/sieve.h"

typedef struct sample {
  graph g;
  int64_t *demand; /* scaled so that they balance */
  int32_t *number; /* by vertex of the whole: its vertex in g, or NO_VERTEX */
} sample;

/* Usable unless the pool has failed. */
sample sample_draw(const sieve *whole, pool *arrays);

/* Gives each vertex of the whole the potential that makes one of its arcs to or from the sample
 * tight. */
void sample_extend(const sample *part, const int64_t *potential, sieve *whole);

#endif
