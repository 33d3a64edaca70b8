/* Bourgain's embedding: each coordinate is the distance to a set of vertices.
 *
 * With T = ceil(log2 n) scales, a trial samples T sets, at the rates 1/2 to 1/2^T. Random sets
 * can leave two vertices together, so T fixed sets come first: set i has the vertices whose
 * zero-distance class has bit i in its number. Any two classes differ in a bit, and then one
 * has coordinate 0 and the other does not. */
#ifndef PSSSP_REFERENCE_BOURGAIN_H
#define PSSSP_REFERENCE_BOURGAIN_H

#include "reference/core/labels.h"
#include "spec/acsl/graph.acsl"
#include "spec/base/context.h"

#define TRIAL_LIMIT 1000

/*@ requires trials: 0 <= trials <= TRIAL_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures positive: \result >= 1; */
int32_t ref_bourgain_dimensions(int32_t n, int32_t trials);

/*@ logic integer Cell(integer v, integer dimensions, integer i) = v * dimensions + i;

    // Along each of the m edges, each of the first `count` coordinates changes by at most w.
    predicate Lipschitz(graph *g, integer m, int64_t *w, int64_t *x, integer dimensions,
                        integer count) =
      \forall integer e, i; 0 <= e < m && 0 <= i < count ==>
        -w[e] <= x[Cell(g->head[e], dimensions, i)] - x[Cell(g->tail[e], dimensions, i)] <= w[e]; */

/* Fills in the coordinates, by vertex and then dimension, from g's low weights. The search holds
 * g's edges, and zero_class is scratch, by vertex. False if the run was stopped. */
/*@ requires graph: Search(s) && Weights(g, s.net.m) && NotNegative(g->low, s.net.m) &&
                    HasEdges(s.net, g->tail, g->head, 2 * s.net.m) && !s.one_way;
    requires arrays: dimensions >= 1 && \valid(zero_class + (0 .. s.net.n - 1)) &&
                     \valid(coordinate + (0 .. s.net.n * dimensions - 1)) && \valid(run);
    requires apart: Apart(s, g->low, s.net.m) && Apart(s, coordinate, s.net.n * dimensions) &&
                    \separated(g->low + (0 .. s.net.m - 1), zero_class + (0 .. s.net.n - 1),
                               coordinate + (0 .. s.net.n * dimensions - 1));
    terminates \true;
    assigns ALL_OF(s), zero_class[0 .. s.net.n - 1], coordinate[0 .. s.net.n * dimensions - 1],
            run->stopping;
    ensures lipschitz: \result ==>
      Lipschitz(g, s.net.m, g->low, coordinate, dimensions, dimensions); */
bool ref_bourgain(const graph *g, search s, uint64_t seed, int64_t *zero_class, int32_t dimensions,
                  int64_t *coordinate, context *run);

#endif
