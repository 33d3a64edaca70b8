/* Choosing vector instructions at run time, so that one binary runs on any processor.
 *
 * A kernel is written once, as a plain loop in a VECTOR_BODY function, and wrapped in one
 * function for each level. The compiler vectorises each wrapper for its own instructions. */
#ifndef PSSSP_FAST_PARALLEL_VECTORS_H
#define PSSSP_FAST_PARALLEL_VECTORS_H

typedef enum vector_level { VECTORS_BASELINE, VECTORS_AVX2, VECTORS_AVX512 } vector_level;

#define VECTOR_BODY static inline __attribute__((always_inline))

#ifdef __x86_64__
#define FOR_AVX2 __attribute__((target("avx2")))
#define FOR_AVX512 __attribute__((target("avx512f,avx512vl,avx512dq,avx512bw")))

static inline vector_level vectors_supported(void) {
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw")) {
    return VECTORS_AVX512;
  }
  return __builtin_cpu_supports("avx2") ? VECTORS_AVX2 : VECTORS_BASELINE;
}
#else
#define FOR_AVX2
#define FOR_AVX512

static inline vector_level vectors_supported(void) { return VECTORS_BASELINE; }
#endif

#endif
