/* Vertex numbers in ascending order, for qsort. */
#ifndef PSSSP_SPEC_BASE_VERTEX_ORDER_H
#define PSSSP_SPEC_BASE_VERTEX_ORDER_H

#include <stdint.h>

static inline int compare_vertices(const void *a, const void *b) {
  int32_t u = *(const int32_t *)a;
  int32_t v = *(const int32_t *)b;
  return (u > v) - (u < v);
}

#endif
