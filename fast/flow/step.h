/* The formulas of one primal-dual step with Halpern's anchor, for the vector kernels to share. */
#ifndef PSSSP_FAST_FLOW_STEP_H
#define PSSSP_FAST_FLOW_STEP_H

#include "fast/parallel/vectors.h"

#include <stdint.h>

/* z becomes anchor + keep * (z + reach * (z+ - z) - anchor). */
typedef struct blend {
  float keep;
  float reach;
} blend;

/* Each step of an epoch reflects, and is drawn less to the anchor. The last is a plain one. */
static inline blend blend_at(int32_t j, int32_t length) {
  return j + 1 < length ? (blend){(float)(j + 2) / (float)(j + 3), 2} : (blend){1, 1};
}

VECTOR_BODY float blend_in(blend mix, float anchor, float value, float change) {
  return (1 - mix.keep) * anchor + mix.keep * (value + mix.reach * change);
}

/* f+ - f, where f+ is the pushed flow moved towards 0 by up to `bound` if it is positive, and
 * by up to `back_bound` if it is negative. */
VECTOR_BODY float flow_change(float flow, float push, float bound, float back_bound) {
  float pushed = flow + push;
  float clamped = pushed < bound ? pushed : bound;
  clamped = clamped > -back_bound ? clamped : -back_bound;
  return (pushed - clamped) - flow;
}

#endif
