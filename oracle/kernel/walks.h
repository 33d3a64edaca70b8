/* Walks with shared parts, the witness that two vertices are close. */
#ifndef PSSSP_KERNEL_WALKS_H
#define PSSSP_KERNEL_WALKS_H

#include "oracle/kernel/verdict.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

/* Accepts if each walk is well formed, on edges with kept[e] != 0, or on any if kept is NULL.
 * Then length[i] is the length of walk i by the upper ends of the weights. */
verdict kernel_check_walks(const graph *g, const uint8_t *kept, const walks *paths,
                           uint64_t *length);

/* Whether walk i exists and runs between u and v, in either direction. */
static inline bool walk_joins(const walks *paths, int32_t i, int32_t u, int32_t v) {
  return 0 <= i && i < paths->count &&
         ((paths->from[i] == u && paths->to[i] == v) || (paths->from[i] == v && paths->to[i] == u));
}

#endif
