#include "fast/flow/kernels.h"

VECTOR_BODY void step_edges(edge_chunk chunk, blend mix) {
#pragma omp simd
  for (int32_t i = 0; i < chunk.count; i++) {
    float weight = chunk.weight[i];
    float flow = chunk.flow[i];
    float pushed = flow + chunk.step[i] * chunk.exchange[i];
    float bound = chunk.step[i] * weight;
    float clamped = pushed < bound ? pushed : bound;
    clamped = clamped > -bound ? clamped : -bound;
    float change = (pushed - clamped) - flow;
    chunk.exchange[i] = flow + 2 * change;
    chunk.movement[i] += change * (change / chunk.step[i]);
    chunk.flow[i] = (1 - mix.keep) * chunk.anchor[i] + mix.keep * (flow + mix.reach * change);
  }
}

VECTOR_BODY void step_vertices(vertex_chunk chunk, blend mix, double scale) {
  double reach = mix.reach * scale;
#pragma omp simd
  for (int32_t i = 0; i < chunk.count; i++) {
    double moved = chunk.potential[i] + reach * chunk.exchange[i];
    chunk.potential[i] = chunk.anchor[i] + mix.keep * (moved - chunk.anchor[i]);
    chunk.exchange[i] = chunk.demand[i];
  }
}

static void edges_baseline(const edge_chunk *chunk, blend mix) { step_edges(*chunk, mix); }
FOR_AVX2 static void edges_avx2(const edge_chunk *chunk, blend mix) { step_edges(*chunk, mix); }
FOR_AVX512 static void edges_avx512(const edge_chunk *chunk, blend mix) { step_edges(*chunk, mix); }

static void vertices_baseline(const vertex_chunk *chunk, blend mix, double scale) {
  step_vertices(*chunk, mix, scale);
}
FOR_AVX2 static void vertices_avx2(const vertex_chunk *chunk, blend mix, double scale) {
  step_vertices(*chunk, mix, scale);
}
FOR_AVX512 static void vertices_avx512(const vertex_chunk *chunk, blend mix, double scale) {
  step_vertices(*chunk, mix, scale);
}

booster_kernels booster_kernels_for(vector_level level) {
  static const booster_kernels versions[] = {
      [VECTORS_BASELINE] = {edges_baseline, vertices_baseline},
      [VECTORS_AVX2] = {edges_avx2, vertices_avx2},
      [VECTORS_AVX512] = {edges_avx512, vertices_avx512}};
  return versions[level];
}
