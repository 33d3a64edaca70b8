/* Spanning forests, on which demands have exactly one flow.
 *
 * A forest is a `direction` for each edge: 0 outside it, and otherwise the sign of the edge's
 * flow. That is also what a basis of the transshipment LP is. */
#ifndef PSSSP_REFERENCE_FOREST_H
#define PSSSP_REFERENCE_FOREST_H

#include "reference/core/labels.h"

#define NO_EDGE (-1)

/* The shortest paths from the least vertex of each component of the finite edges. */
void ref_forest_of_shortest_paths(search s, const int64_t *weight, int8_t *direction);

/* A minimum spanning forest of the finite edges, by Boruvka's algorithm. */
void ref_forest_of_lightest_edges(search s, const int64_t *weight, int8_t *direction);

/* Roots each tree at its least vertex, and leaves the parents and their order in the search. */
void ref_forest_hang(search s, const int8_t *direction);

/* Adds to `flow` the flow on the hung forest that meets the demands, which it uses up. */
void ref_forest_route(search s, int64_t *demand, int64_t *flow);

/* Rounds a rough flow to integers, and routes what it leaves unmet on the hung forest. */
void ref_forest_complete(search s, const double *rough, int64_t *demand, int64_t *flow);

/* The potential that is 0 at the roots of the hung forest, and rises by the weight along each
 * direction. False if it passes SUMMAND_LIMIT. */
bool ref_forest_potential(search s, const int8_t *direction, const int64_t *weight,
                          int64_t *potential);

#endif
