/* The search that makes another solver's numbers fit the kernel, moving only those that do not. */
#ifndef PSSSP_API_CERTIFY_LABELS_H
#define PSSSP_API_CERTIFY_LABELS_H

#include "spec/graph/graph.h"

/* Lowers each label[v], which is from 0 to LENGTH_LIMIT or infinite, to the least
 * label[u] + weight over the arcs into v, but not below least[v]. parent[v] becomes that u.
 * least and parent may be NULL. False if memory ran out. */
bool labels_settle(const graph *g, const int64_t *weight, const int64_t *least, int64_t *label,
                   int32_t *parent);

#endif
