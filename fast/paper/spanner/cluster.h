/* ESTCluster: low-diameter clusters of an unweighted graph, by exponentially shifted searches. */
#ifndef PSSSP_FAST_PAPER_SPANNER_CLUSTER_H
#define PSSSP_FAST_PAPER_SPANNER_CLUSTER_H

#include "fast/graph/graphs.h"

typedef struct clustering {
  int32_t *centre; /* by vertex */
  int32_t *edge;   /* by vertex: the next on its way to the centre, or NO_EDGE */
} clustering;

/* Each vertex u draws a geometric head start with chance beta of stopping, and v joins the u that
 * minimises hops(u, v) - start(u). An edge then joins two clusters with probability about beta.
 * Weights only choose among a cluster's breadth-first trees. */
clustering est_cluster(const graph *g, double beta, uint64_t seed, pool *arrays,
                       const context *run);

#endif
