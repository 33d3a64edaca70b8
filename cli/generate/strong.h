/* The strong components of a directed graph, by its finite arcs. */
#ifndef PSSSP_CLI_GENERATE_STRONG_H
#define PSSSP_CLI_GENERATE_STRONG_H

#include "spec/graph/graph.h"

/* The arcs out of v are the edges first[v] to first[v + 1] - 1. */
void arcs_by_tail(const graph *g, int32_t *first);

/* Labels each vertex with its component. Returns their count, or -1 if memory ran out. */
int32_t strong_components(const graph *g, const int32_t *first, int32_t *component);

#endif
