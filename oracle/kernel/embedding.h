/* l1-embeddings: the edges settle the expansion, and a tree from each source the contraction. */
#ifndef PSSSP_KERNEL_EMBEDDING_H
#define PSSSP_KERNEL_EMBEDDING_H

#include "oracle/kernel/verdict.h"
#include "oracle/kernel/wide.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

/* Accepts if the ends of each edge e are at most expansion * low[e] apart in l1. */
verdict kernel_check_expansion(const graph *g, const embedding_answer *embedding, ratio expansion);

/* Accepts if the tree has one source s and passes kernel_check_paths, and each vertex v from
 * first on that it reaches has distance[v] <= contraction * |x_s - x_v|_1. With first = s for
 * each s, the calls cover each pair once. scratch has a byte for each vertex. */
verdict kernel_check_contraction(const graph *g, const embedding_answer *embedding,
                                 ratio contraction, const tree_answer *tree, int32_t first,
                                 uint8_t *scratch);

#endif
