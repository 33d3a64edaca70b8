/* Spanning forests, on which demands have exactly one flow.
 *
 * A forest is a `direction` for each edge: 0 outside it, and otherwise the sign of the edge's
 * flow. That is also what a basis of the transshipment LP is. */
#ifndef PSSSP_REFERENCE_FOREST_H
#define PSSSP_REFERENCE_FOREST_H

#include "reference/core/labels.h"

#define NO_EDGE (-1)

/* The shortest paths from the least vertex of each component of the finite edges. */
/*@ requires search: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    requires output: \valid(direction + (0 .. s.net.m - 1));
    terminates \true;
    assigns ALL_OF(s), direction[0 .. s.net.m - 1]; */
void ref_forest_of_shortest_paths(search s, const int64_t *weight, int8_t *direction);

/* A minimum spanning forest of the finite edges, by Boruvka's algorithm. */
/*@ requires search: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    requires output: \valid(direction + (0 .. s.net.m - 1));
    terminates \true;
    assigns ALL_OF(s), direction[0 .. s.net.m - 1]; */
void ref_forest_of_lightest_edges(search s, const int64_t *weight, int8_t *direction);

/* Roots each tree at its least vertex, and leaves the parents and their order in the search. */
/*@ requires arrays: Search(s) && \valid_read(direction + (0 .. s.net.m - 1));
    terminates \true;
    assigns ALL_OF(s);
    ensures hung: Labelled(s); */
void ref_forest_hang(search s, const int8_t *direction);

/* Adds to `flow` the flow on the hung forest that meets the demands, which it uses up. */
/*@ requires hung: Search(s) && Labelled(s);
    requires arrays: \valid(demand + (0 .. s.net.n - 1)) && \valid(flow + (0 .. s.net.m - 1));
    terminates \true;
    assigns demand[0 .. s.net.n - 1], flow[0 .. s.net.m - 1]; */
void ref_forest_route(search s, int64_t *demand, int64_t *flow);

/* Rounds a rough flow to integers, and routes what it leaves unmet on the hung forest. */
/*@ requires hung: Search(s) && Labelled(s) && \valid_read(rough + (0 .. s.net.m - 1));
    requires arrays: \valid(demand + (0 .. s.net.n - 1)) && \valid(flow + (0 .. s.net.m - 1));
    terminates \true;
    assigns demand[0 .. s.net.n - 1], flow[0 .. s.net.m - 1]; */
void ref_forest_complete(search s, const double *rough, int64_t *demand, int64_t *flow);

/* The potential that is 0 at the roots of the hung forest, and rises by the weight along each
 * direction. False if it passes SUMMAND_LIMIT. */
/*@ requires hung: Search(s) && Labelled(s) && \valid_read(direction + (0 .. s.net.m - 1));
    requires arrays: \valid_read(weight + (0 .. s.net.m - 1)) &&
                     \valid(potential + (0 .. s.net.n - 1));
    terminates \true;
    assigns potential[0 .. s.net.n - 1]; */
bool ref_forest_potential(search s, const int8_t *direction, const int64_t *weight,
                          int64_t *potential);

#endif
