/* ESTCluster and Ultraspanner: cluster each class of weights in the graph that the lighter
 * classes have contracted, and keep the clusters' trees and the edges between clusters. */
#ifndef PSSSP_REFERENCE_ULTRASPANNER_H
#define PSSSP_REFERENCE_ULTRASPANNER_H

#include "reference/core/labels.h"

/* Each vertex draws a geometric shift of rate beta and joins the centre with the least
 * hops - shift, or the least such centre on a tie. A hop is an edge of length n, which leaves
 * room below it for the centre's number. The clusters' trees are then in s.via. */
/*@ requires loaded: Search(s) && NotNegative(s.length, s.net.m);
    terminates \true;
    assigns OUTPUTS_OF(s), s.start[0 .. s.net.n - 1]; */
void ref_est_cluster(search s, double beta, uint64_t seed, uint64_t stream);

/*@ requires vertex: HeapArrays(s.queue) && 0 <= v < s.queue.n;
    terminates \true;
    assigns \nothing;
    ensures vertex: 0 <= \result < s.queue.n; */
static inline int32_t cluster_centre(search s, int32_t v) {
  return (int32_t)(s.queue.distance[v] % s.queue.n);
}

/* One draw, whose stretch is for the caller to check. With beta = 1 it drops only edges whose
 * ends zero-weight edges connect. The search holds g's edges, and ends up contracted. */
/*@ requires arrays: Search(s) && Weights(g, s.net.m) && \valid(kept + (0 .. s.net.m - 1));
    terminates \true;
    assigns ALL_OF(s), kept[0 .. s.net.m - 1],
            s.net.origin[0 .. 2 * s.net.m - 1], s.net.first[0 .. s.net.n - 1],
            s.net.next[0 .. 2 * s.net.m - 1]; */
void ref_ultraspanner(const graph *g, search s, int32_t k, double beta, uint64_t seed,
                      uint8_t *kept);

/* Whether at most n - 1 + 2 beta m edges are kept, besides those of infinite weight. */
/*@ requires arrays: \valid_read(g) && 0 <= g->m <= EDGE_LIMIT &&
                     \valid_read(g->high + (0 .. g->m - 1)) &&
                     \valid_read(kept + (0 .. g->m - 1));
    terminates \true;
    assigns \nothing; */
bool ref_spanner_is_small(const graph *g, const uint8_t *kept, double beta);

/* Whether each edge's detour is at most k^2 times its weight, and within LENGTH_LIMIT. */
/*@ requires arrays: Weights(g, g->m) && g->m >= 0 && \valid_read(detour_length + (0 .. g->m - 1));
    requires k: k >= 1;
    terminates \true;
    assigns \nothing; */
bool ref_spanner_is_short(const graph *g, const int64_t *detour_length, int32_t k);

#endif
