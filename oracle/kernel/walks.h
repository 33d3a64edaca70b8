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

#endif
