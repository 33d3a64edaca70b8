/* A bound on the distances of a graph whose weights have no unit yet: the diameter of a spanning
 * forest. Any forest gives a true bound, so Kruskal's order by leading digit is good enough.
 *
 * One-way arcs can force any detour, so a directed graph has no such forest. There the bound is the
 * sum over the vertices of the heaviest arc at each, which no simple path exceeds. */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_FOREST_BOUND_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_FOREST_BOUND_H

#include "formats/instance/graph/edge_list.h"
#include "spec/base/memory.h"

/* Every positive weight has a decimal_decade in this range. */
enum {
  LEAST_DECADE = 1 - DECIMAL_EXPONENT_LIMIT,
  GREATEST_DECADE = DECIMAL_EXPONENT_LIMIT + DECIMAL_DIGITS,
  DECADES = GREATEST_DECADE - LEAST_DECADE + 1
};

typedef struct forest_bound {
  const edge_list *list;
  int32_t n;
  int32_t count;    /* of forest edges, listed from the leaves inward; 0 if the list is directed */
  int32_t *edge;    /* scratch if it is */
  int32_t *leaf;    /* the outer end of each */
  uint64_t *height; /* scratch, by vertex */
  int64_t *lighter; /* entry i counts the positive weights of decades below LEAST_DECADE + i */
  pool arrays;
} forest_bound;

/* False if memory ran out. Release forest->arrays either way. */
bool forest_bound_build(forest_bound *forest, const edge_list *list, int32_t n);

/* The finest unit, from `unit` up, in which any two vertices joined by edges of decade at most
 * `cut` are at most LENGTH_LIMIT apart. */
int32_t forest_bound_unit(const forest_bound *forest, int32_t unit, int32_t cut);

#endif
