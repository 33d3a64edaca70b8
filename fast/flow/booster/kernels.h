/* The arithmetic of a booster iteration, on contiguous arrays, in one version for each
 * instruction set. The versions round alike, so the choice never shows in a result. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_KERNELS_H
#define PSSSP_FAST_FLOW_BOOSTER_KERNELS_H

#include "fast/flow/step.h"

typedef struct edge_chunk {
  int32_t count;
  const float *weight;
  const float *back;
  const float *step;
  const float *anchor;
  float *flow;
  float *exchange; /* in: the rise of the potential along each edge; out: 2 f+ - f */
  float *movement; /* gains (f+ - f)^2 / t */
} edge_chunk;

typedef struct vertex_chunk {
  int32_t count;
  const double *demand;
  const double *anchor;
  double *potential;
  double *exchange; /* in: M times the residual; out: the demand, to start the next residual */
} vertex_chunk;

typedef struct booster_kernels {
  void (*edges)(const edge_chunk *chunk, blend mix);
  void (*vertices)(const vertex_chunk *chunk, blend mix, double scale);
} booster_kernels;

booster_kernels booster_kernels_for(vector_level level);

#endif
