/* Shortest-path trees: parents bound distances from above, and a potential from below. */
#ifndef PSSSP_KERNEL_TREE_H
#define PSSSP_KERNEL_TREE_H

#include "oracle/kernel/verdict.h"
#include "oracle/kernel/wide.h"
#include "spec/model/answer.h"
#include "spec/model/graph.h"

/* Accepts if each finite distance bounds a path from a source, and no path reaches the other
 * vertices. Does not read tree->potential. scratch has a byte for each vertex. */
verdict kernel_check_paths(const graph *g, const tree_answer *tree, uint8_t *scratch);

/* Accepts if the paths and the potential pass, and distance <= (1 + gap) potential at each
 * vertex reached. A gap of 0/1 claims exact distances. scratch has a byte for each vertex. */
verdict kernel_check_tree(const graph *g, const tree_answer *tree, ratio gap, uint8_t *scratch);

#endif
