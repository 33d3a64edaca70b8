/* Numbering vertices by region, so that neighbours are close in memory and few edges leave any
 * run of part_size consecutive numbers. */
#ifndef PSSSP_FAST_FLOW_BOOSTER_REGIONS_H
#define PSSSP_FAST_FLOW_BOOSTER_REGIONS_H

#include "spec/base/context.h"
#include "spec/graph/graph.h"

typedef struct renumbering {
  graph *g;
  int32_t *vertex_origin;
  int32_t *edge_origin; /* the original edge, or its complement ~e if it now runs the other way */
} renumbering;

/* The subgraph on the vertices of positive degree[v], which must be their degrees in it.
 * False if memory ran out; the result can be freed either way. */
bool regions_renumber(const graph *g, const int32_t *degree, renumbering *result, context *run);
void renumbering_free(renumbering *result);

#endif
