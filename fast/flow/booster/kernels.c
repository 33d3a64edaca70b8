#include "fast/flow/booster/kernels.h"

VECTOR_BODY void step_edges(edge_chunk chunk, blend mix) {
#pragma omp simd
  for (int32_t i = 0; i < chunk.count; i++) {
    float flow = chunk.flow[i];
    float step = chunk.step[i];
    float change =
        flow_change(flow, step * chunk.exchange[i], step * chunk.weight[i], step * chunk.back[i]);
    chunk.exchange[i] = flow + 2 * change;
    chunk.movement[i] += change * (change / step);
    chunk.flow[i] = blend_in(mix, chunk.anchor[i], flow, change);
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
