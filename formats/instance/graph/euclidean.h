/* What lattices and clouds of points share on their way to a space. The unit is chosen with
 * integers alone, so the solver and the checker agree on it. A price of 0 is none. */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_EUCLIDEAN_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_EUCLIDEAN_H

#include "spec/graph/graph.h"
#include "spec/graph/space.h"
#include "spec/numbers/decimal.h"
#include "spec/numbers/int128.h"

/* The least integer whose square is at least this, which is below 2^126. */
uint64_t root_above(uint128 square);

/* Adds a side to the squared diagonal of a box. False once the box is too large for a space. */
bool space_fits(uint128 *square, int128 side);

/* The finest unit, from `least` up, that holds the price. */
int32_t space_unit_for_price(int32_t least, decimal price);

/* A graph with no edges, whose space lacks only its cells or points. NULL if memory ran out. */
graph *space_graph(int32_t places, int32_t dimensions, int32_t unit, decimal price);

#endif
